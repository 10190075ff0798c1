/**
 * Does one {@code Job} on many files. {@code Workers} spreads the files over threads, {@code FileHandler} takes each
 * from its bytes to an {@code Outcome}, and {@code OutcomePrinter} prints the outcomes in the order of the files' names.
 */
package dev.orifmt.cli.run;
