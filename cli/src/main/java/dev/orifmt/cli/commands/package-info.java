/**
 * One class for each command, listed in {@code Commands}. A command checks its flags and hands the work to another
 * package. {@code RunOptions} holds the flags that the commands for many files share.
 */
package dev.orifmt.cli.commands;
