package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

/**
 * A rule that judges each top-level declaration by itself. The model that it gets may hold any of the file's
 * declarations, so what it finds in one must not depend on the body of another.
 */
public abstract non-sealed class DeclarationRule extends Rule {
    protected DeclarationRule(String name, RuleGroup group, Level level, TokenKind... triggers) {
        super(name, group, level, triggers);
    }

    /** For a rule without triggers: false if it surely finds nothing in the item, which then needs no model. */
    public boolean mayFindIn(SourceFile file, Part.Item item) {
        return true;
    }

    public abstract void check(Model model, Reporter reporter);
}
