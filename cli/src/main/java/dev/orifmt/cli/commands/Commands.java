package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Picocli;
import dev.orifmt.cli.arguments.Usage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The command words. A word counts only as the first argument. */
public final class Commands {
    public static final List<String> WORDS = List.of("lint", "explain", "desugar", "with-pipes", "lsp", "install-hook");

    private Commands() {}

    /** Formatting, which needs no word. */
    public static Command unnamed() {
        return new FormatCommand();
    }

    /** Loads only the command that was asked for. */
    public static @Nullable Command named(String word) {
        return switch (word) {
            case "lint" -> new LintCommand();
            case "explain" -> new ExplainCommand();
            case "desugar" -> new DesugarCommand();
            case "with-pipes" -> new WithPipesCommand();
            case "lsp" -> new LspCommand();
            case "install-hook" -> new InstallHookCommand();
            default -> null;
        };
    }

    /** The whole command line, for help, shell completion and the manual page. */
    public static CommandSpec model() {
        List<Usage> named = WORDS.stream()
                .map(word -> Objects.requireNonNull(named(word)).usage())
                .toList();
        return Picocli.model(unnamed().usage(), named);
    }
}
