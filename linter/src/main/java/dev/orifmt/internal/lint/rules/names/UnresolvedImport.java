package dev.orifmt.internal.lint.rules.names;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.scopes.Attributes;
import dev.orifmt.internal.lint.rewrite.ImportProblems;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.FileRule;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class UnresolvedImport extends FileRule {
    public UnresolvedImport() {
        super("unresolved-import", RuleGroup.DEFAULT, Level.ERROR, TokenKind.USE, TokenKind.EXTENSION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A relative import leads nowhere.",
                """
                The module is not there, or it lacks the name, or it keeps the name private. `::name` may import a \
                private name, and so may a test file such as `_test/shapes.test.ori`.

                The rule is silent about `std`, about a module that does not parse, about an import under `#target` \
                or `#cfg`, and about code that has no file, such as standard input without `--stdin-filename`.""",
                "None. The message suggests a near name, but the code that uses the old one must change too.",
                """
                use "./geometry" { square };

                pub @area (side: int) -> int = side |> square;
                """,
                """
                @square (side: int) -> int = side * side;

                pub @area (side: int) -> int = side |> square;
                """);
    }

    @Override
    public void check(SourceFile file, Reporter reporter) {
        for (Part.Item item : file.tree().skeleton().items()) {
            if (item.declaration() instanceof Declaration.Import use && isJudged(file, item, use)) {
                check(file, use, reporter);
            }
        }
    }

    /** Whether this rule reports the import that brings the name, so that others need not report its uses. */
    static boolean reports(SourceFile file, String name) {
        Declaration.Import use = file.names().importOf(name);
        Part.ImportName imported = file.names().importNameOf(name);
        Part.Item item = use == null ? null : file.itemAt(file.tree().start(use));
        return use != null
                && item != null
                && isJudged(file, item, use)
                && !Attributes.excuseErrors(item.attributes(), file.tokens())
                && (ImportProblems.leadsNowhere(file, use)
                        || (imported != null && problemOf(file, use, imported) != null));
    }

    private static boolean isJudged(SourceFile file, Part.Item item, Declaration.Import use) {
        Tokens tokens = file.tokens();
        return isRelative(use, tokens)
                && file.location() != null
                && !file.modules().source().equals(ModuleSource.NONE)
                && !Attributes.areConditional(item.attributes(), tokens)
                && !Attributes.areConditional(file.tree().skeleton().attributes(), tokens);
    }

    private static @Nullable String problemOf(SourceFile file, Declaration.Import use, Part.ImportName imported) {
        return ImportProblems.ofName(
                file, use, file.tokens().text(imported.name()), file.names().takesPrivate(imported));
    }

    private static void check(SourceFile file, Declaration.Import use, Reporter reporter) {
        if (ImportProblems.leadsNowhere(file, use)) {
            reporter.reportToken(use.first() + 1, "this import fails: " + ImportProblems.ofModule(file, use), null);
            return;
        }
        for (Part.ImportName imported : use.isExtension() ? List.<Part.ImportName>of() : use.names()) {
            String name = file.tokens().text(imported.name());
            String problem = problemOf(file, use, imported);
            if (problem != null) {
                reporter.reportToken(imported.name(), "cannot import `" + name + "`: " + problem, null);
            }
        }
    }

    /** Any other string may name a package, and one with an escape is not the path that it spells. */
    private static boolean isRelative(Declaration.Import use, Tokens tokens) {
        if (tokens.kind(use.first() + 1) != TokenKind.STRING) {
            return false;
        }
        String path = tokens.text(use.first() + 1);
        return (path.startsWith("\"./") || path.startsWith("\"../")) && !path.contains("\\");
    }
}
