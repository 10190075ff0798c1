package dev.orifmt.internal.format;

import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Lays out pipe chains, which break before each step. */
final class PipeChainLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;
    private int moreStepsAt = Tokens.NONE;

    PipeChainLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    /** Says that steps are commented out at this token, so the chain that ends there stays broken. */
    void expectMoreStepsAt(int token) {
        moreStepsAt = token;
    }

    boolean hasMoreSteps(Expr chain) {
        return chain.end() == moreStepsAt;
    }

    // rows |> parse? |> .len()
    void pipe(Expr.Pipe pipe, boolean standsAlone, Indent indent) {
        PipeLayout setting = layout.style.pipeLayout();
        boolean breaks = setting == PipeLayout.ALWAYS || (setting == PipeLayout.STANDALONE && standsAlone);
        Break kind = (breaks && pipe.steps().size() > 1) || hasMoreSteps(pipe) ? Break.FORCED : Break.SPACE;
        out.open(Fit.WHOLE);
        layout.expressions.expression(pipe.head());
        if (tokens.hasCommentBetween(pipe.first(), pipe.end())) {
            commentedSteps(pipe, kind, indent);
        } else {
            for (int i = 0; i < pipe.steps().size(); i++) {
                layout.operators.operand(pipe.steps().get(i), kind, indent);
            }
        }
        out.close();
    }

    /** Steps may opt out of formatting, as the entries of a list may. */
    private void commentedSteps(Expr.Pipe pipe, Break kind, Indent indent) {
        List<Part.Statement> withOperators = new ArrayList<>();
        for (Expr step : pipe.steps()) {
            withOperators.add(new Part.Statement(step.first() - 1, step.end(), step));
        }
        layout.unbracketed(
                withOperators,
                indent,
                index -> Blank.NEVER,
                index -> layout.operators.operand(pipe.steps().get(index), kind, indent));
    }
}
