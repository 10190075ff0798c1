/**
 * Ends the process after Ctrl-C or another signal. {@code Shutdown} first runs the tasks that must not be cut short, and
 * then lets the {@code Signal} kill the process, so that a shell stops its loop or script too.
 */
package dev.orifmt.cli.signals;
