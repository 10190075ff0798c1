package dev.orifmt.cli.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command accepts. Every command also takes {@code --help} and {@code --version}.
 *
 * @param word empty for formatting, the command that needs none
 * @param description one sentence
 */
public record Usage(
        String word,
        String description,
        List<Flag> flags,
        @Nullable Operands operands) {
    /** The arguments that are no flags: either any number of paths, or at most one of some choices. */
    public record Operands(
            String label, String description, @Nullable Iterable<String> choices) {
        /** The label of another program's command line. From its first word on, nothing is a flag of orifmt's. */
        public static final String COMMAND = "COMMAND";
    }
}
