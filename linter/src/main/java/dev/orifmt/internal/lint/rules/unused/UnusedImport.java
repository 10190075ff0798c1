package dev.orifmt.internal.lint.rules.unused;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.names.ImportNeeds;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Declarations;
import dev.orifmt.internal.lint.rewrite.Removal;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.FileRule;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class UnusedImport extends FileRule {
    public UnusedImport() {
        super("unused-import", RuleGroup.RECOMMENDED, Level.WARNING, TokenKind.USE);
    }

    @Override
    public boolean fades() {
        return true;
    }

    @Override
    public Explanation explanation() {
        return new Explanation("Nothing in the file uses an imported name or a module's alias.", """
                An import that is not needed makes a reader look for a use that is not there.

                The rule leaves alone a `pub use`, a name that starts with `_`, a type whose variants are used, and a \
                trait, since a trait's methods work without its name. If the module cannot be read, any capitalised \
                name may be a trait.""", """
                Removes the name, or the whole import with its last name, and keeps every comment. An editor does \
                not do this on save, since you type an import before its use.

                The fix is unsafe where the import may be needed out of sight. Ori's February interpreter looks in \
                the importing file for the names that a module imports, and for those that its helper functions \
                use. So the fix is unsafe if an imported module, at any depth, uses the name in that way, or if a \
                relative one cannot be read. It is also unsafe if the file uses a variant or a method of the \
                module without importing it, or if an `orifmt:` comment would pass to the next declaration.""", """
                use std.math { floor, sqrt };

                pub @side (area: float) -> float = sqrt(x: area);
                """, """
                use std.math { sqrt };

                pub @side (area: float) -> float = sqrt(x: area);
                """);
    }

    @Override
    public void check(SourceFile file, Reporter reporter) {
        Tokens tokens = file.tokens();
        Misspellings misspellings = new Misspellings(file::model);
        for (Part.Item item : file.tree().skeleton().items()) {
            if (item.isPublic() || !(item.declaration() instanceof Declaration.Import use) || use.isExtension()) {
                continue;
            }
            if (use.alias() != Tokens.NONE && isUnnamed(file, use.alias(), misspellings)) {
                reporter.reportToken(
                        use.alias(),
                        "the module `" + tokens.text(use.alias()) + "` is imported but never used",
                        removal(file, item, use, null, use.alias()));
            }
            for (Part.ImportName name : use.names()) {
                int local = name.alias() == Tokens.NONE ? name.name() : name.alias();
                if (isUnnamed(file, local, misspellings) && !worksUnnamed(file, name, local)) {
                    reporter.report(
                            name,
                            "`" + tokens.text(local) + "` is imported but never used",
                            removal(file, item, use, use.names().size() == 1 ? null : name, local));
                }
            }
        }
    }

    private static boolean isUnnamed(SourceFile file, int name, Misspellings misspellings) {
        String text = file.tokens().text(name);
        return !file.uses().include(text)
                && !Declarations.isUnusedOnPurpose(name, file.tokens())
                && !misspellings.mayMean(text);
    }

    private static boolean worksUnnamed(SourceFile file, Part.ImportName name, int local) {
        Tokens tokens = file.tokens();
        Symbol symbol = file.names().lookUp(tokens.text(local));
        if (symbol instanceof Symbol.Unresolved) {
            return tokens.kind(name.end() - 1) == TokenKind.DEF
                    || (tokens.kind(name.name() - 1) != TokenKind.DOLLAR
                            && Character.isUpperCase(tokens.text(name.name()).charAt(0)));
        }
        return symbol instanceof Symbol.Trait || file.uses().includeVariantOf(symbol);
    }

    /** Removes the element, or else the whole import. */
    private static Fix removal(
            SourceFile file, Part.Item item, Declaration.Import use, Part.@Nullable ImportName element, int local) {
        String name = file.tokens().text(local);
        ImportNeeds needs = file.importNeeds();
        boolean isSafe = !needs.mayNeed(name)
                && !needs.mayBringType(name)
                && (element != null || !(needs.mayBringMethod(use) || Removal.leavesDirective(file.tokens(), item)));
        Edit edit = element == null ? Removal.ofItem(file.tree(), item) : Removal.ofElement(file.tree(), element);
        return new Fix("Remove the import of `" + name + "`", isSafe, List.of(edit));
    }
}
