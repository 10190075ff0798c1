/**
 * What orifmt knows of its own process: the working folder, variables, standard streams and exit codes. Commands reach
 * all of it through an {@code Environment}, so that a test can supply its own.
 */
package dev.orifmt.cli.process;
