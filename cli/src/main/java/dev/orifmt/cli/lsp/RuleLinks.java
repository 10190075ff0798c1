package dev.orifmt.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.Version;
import dev.orifmt.linter.RuleInfo;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes a rule's page into the user's cache, so that a link to it opens offline and fits the version that runs. */
final class RuleLinks {
    private final Environment environment;
    private final Map<String, Optional<String>> links = new HashMap<>();

    RuleLinks(Environment environment) {
        this.environment = environment;
    }

    /** There is none if the page cannot be written. */
    Optional<String> to(String rule) {
        return links.computeIfAbsent(rule, name -> cache().flatMap(cache -> write(RuleInfo.named(name), cache)));
    }

    private Optional<Path> cache() {
        return folder("XDG_CACHE_HOME")
                .or(() -> folder("LOCALAPPDATA"))
                .or(() -> folder("HOME").map(home -> home.resolve(".cache")));
    }

    private Optional<Path> folder(String variable) {
        String name = environment.variables().get(variable);
        try {
            // A relative one would put the pages into the user's project.
            return name != null && new File(name).isAbsolute()
                    ? Optional.of(FileNames.resolve(environment.workingFolder(), name))
                    : Optional.empty();
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    private static Optional<String> write(RuleInfo rule, Path cache) {
        Path file = cache.resolve("orifmt/rules/" + Version.NUMBER + "/" + rule.name() + ".md");
        try {
            AtomicWriter.put(file, page(rule).getBytes(UTF_8));
            return Optional.of(file.toUri().toString());
        } catch (FileProblem unwritable) {
            return Optional.empty();
        }
    }

    private static String page(RuleInfo rule) {
        String setting =
                "ori_lint_" + rule.name() + " = " + rule.defaultLevel().name().toLowerCase(Locale.ROOT);
        return String.join(
                "\n\n",
                "# " + rule.name(),
                rule.summary(),
                rule.details(),
                CodeFence.around(rule.badExample().strip()),
                "Instead:",
                CodeFence.around(rule.goodExample().strip()),
                "**Fix:** " + rule.fix(),
                "**Default:** `" + setting + "`. In `.editorconfig`, set it to `error`, `warning` or `off`.\n");
    }
}
