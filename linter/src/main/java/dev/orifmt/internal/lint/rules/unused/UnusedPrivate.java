package dev.orifmt.internal.lint.rules.unused;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.names.PrivateUses;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Attributes;
import dev.orifmt.internal.lint.model.scopes.Declarations;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.FileRule;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.HashSet;
import java.util.Set;

public final class UnusedPrivate extends FileRule {
    public UnusedPrivate() {
        super("unused-private", RuleGroup.RECOMMENDED, Level.WARNING);
    }

    @Override
    public boolean fades() {
        return true;
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "Nothing names a private function, type or constant, apart from itself.", """
                The rule looks in the declaration's file, in the project's `::` imports and in its test files. A \
                type counts as used if one of its variants is. The rule leaves alone `main`, `panic`, tests and \
                names that start with `_`.

                The project is the nearest folder with an `ori.toml`, an `oripk.toml` or a `.git`, and else the \
                working folder. Ignored files are searched too. Links, `node_modules` and folders with a \
                `CACHEDIR.TAG` are not.

                The rule is silent where it cannot see the whole project: in the playground, for a file outside the \
                project, and in a project with over 500,000 files and folders. For a working folder with none of \
                the three marks, which may be your home folder, the limit is 20,000.""", """
                None. Delete the declaration, or make it `pub` if other code is meant to use it.""", """
                @old_rate () -> int = 19;

                pub @rate () -> int = 20;
                """, """
                pub @rate () -> int = 20;
                """);
    }

    @Override
    public void check(SourceFile file, Reporter reporter) {
        String location = file.location();
        if (location == null) {
            return;
        }
        Set<String> seen = new HashSet<>();
        Misspellings misspellings = new Misspellings(file::model);
        PrivateUses outside = null;
        for (Part.Item item : file.tree().skeleton().items()) {
            int token = Declarations.nameOf(item.declaration());
            if (item.isPublic() || token == Tokens.NONE || isExempt(item, token, file.tokens())) {
                continue;
            }
            String name = file.tokens().text(token);
            if (file.uses().include(name) || !seen.add(name) || file.names().export(name) != null) {
                continue;
            }
            Symbol symbol = file.names().lookUp(name);
            // A type that is declared twice, as for two targets, has variants that are not known.
            boolean isType = item.declaration() instanceof Declaration.TypeDefinition;
            if (file.uses().includeVariantOf(symbol) || (isType && !(symbol instanceof Symbol.TypeName))) {
                continue;
            }
            outside = outside != null ? outside : file.modules().search().privateUsesAround(location);
            if (outside == null) {
                return;
            }
            if (!outside.include(location, name)
                    && !outside.includeVariantOf(location, symbol)
                    && !misspellings.mayMean(name)) {
                String kind = item.declaration() instanceof Declaration.Function ? "function" : "constant";
                reporter.reportToken(
                        token, "the private " + (isType ? "type" : kind) + " `" + name + "` is never used", null);
            }
        }
    }

    private static boolean isExempt(Part.Item item, int name, Tokens tokens) {
        return Declarations.isUnusedOnPurpose(name, tokens)
                || (item.declaration() instanceof Declaration.Function function
                        && (tokens.isName(name, "main")
                                || tokens.isName(name, "panic")
                                || Declarations.isTest(function, tokens)
                                || Attributes.excuseErrors(item.attributes(), tokens)));
    }
}
