/**
 * Turns diagnostics and changes into text: one {@code Report} for each output format, and unified diffs. Source text
 * and paths are escaped here.
 */
package dev.orifmt.cli.report;
