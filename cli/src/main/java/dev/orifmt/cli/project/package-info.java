/**
 * Finds files. {@code FileWalk} searches folders in the order of names and heeds the ignore rules. {@code DiskModules}
 * finds the modules that a source imports.
 */
package dev.orifmt.cli.project;
