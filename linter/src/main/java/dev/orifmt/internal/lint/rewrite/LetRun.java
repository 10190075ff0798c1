package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive {@code let}s of which each but the last is used once, by the next, and the chain that they make.
 *
 * @param rewrite null where no chain can be written
 */
public record LetRun(List<Expr.Let> lets, @Nullable Rewrite rewrite, boolean keepsMeaning) {
    public static final String TITLE = "Rewrite the lets as a chain";

    /** How the meaning of some steps compares with that of the code they stand for. */
    private enum Outcome {
        SAME,
        DOUBTFUL,
        WRONG
    }

    /** The longest runs of at least that length. */
    public static List<LetRun> in(Model model, int minimumLength) {
        List<LetRun> runs = new ArrayList<>();
        for (Expr.Block block : model.scopes().blocks()) {
            if (block.kind() == Expr.BlockKind.TRY) {
                continue;
            }
            List<Expr.Let> run = new ArrayList<>();
            for (Part.Statement statement : block.statements()) {
                Expr.Let let = statement.expression() instanceof Expr.Let found ? found : null;
                if (!run.isEmpty() && (let == null || useOf(model, run.get(run.size() - 1), let) < 0)) {
                    add(model, run, minimumLength, runs);
                    run = new ArrayList<>();
                }
                if (let != null) {
                    run.add(let);
                }
            }
            add(model, run, minimumLength, runs);
        }
        return runs;
    }

    public int first() {
        return lets.get(0).first();
    }

    public int end() {
        return lets.get(lets.size() - 1).end();
    }

    /** The token at which the next value makes the only use of the name, outside any lambda, or -1. */
    private static int useOf(Model model, Expr.Let let, Expr.Let next) {
        Binding binding = let.isFallible() ? null : model.scopes().bindingOf(let.pattern());
        return binding != null && !binding.isCaptured() && Shapes.holds(next.value(), binding.onlyUse())
                ? binding.onlyUse()
                : -1;
    }

    private static void add(Model model, List<Expr.Let> lets, int minimumLength, List<LetRun> runs) {
        if (lets.size() < minimumLength) {
            return;
        }
        Expr.Let first = lets.get(0);
        Expr.Let last = lets.get(lets.size() - 1);
        Rewrite out = new Rewrite(model, first.first(), last.end());
        ChainWriter.head(out.copy(last.first(), last.value().first()).text(" "), first.value());
        Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
        for (int i = 1; i < lets.size(); i++) {
            Expr.Let before = lets.get(i - 1);
            Expr.Let let = lets.get(i);
            // A comment that spoke of a name now stands beside a step, which its author should look at.
            if (before.type() != null || model.tokens().hasCommentBetween(before.end() - 1, let.first())) {
                outcomes.add(Outcome.DOUBTFUL);
            }
            if (model.scopes().holdsPlaceholder(let)) {
                outcomes.add(Outcome.WRONG);
            }
            out.comments(before.end() - 1, let.first());
            boolean mayGoOn = i + 1 < lets.size();
            outcomes.add(addSteps(out, let.value(), useOf(model, before, let), mayGoOn));
        }
        boolean isWrong = outcomes.contains(Outcome.WRONG);
        runs.add(new LetRun(lets, isWrong ? null : out, !isWrong && !outcomes.contains(Outcome.DOUBTFUL)));
    }

    /** Writes the steps that make the value from the name at that token, and says whether they mean the same. */
    private static Outcome addSteps(Rewrite out, Expr value, int use, boolean mayGoOn) {
        Model model = out.model();

        if (value instanceof Expr.Pipe pipe
                && Shapes.holds(pipe.head(), use)
                && !(mayGoOn && Shapes.swallowsPipe(pipe))) {
            Outcome outcome = addSteps(out, pipe.head(), use, true);
            out.comments(pipe.head().end() - 1, pipe.head().end())
                    .text(" ")
                    .copy(pipe.head().end(), pipe.end());
            return outcome;
        }
        Forwarding forwarding = Forwarding.of(model, value, use);
        if (forwarding != null) {
            for (Link link : forwarding.links()) {
                ChainWriter.step(out.text(" |> "), link);
            }
            return forwarding.isSafe() ? Outcome.SAME : Outcome.DOUBTFUL;
        }
        Expr body = value instanceof Expr.Postfix postfix
                ? Shapes.prefix(postfix, Shapes.countBeforeQuestions(postfix))
                : value;
        out.text(" |> (" + model.tokens().text(use) + " -> ").copy(body).text(")");
        out.copy(body.end(), value.end());
        // A lambda can neither assign a name around it nor leave the function. And the compiler checks its body before
        // it knows the parameter's type, so `(f -> f())` may not compile.
        return model.scopes().actsOutside(body) ? Outcome.WRONG : Outcome.DOUBTFUL;
    }
}
