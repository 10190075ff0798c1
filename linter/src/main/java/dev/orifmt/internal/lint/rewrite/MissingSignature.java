package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Words the likely cause when a step's callee has no known signature, and what to do about it. */
final class MissingSignature {
    private static final String USE_LAMBDA = "pass the value with a lambda, as in `(v -> f(name: v))`";

    private MissingSignature() {}

    static String cause(Model model, Step step) {
        Tokens tokens = model.tokens();
        Expr callee = step.site().callee();
        String first = tokens.text(callee.first());
        String last = tokens.text(callee.end() - 1);
        if (callee instanceof Expr.Postfix postfix
                && model.types().meaning(postfix, postfix.suffixes().size() - 1) instanceof Meaning.TypeName
                && model.types().mayHaveMethod(step.input(), last)) {
            return "it is a method, and the pipe does not fill `self`; write `|> ." + last + "(...)`";
        }
        Namespace names = model.file().names();
        String imported =
                model.scopes().bindingAt(callee.first()) == null ? ofImport(model, callee, first, last) : null;
        if (imported != null) {
            return imported;
        }
        if (!(callee instanceof Expr.Name)) {
            return ofMember(model, callee, last);
        }
        if (names.declares(first)) {
            return "it is declared in more than one way; " + USE_LAMBDA;
        }
        UnknownName unknown = UnknownName.of(model, callee.end() - 1, step);
        if (names.prelude() != null) {
            return unknown.cause() + (unknown.hasAdvice() ? "" : "; import it, or " + USE_LAMBDA);
        }
        // Without the library, the name may be right as it stands, whatever else is near.
        return unknown.cause() + (unknown.hasAdvice() ? " Also, " : ", and ") + ImportProblems.NO_LIBRARY;
    }

    /** Null if the callee comes from no import, or is a member of something that was imported soundly. */
    private static @Nullable String ofImport(Model model, Expr callee, String first, String last) {
        Namespace names = model.file().names();
        Declaration.Import use = names.importOf(first);
        if (use == null) {
            return null;
        }
        Part.ImportName imported = names.importNameOf(first);
        String problem = ImportProblems.ofModule(model.file(), use);
        boolean isFunction = imported == null ? callee.end() == callee.first() + 3 : callee instanceof Expr.Name;
        if (problem != null || !isFunction) {
            return problem;
        }
        String function = imported == null ? last : model.tokens().text(imported.name());
        problem = ImportProblems.ofName(model.file(), use, function, imported != null && names.takesPrivate(imported));
        return problem != null
                ? problem
                : ImportProblems.path(model.tokens(), use) + " exports it, but its declaration was not found there; "
                        + USE_LAMBDA;
    }

    private static String ofMember(Model model, Expr callee, String name) {
        if (callee.end() < callee.first() + 3 || !(callee instanceof Expr.Postfix postfix)) {
            return "its signature was not found; " + USE_LAMBDA;
        }
        Meaning owner = model.types().meaning(postfix, postfix.suffixes().size() - 1);
        KnownType type = owner instanceof Meaning.TypeName named ? named.type() : owner.valueType();
        String near = type.isKnown() ? Spelling.near(name, model.types().membersAround(type, name)) : null;
        return "no method `" + name + "` is known for " + Excerpt.of(model.tokens(), callee.first(), callee.end() - 2)
                + (near == null || near.equals(name)
                        ? "; give the receiver a type, or " + USE_LAMBDA
                        : "; did you mean `" + near + "`?");
    }
}
