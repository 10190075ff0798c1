package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes calls as the steps of a chain. */
public final class ChainWriter {
    private ChainWriter() {}

    /**
     * Replaces a call with a chain, in parentheses where its place needs them.
     *
     * @param postfix the expression that holds the call
     * @param end the token after the last call; question marks up to there are the links' own
     * @param head an expression, or an argument that is a pun
     */
    public static Rewrite replacing(Model model, Expr.Postfix postfix, int end, Node head, List<Link> links) {
        List<Node> exposed = new ArrayList<>(List.of(head));
        for (Link link : links) {
            if (link.first() == link.site().callee().first()) {
                exposed.add(link.site().callee());
            }
        }
        boolean onlyQuestionsFollow =
                Shapes.prefix(postfix, Shapes.countBeforeQuestions(postfix)).end() <= end;
        boolean isBare = onlyQuestionsFollow
                && (!links.isEmpty() || end == postfix.end())
                && ChainPlaces.takesChain(model, postfix, exposed);
        Rewrite out = new Rewrite(model, postfix.first(), end).text(isBare ? "" : "(");
        head(out, head);
        for (Link link : links) {
            step(out.text(" |> "), link);
        }
        return out.text(isBare ? "" : ")");
    }

    public static void head(Rewrite out, Node head) {
        if (head instanceof Part.Argument pun) {
            out.copy(pun.name(), pun.name() + 1);
        } else {
            out.copy(head, Shapes.swallowsPipe((Expr) head));
        }
    }

    /** Writes the steps that replace one step, with {@code |>} between them. */
    public static Rewrite steps(Rewrite out, Step replaced, List<Link> links) {
        for (int i = 0; i < links.size(); i++) {
            step(out.text(i == 0 ? "" : " |> "), links.get(i), replaced.expression());
        }
        return out;
    }

    /** Writes one step. Where the pipe would fill another parameter, that is a lambda. */
    public static Rewrite step(Rewrite out, Link link) {
        return step(out, link, null);
    }

    /**
     * Writes a callee that leaves its brackets. A struct literal at its start gets parentheses of its own where its
     * brace would open the body of an {@code if}, {@code while} or {@code match}.
     *
     * @param place the node in whose place it will stand; null if that is known to take any callee
     */
    public static Rewrite callee(Rewrite out, Expr callee, @Nullable Node place) {
        if (place != null
                && callee instanceof Expr.Postfix postfix
                && postfix.head() instanceof Expr.StructLiteral struct
                && ChainPlaces.isBeforeBraceOrArrow(out.model().scopes(), place)) {
            return out.copy(struct, true).gap(struct.end()).copy(struct.end(), callee.end());
        }
        return out.copy(callee);
    }

    private static Rewrite step(Rewrite out, Link link, @Nullable Node place) {
        Part.Argument piped = link.argument();
        CallSite site = link.site();
        if (piped == null) {
            return out.copy(link.first(), link.end());
        }
        if (link.fit() == Link.Fit.NO) {
            String name = out.model().freshName("v");
            Expr value = piped.value();
            out.text("(" + name + " -> ").copy(link.first(), value == null ? piped.end() : value.first());
            out.text(piped.name() == Tokens.NONE ? name : " " + name)
                    .copy(piped.end(), site.end())
                    .text(")");
        } else {
            callee(out, site.callee(), place);
            arguments(out, site, piped);
        }
        return out.copy(site.end(), link.end());
    }

    private static void arguments(Rewrite out, CallSite site, Part.Argument piped) {
        if (site.arguments().size() == 1 && standsAlone(site.callee())) {
            return;
        }
        String separator = "";
        out.text("(");
        for (Part.Argument argument : site.arguments()) {
            if (!Shapes.same(argument, piped)) {
                out.text(separator).copy(argument);
                separator = ", ";
            }
        }
        out.text(")");
    }

    /** Whether the callee is the same step without {@code ()}. One that holds a call is not: that call would be filled. */
    private static boolean standsAlone(Expr callee) {
        return (Shapes.isPath(callee) && !(Shapes.lastSuffix(callee) instanceof Part.TypeArguments))
                || (callee instanceof Expr.Parenthesized && Shapes.withoutParentheses(callee) instanceof Expr.Lambda);
    }
}
