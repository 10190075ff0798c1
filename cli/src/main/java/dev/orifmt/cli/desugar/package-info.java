/**
 * Gets plain Ori to a compiler. {@code DesugarJob} rewrites each source and the modules that it imports into a
 * {@code Destination}. For {@code desugar --out} that is an {@code OutputTree}, which stays. For {@code with-pipes} it
 * is a {@code ScratchCopy}, on which {@code WithPipes} runs the command.
 */
package dev.orifmt.cli.desugar;
