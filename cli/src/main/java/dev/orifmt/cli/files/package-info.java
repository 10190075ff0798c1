/**
 * Single files: their names in any locale, their encodings, reading within the size limit, and atomic writing. A
 * failure is a {@code FileProblem}, worded for the user. This package depends on no other of the command line.
 */
package dev.orifmt.cli.files;
