package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.process.Environment;

/** Something that orifmt can be asked to do. {@link Commands} lists those that have a word. */
public interface Command {
    Usage usage();

    /** Gives the exit code. */
    int run(Arguments arguments, Environment environment) throws UsageException, InterruptedException;
}
