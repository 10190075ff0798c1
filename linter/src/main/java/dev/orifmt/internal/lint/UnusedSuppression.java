package dev.orifmt.internal.lint;

import dev.orifmt.internal.format.OptOutComments;
import dev.orifmt.internal.lint.allow.Allowance;
import dev.orifmt.internal.lint.allow.Suppressions;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Positions;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.FileRule;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

final class UnusedSuppression extends FileRule {
    static final String NAME = "unused-suppression";

    UnusedSuppression() {
        super(NAME, RuleGroup.DEFAULT, Level.WARNING);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("An `orifmt:` comment does nothing.", """
                An `allow` names an unknown rule or silences nothing, or a `skip`, `off` or `on` covers no code. Such a \
                comment misleads its reader, and an `allow` would hide a later finding.

                A rule that is off is not judged. Nor is a comment that covers a call whose signature is unknown, \
                or a `?` on an unknown type: on a machine that has the missing module, it may be needed.""", """
                Removes the name from an `allow`, and a comment that has nothing left to say. Unsafe, since the comment may only be \
                misspelled or misplaced.""", """
                @square (side: int) -> int = side * side;

                // orifmt: allow(pipe-ambiguous)
                @area (side: int) -> int = side |> square;
                """, """
                @square (side: int) -> int = side * side;

                @area (side: int) -> int = side |> square;
                """);
    }

    @Override
    public void check(SourceFile file, Reporter reporter) {
        for (OptOutComments.Idle idle : OptOutComments.idle(file.tree())) {
            Directive directive = idle.directive();
            boolean isWhole = isWholeComment(file.tree(), directive);
            String title = isWhole
                    ? "Remove the comment"
                    : "Remove `" + directive.word().text() + "`";
            reporter.report(
                    isWhole ? directive.start() : directive.word().start(),
                    isWhole ? directive.end() : directive.word().end(),
                    idle.message(),
                    new Fix(title, false, List.of(removal(file.tree(), directive))));
        }
    }

    /** Reports each name in an {@code allow} that silenced nothing. That shows only after all other rules have run. */
    static void judge(Suppressions suppressions, SourceFile file, Reporter reporter) {
        Positions unknownCalls = null;
        for (Allowance allowance : suppressions.allowances()) {
            List<Directive.Word> names = allowance.names();
            if (names.stream().anyMatch(name -> name.text().equals(NAME))) {
                // A comment lies outside of the code that it covers, so it speaks for itself here.
                continue;
            }
            for (int i = 0; i < names.size(); i++) {
                Directive.Word name = names.get(i);
                String problem = null;
                if (Rules.find(name.text()) == null) {
                    problem = Rules.selectedBy(name.text()).isEmpty()
                            ? Rules.unknown(name.text(), List.of())
                            : "`" + name.text()
                                    + "` is a group or a prefix, and `allow` takes only rules; write the name that the report shows";
                } else if (suppressions.isIdle(name)) {
                    unknownCalls = unknownCalls == null ? unknownCalls(file.model()) : unknownCalls;
                    if (!unknownCalls.anyIn(allowance.start(), allowance.end())) {
                        problem = "`" + name.text() + "` finds nothing in the code that this comment covers; remove it";
                    }
                }
                if (problem != null) {
                    Fix fix =
                            new Fix("Remove `" + name.text() + "`", false, List.of(removal(file.tree(), allowance, i)));
                    reporter.report(name.start(), name.end(), problem, fix);
                }
            }
        }
    }

    /** The offsets at which calls and steps without a known signature end, and those of each {@code ?} on an unknown type. */
    private static Positions unknownCalls(Model model) {
        List<Integer> ends = new ArrayList<>();
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            for (int i = 0; i < postfix.suffixes().size(); i++) {
                if (postfix.suffixes().get(i) instanceof Part.Call call
                        && model.types().meaning(postfix, i).signature() == null) {
                    ends.add(model.tree().end(call) - 1);
                } else if (postfix.suffixes().get(i) instanceof Part.Question question
                        && !model.types().operandOf(question).isKnown()) {
                    ends.add(model.tree().start(question));
                }
            }
        }
        for (Step step : model.steps()) {
            if (step.kind() == Step.Kind.CALL && step.site().signature() == null) {
                ends.add(model.tree().end(step.core()) - 1);
            }
        }
        Collections.sort(ends);
        Positions positions = new Positions();
        ends.forEach(positions::add);
        return positions;
    }

    private static Edit removal(SyntaxTree tree, Allowance allowance, int index) {
        List<Directive.Word> names = allowance.names();
        if (index + 1 < names.size()) {
            return new Edit(names.get(index).start(), names.get(index + 1).start(), "");
        }
        if (index > 0) {
            return new Edit(names.get(index - 1).end(), names.get(index).end(), "");
        }
        return removal(tree, allowance.directive());
    }

    private static boolean isWholeComment(SyntaxTree tree, Directive directive) {
        Comments comments = tree.tokens().comments();
        return directive.start() == comments.start(directive.comment())
                && directive.end() == comments.end(directive.comment());
    }

    /** Removes a directive with its reason, and keeps whatever else its comment says. */
    private static Edit removal(SyntaxTree tree, Directive directive) {
        List<Directive> siblings = tree.tokens().comments().directivesIn(directive.comment());
        int next = siblings.indexOf(directive) + 1;
        if (directive.hasAddress() && next < siblings.size()) {
            // The next directive takes over this one's `orifmt:`.
            return new Edit(directive.word().start(), siblings.get(next).word().start(), "");
        }
        if (!isWholeComment(tree, directive)) {
            return new Edit(directive.start(), directive.end(), "");
        }
        int start = directive.start();
        int line = tree.lines().line(start);
        int lineStart = tree.lines().lineStart(line);
        while (start > lineStart && Character.isWhitespace(tree.source().charAt(start - 1))) {
            start--;
        }
        boolean fillsLine = start == lineStart && line < tree.lines().lineCount();
        return new Edit(
                start,
                fillsLine ? tree.lines().lineStart(line + 1) : tree.lines().lineEnd(line),
                "");
    }
}
