/**
 * The entry points: {@code Main} for a JVM, and {@code NativeMain} for the native executable. Both pick a command, run
 * it, and turn whatever goes wrong into a message and an exit code.
 */
package dev.orifmt.cli;
