package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

/** A rule that looks at the file as a whole, once: at its imports, its comments, or the uses of a top-level name. */
public abstract non-sealed class FileRule extends Rule {
    protected FileRule(String name, RuleGroup group, Level level, TokenKind... triggers) {
        super(name, group, level, triggers);
    }

    public abstract void check(SourceFile file, Reporter reporter);
}
