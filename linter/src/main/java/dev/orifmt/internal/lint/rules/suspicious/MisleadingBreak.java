package dev.orifmt.internal.lint.rules.suspicious;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class MisleadingBreak extends DeclarationRule {
    private static final int TAB_WIDTH = 4;

    public MisleadingBreak() {
        super(
                "misleading-break",
                RuleGroup.RECOMMENDED,
                Level.WARNING,
                TokenKind.PIPE,
                TokenKind.OPEN_PAREN,
                TokenKind.OPEN_BRACKET);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A line continues other code than its indentation suggests.",
                """
                A line break ends nothing in Ori. So a `|>` below an `if` or a `for` takes only the last branch, \
                and a line that starts with `(` or `[` calls or indexes the line above, unless a `;` parts them.

                The rule reads the text as you typed it. Formatting lays the code out as the compiler reads it, and \
                the finding is then gone. So when `orifmt` or `orifmt --fix` formats such a line, it prints the \
                finding as a warning.""",
                "None. Only you know which of the two readings you meant.",
                """
                @double (n: int) -> int = n * 2;

                pub @fare (is_child: bool) -> int =
                    if is_child then 1 else 3
                    |> double;
                """,
                """
                @double (n: int) -> int = n * 2;

                pub @fare (is_child: bool) -> int = (if is_child then 1 else 3) |> double;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Expr.Pipe pipe : model.scopes().pipes()) {
            checkSteps(model, pipe, reporter);
        }
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            for (int i = 0; i < postfix.suffixes().size(); i++) {
                Part.Suffix suffix = postfix.suffixes().get(i);
                if (model.tokens().startsLine(suffix.first())
                        && (suffix instanceof Part.Call || suffix instanceof Part.Index)) {
                    checkBracket(model, suffix, reporter);
                }
            }
        }
    }

    private static void checkSteps(Model model, Expr.Pipe pipe, Reporter reporter) {
        Node owner = model.scopes().parent(pipe);
        owner = owner instanceof Part.Branch ? model.scopes().parent(owner) : owner;
        if (!(owner instanceof Expr.If || owner instanceof Expr.For) || owner.end() != pipe.end()) {
            return;
        }
        Tokens tokens = model.tokens();
        int keyword = pipe.first() - 1;
        // No line may break behind an open range, so there the keyword cannot start one.
        boolean standsOut =
                tokens.startsLine(keyword) || tokens.kind(keyword - 1).isRange();
        for (Expr step : pipe.steps()) {
            int operator = step.first() - 1;
            if (tokens.startsLine(operator) && !(standsOut && isFurtherRight(tokens, operator, keyword))) {
                String construct = owner instanceof Expr.If ? "`if`" : "`for`";
                reporter.reportToken(
                        operator,
                        Excerpt.of(tokens, operator, step.end()) + " takes only what follows `" + tokens.text(keyword)
                                + "`; to pipe the whole " + construct + ", put it in parentheses",
                        null);
                return;
            }
        }
    }

    private static void checkBracket(Model model, Part.Suffix suffix, Reporter reporter) {
        Node statement = suffix;
        while (statement != null && !(statement instanceof Part.Statement)) {
            statement = model.scopes().parent(statement);
        }
        if (statement != null && !isFurtherRight(model.tokens(), suffix.first(), statement.first())) {
            reporter.reportToken(
                    suffix.first(),
                    Excerpt.of(model.tokens(), suffix) + (suffix instanceof Part.Call ? " calls" : " indexes")
                            + " the end of the line above; to start a new statement, end that line with `;`",
                    null);
        }
    }

    private static boolean isFurtherRight(Tokens tokens, int token, int other) {
        return indentation(tokens, token) > indentation(tokens, other);
    }

    /** The width of the white space that starts the token's line. */
    private static int indentation(Tokens tokens, int token) {
        CharSequence text = tokens.characters();
        int at = tokens.start(token);
        while (at > 0 && text.charAt(at - 1) != '\n') {
            at--;
        }
        int width = 0;
        for (; text.charAt(at) == ' ' || text.charAt(at) == '\t'; at++) {
            width += text.charAt(at) == ' ' ? 1 : TAB_WIDTH - width % TAB_WIDTH;
        }
        return width;
    }
}
