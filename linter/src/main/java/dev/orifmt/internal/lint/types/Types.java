package dev.orifmt.internal.lint.types;

import dev.orifmt.internal.lint.names.Namespace;
import dev.orifmt.internal.lint.scopes.Scopes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import java.util.List;

/**
 * What the expressions of one file stand for, and their types. This is no type checker: what declarations and literals
 * do not make sure is unknown. One thread uses it.
 */
public interface Types {
    /** For those items of the file, which are in source order. Each is looked at when it is first asked about. */
    static Types of(Namespace file, Scopes scopes, List<Part.Item> items) {
        return new Flow(file, scopes, items);
    }

    /** For a step that is a name or a lambda, this is what the step calls. */
    Meaning meaning(Expr expression);

    /** The meaning of the head with its first {@code count} suffixes. */
    Meaning meaning(Expr.Postfix postfix, int count);

    /** The type that a suffix applies to. At the end of a step, that is the result of the step's call. */
    KnownType operandOf(Part.Suffix suffix);

    /** The type that comes out of a step of a chain. */
    KnownType outputOf(Expr step);

    /** The result that a function declares, in this clause or in its first. */
    KnownType resultOf(Declaration.Function function);

    /** Whether the type has a method of that name. For an unknown type, whether any built-in one has. */
    boolean mayHaveMethod(KnownType type, String name);

    Signature signatureOf(Expr.Lambda lambda);
}
