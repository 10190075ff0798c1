/**
 * Reads a command line. A command describes its flags in a {@code Usage}, and gets their values as {@code Arguments}.
 * Help, completion and the man page are made from the same description.
 */
package dev.orifmt.cli.arguments;
