package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.ParseError;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One chain, written without {@code |>} and with the same line breaks. The chains inside it are copied as they are.
 */
public final class PlainChain {
    /**
     * Names that the file does not use.
     *
     * @param value holds the piped value
     * @param receiver holds {@code self} for the {@link #bodiesWithoutSelf}, if the caller will write it there
     */
    public record Names(String value, @Nullable String receiver) {}

    /** A lambda's body that cannot reach {@code self}, and the tokens at which it tries to. */
    public record BodyWithoutSelf(Expr body, List<Integer> uses) {}

    private final Model model;
    private final Tokens tokens;
    private final Expr.Pipe pipe;
    private final Names names;
    private final List<Step> steps;
    private final List<StepCall> calls = new ArrayList<>();
    private final List<StepWriter> writers = new ArrayList<>();

    public PlainChain(Model model, Expr.Pipe pipe, Names names) {
        this.model = model;
        this.pipe = pipe;
        this.names = names;
        tokens = model.tokens();
        steps = model.steps(pipe);
        for (Step step : steps) {
            StepCall call = new StepCall(model, step);
            LambdaBinding binding = LambdaBinding.of(model.scopes(), tokens, step, names);
            calls.add(call);
            writers.add(binding != null ? binding : call);
        }
    }

    /** Whether each step can be written. The other methods need that. */
    public boolean isWritable() {
        return calls.stream().allMatch(call -> call.problem() == null);
    }

    /** The steps that cannot be written. */
    public List<ParseError> problems() {
        SyntaxTree tree = model.tree();
        List<ParseError> problems = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            String problem = calls.get(i).explainedProblem();
            if (problem != null) {
                Expr step = steps.get(i).expression();
                problems.add(new ParseError(tree.start(step), tree.end(step), problem));
            }
        }
        return problems;
    }

    public List<BodyWithoutSelf> bodiesWithoutSelf() {
        List<BodyWithoutSelf> bodies = new ArrayList<>();
        for (StepWriter writer : writers) {
            if (writer instanceof LambdaBinding binding
                    && !binding.lostReceivers().isEmpty()) {
                bodies.add(new BodyWithoutSelf(binding.body(), binding.lostReceivers()));
            }
        }
        return bodies;
    }

    /** One block that binds each value to the name in turn. */
    public Rewrite asBlock() {
        // `{{` in a template is a literal brace.
        boolean inParentheses = ChainPlaces.isInTemplate(model.scopes(), pipe)
                && !(model.scopes().parent(pipe) instanceof Expr.Parenthesized);
        Rewrite out = new Rewrite(model, pipe).text(inParentheses ? "({ " : "{ ");
        lets(out);
        StepWriter last = writers.get(steps.size() - 1);
        last.open(out);
        last.closeWithBlock(out.text(names.value()));
        return out.text(inParentheses ? ")" : "");
    }

    /** The same as statements of the block around the chain, where it is one of them or the value of one. */
    public Rewrite asStatements() {
        Node parent = model.scopes().parent(pipe);
        Node whole = parent instanceof Expr.Let ? parent : pipe;
        if (!(model.scopes().parent(whole) instanceof Part.Statement statement)
                || !(model.scopes().parent(statement) instanceof Expr.Block block)
                || block.kind() == Expr.BlockKind.TRY) {
            return asBlock();
        }
        Rewrite out = new Rewrite(model, whole).comments(Math.max(whole.first(), pipe.first() - 1), pipe.first());
        lets(out);
        if (whole.first() < pipe.first()) {
            out.copy(whole.first(), pipe.first()).text(" ");
        }
        return write(out, steps.size() - 1);
    }

    /** Whether {@link #asNestedCalls} runs everything in the same order as the chain. */
    public boolean keepsOrderWhenNested() {
        return writers.stream().allMatch(StepWriter::keepsOrderWhenNested);
    }

    /** How many brackets {@link #asNestedCalls} puts around the head. */
    public int nesting() {
        int levels = 0;
        for (Step step : steps) {
            levels += step.kind() != Step.Kind.METHOD || receiverNeedsParentheses(step) ? 1 : 0;
        }
        return levels;
    }

    public Rewrite asNestedCalls() {
        Rewrite out = new Rewrite(model, pipe);
        for (int i = steps.size() - 1; i >= 0; i--) {
            writers.get(i).open(out);
            out.text(receiverNeedsParentheses(steps.get(i)) ? "(" : "");
        }
        out.copy(pipe.head(), headIsOpenRange() && !receiverNeedsParentheses(steps.get(0)));
        for (int i = 0; i < steps.size(); i++) {
            out.text(receiverNeedsParentheses(steps.get(i)) ? ")" : "");
            writers.get(i).close(out, steps.get(i).operator() - 1);
        }
        return out;
    }

    /** Writes a {@code let} for the head and for each step but the last. No line may break behind its {@code =}. */
    private void lets(Rewrite out) {
        String let = "let $" + names.value() + " = ";
        out.text(let).copy(pipe.head(), headIsOpenRange());
        for (int i = 0; i < steps.size(); i++) {
            int operator = steps.get(i).operator();
            out.text(";").breaks(operator - 1, operator + 1, " ");
            if (i + 1 < steps.size()) {
                write(out.text(let), i);
            }
        }
    }

    private Rewrite write(Rewrite out, int step) {
        writers.get(step).open(out);
        writers.get(step)
                .close(out.text(names.value()), steps.get(step).expression().first());
        return out;
    }

    /** The compiler takes neither a semicolon nor a line break behind {@code 0..}. */
    private boolean headIsOpenRange() {
        return tokens.kind(pipe.head().end() - 1) == TokenKind.RANGE;
    }

    private static boolean receiverNeedsParentheses(Step step) {
        if (step.kind() != Step.Kind.METHOD) {
            return false;
        }
        return step.index() == 0
                ? !Shapes.takesSuffix(step.previous())
                : Shapes.lastSuffix(step.previous()) instanceof Part.Cast;
    }
}
