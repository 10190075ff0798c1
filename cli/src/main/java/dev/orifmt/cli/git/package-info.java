/**
 * Asks the installed git about a repository. {@link dev.orifmt.cli.git.Git} starts it, and {@link
 * dev.orifmt.cli.git.Changes} works out which files and lines {@code --changed-since} covers. Nothing here writes to a
 * repository.
 */
package dev.orifmt.cli.git;
