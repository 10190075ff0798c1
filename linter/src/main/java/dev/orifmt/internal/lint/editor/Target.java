package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** The name at a cursor, and its declaration if that is known. */
public record Target(SourceFile file, int token, @Nullable Definition definition) {
    /** Null if the cursor is on no name. */
    public static @Nullable Target at(SourceFile file, int offset) {
        int token = Cursors.tokenAt(file.tokens(), offset);
        Occurrence found = token == Tokens.NONE
                ? null
                : Cursors.modelAt(file, token).occurrences().at(token);
        return found == null ? null : new Target(file, token, found.definition());
    }

    /** The module whose path is at the cursor, if that is found. */
    public static @Nullable Namespace moduleAt(SourceFile file, int offset) {
        int token = Cursors.tokenAt(file.tokens(), offset);
        return Cursors.childAt(file.tree().skeleton(), token) instanceof Part.Item item
                        && item.declaration() instanceof Declaration.Import use
                        && token > use.first()
                        && token < use.pathEnd()
                ? file.names().moduleOf(use)
                : null;
    }

    /** Whether a name without a definition is one that Ori provides, and not a member or a label that is spelled so. */
    boolean isBuiltIn() {
        Occurrence found = Cursors.modelAt(file, token).occurrences().at(token);
        return found != null && found.kind() == Kind.UNKNOWN && ProvidedNames.isValue(name());
    }

    public String name() {
        return file.tokens().text(token);
    }
}
