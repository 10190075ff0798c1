package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.ChainPlaces;
import dev.orifmt.internal.lint.rewrite.Edits;
import dev.orifmt.internal.lint.rewrite.LetRun;
import dev.orifmt.internal.lint.rewrite.NestedCall;
import dev.orifmt.internal.lint.rewrite.PlainChain;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rewrite.StepCall;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an editor shows and offers in one file, whatever rules are on. One thread uses it. */
public final class Assists {
    private static final int MINIMUM_LINKS = 2;
    private static final int SHOWN_CALL_LENGTH = 400;
    private static final int SHOWN_HEAD_TOKENS = 12;
    // Far more than anyone reads, and far below the parser's limit.
    private static final int MAXIMUM_NESTING = 100;

    /**
     * What a step does. All numbers are offsets.
     *
     * @param operator where its {@code |>} starts
     * @param parameter the parameter that the pipe fills ({@code self} in a method step), if that is known and has a name.
     *     A lambda has none, since it spells its own
     * @param call the call that it stands for, on one line, if that is known
     * @param type the type that flows into it, with {@code _} for each unknown part, if any is known
     */
    public record StepInfo(
            int operator,
            int start,
            int end,
            @Nullable String parameter,
            @Nullable String call,
            @Nullable String type) {}

    private final Model model;
    private final SyntaxTree tree;
    private final Tokens tokens;

    public Assists(Model model) {
        this.model = model;
        tree = model.tree();
        tokens = tree.tokens();
    }

    /** Every step of the file, in source order. */
    public List<StepInfo> steps() {
        List<StepInfo> infos = new ArrayList<>();
        for (Step step : model.steps()) {
            StepCall call = new StepCall(model, step);
            Expr expression = step.expression();
            String text = call.problem() != null
                    ? null
                    : call.write(new Rewrite(model, expression), pipedValue(step))
                            .oneLine(SHOWN_CALL_LENGTH);
            infos.add(new StepInfo(
                    tokens.start(step.operator()),
                    tree.start(expression),
                    tree.end(expression),
                    step.kind() == Step.Kind.LAMBDA ? null : call.parameter(),
                    text,
                    step.input().isKnown() ? step.input().toString() : null));
        }
        infos.sort(Comparator.comparingInt(StepInfo::operator));
        return infos;
    }

    /**
     * The rewrites between chains and plain code for the innermost nested calls, run of {@code let}s and chain that
     * hold the offset. Their results are not formatted.
     */
    public List<Fix> refactorings(int offset) {
        List<Fix> fixes = new ArrayList<>();
        NestedCall calls = null;
        for (NestedCall nest : NestedCall.in(model, MINIMUM_LINKS)) {
            calls = holds(nest.first(), nest.end(), offset) ? nest : calls;
        }
        if (calls != null && calls.rewrite() != null) {
            fixes.add(calls.rewrite().fix(NestedCall.TITLE, calls.keepsMeaning()));
        }
        LetRun lets = null;
        for (LetRun run : LetRun.in(model, MINIMUM_LINKS)) {
            lets = holds(run.first(), run.end() + 1, offset) ? run : lets;
        }
        if (lets != null && lets.rewrite() != null) {
            fixes.add(lets.rewrite().fix(LetRun.TITLE, lets.keepsMeaning()));
        }
        Expr.Pipe innermost = null;
        for (Expr.Pipe pipe : model.scopes().pipes()) {
            innermost = holds(pipe.first(), pipe.end(), offset) ? pipe : innermost;
        }
        if (innermost != null) {
            addPlainForms(
                    new PlainChain(model, innermost, new PlainChain.Names(model.freshName("piped"), null)), fixes);
        }
        return fixes;
    }

    /** The comment that silences a finding that starts at the offset. There is none for a finding about a comment. */
    public Optional<Fix> allow(String rule, int offset) {
        Node place = null;
        for (Node node = childAt(tree.root(), offset); node != null; node = childAt(node, offset)) {
            if (place == null || takesComment(node)) {
                place = node;
            }
        }
        if (place == null || isInComment(offset)) {
            return Optional.empty();
        }
        int start = tokens.start(model.stepOf(place) == null ? place.first() : place.first() - 1);
        String before =
                tree.source().substring(tree.lines().lineStart(tree.lines().line(start)), start);
        String lineEnding = Edits.lineEnding(tree);
        String comment = "// orifmt: allow(" + rule + ")" + lineEnding;
        Edit edit = new Edit(start, start, before.isBlank() ? comment + before : lineEnding + comment);
        return Optional.of(new Fix("Allow " + rule + " here", true, List.of(edit)));
    }

    private void addPlainForms(PlainChain chain, List<Fix> fixes) {
        if (!chain.isWritable()) {
            return;
        }
        if (chain.nesting() <= MAXIMUM_NESTING) {
            fixes.add(chain.asNestedCalls().fix("Rewrite the chain as nested calls", chain.keepsOrderWhenNested()));
        }
        fixes.add(chain.asStatements().fix("Rewrite the chain as lets", true));
    }

    /** A short head stands for itself; anything else gets a name. */
    private String pipedValue(Step step) {
        Expr head = step.pipe().head();
        boolean isShort =
                step.index() == 0 && head.end() - head.first() <= SHOWN_HEAD_TOKENS && Shapes.takesSuffix(head);
        return isShort ? new Rewrite(model, head).copy(head).oneLine(SHOWN_CALL_LENGTH) : model.freshName("piped");
    }

    private boolean isInComment(int offset) {
        Comments comments = tokens.comments();
        int comment = comments.count() - 1;
        while (comment >= 0 && comments.start(comment) > offset) {
            comment--;
        }
        return comment >= 0 && offset < comments.end(comment);
    }

    private boolean takesComment(Node node) {
        boolean isStep = model.stepOf(node) != null;
        return (isStep || node instanceof Part.Statement || node instanceof Part.Arm || node instanceof Part.Item)
                && tokens.startsLine(isStep ? node.first() - 1 : node.first())
                && !ChainPlaces.isInTemplate(model.scopes(), node);
    }

    private @Nullable Node childAt(Node parent, int offset) {
        List<Node> found = new ArrayList<>(1);
        parent.forEachChild(child -> {
            if (tree.start(child) <= offset && offset < tree.end(child)) {
                found.add(child);
            }
        });
        return found.isEmpty() ? null : found.get(0);
    }

    private boolean holds(int first, int end, int offset) {
        return tokens.start(first) <= offset && offset <= tokens.end(end - 1);
    }
}
