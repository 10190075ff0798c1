package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Misfit;
import dev.orifmt.internal.lint.model.types.Place;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Tokens;
import java.util.Objects;

/** Says in words what a place wants, as in "`limit` of `within` takes `int`". */
public final class PlaceWords {
    private PlaceWords() {}

    public static String demand(Model model, Misfit misfit) {
        Place place = misfit.place();
        Tokens tokens = model.tokens();
        Node owner = place.owner();
        String wanted = wanted(misfit);
        return switch (place.kind()) {
            case PIPED, ARGUMENT ->
                (place.name() == null ? "" : "`" + place.name() + "` of ") + callee(model, owner) + " takes " + wanted;
            case FIELD -> "the field `" + place.name() + "` takes " + wanted;
            case RESULT ->
                "the result of "
                        + (owner instanceof Declaration.Function function
                                ? "`" + tokens.text(function.name()) + "`"
                                : "the lambda")
                        + " needs " + wanted;
            case LET -> "the `let` declares " + wanted;
            case ASSIGNED -> Excerpt.of(tokens, ((Expr.Assignment) owner).target()) + " takes " + wanted;
            case CONDITION -> "a condition must be " + wanted;
            case INDEX -> "this index must be " + wanted;
            case PEER -> "it must match " + Excerpt.of(tokens, owner) + ", which is " + wanted;
            case OPERAND -> Excerpt.of(tokens, owner) + " needs " + wanted;
            case RECEIVER -> "`." + place.name() + "` belongs to " + wanted;
            case INDEXED -> "an index applies to " + wanted;
            case CAST -> Excerpt.of(tokens, owner) + " needs " + wanted;
            case WALKED -> "the `for` needs " + wanted;
            case SPREAD -> "the spread needs " + wanted;
            case PATTERN -> "the pattern " + Excerpt.of(tokens, owner) + " needs " + wanted;
        };
    }

    private static String wanted(Misfit misfit) {
        KnownType type = misfit.wanted();
        if (misfit.whole() != null) {
            return "`" + type + "` there, inside `" + misfit.whole() + "`";
        }
        return switch (type.kind()) {
            case UNKNOWN -> "its payload";
            case TRAIT, UNRESOLVED -> type.name().equals("Number") ? "a number" : "a type with `" + type + "`";
            default -> "`" + type + "`";
        };
    }

    /** @param call a step, or the arguments of a call */
    private static String callee(Model model, Node call) {
        Step step = model.stepOf(call);
        if (step != null) {
            return FillProblems.callee(step, model.tokens());
        }
        return Excerpt.of(
                model.tokens(),
                Objects.requireNonNull(model.scopes().parent(call)).first(),
                call.first());
    }
}
