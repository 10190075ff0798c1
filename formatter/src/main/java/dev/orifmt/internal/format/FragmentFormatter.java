package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Document;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Formats statements, or one expression, by making them the body of a function for the time being. */
public final class FragmentFormatter {
    private static final String HEAD = "@f () -> void = {\n";
    private static final String TAIL = "}\n";
    private static final String INDENT = " ".repeat(Document.LEVEL);

    private FragmentFormatter() {}

    /**
     * Takes lines that each end in LF, and a style that has a level of width to spare for the function.
     *
     * @return null if the code is no body of a function
     * @throws GuardFailure if the result would differ from the code in more than layout
     */
    public static @Nullable String format(String code, Style style) {
        SyntaxTree tree = Parser.parse(wrapped(code));
        // Code such as `a } + { b` or `key: value` parses too, but not as one block.
        if (!tree.errors().isEmpty()
                || tree.root().items().size() != 1
                || !(tree.root().items().get(0).declaration() instanceof Declaration.Function wrapper
                        && wrapper.body() instanceof Expr.Block)) {
            return null;
        }
        String function = TreeFormatter.format(tree, style).replace("\r\n", "\n");
        String body = function.substring(function.indexOf("{\n") + 2, function.lastIndexOf('}'));
        String result = eachLine(body, line -> line.startsWith(INDENT) ? line.substring(INDENT.length()) : line);
        Guard.check(tree, wrapped(result));
        return result;
    }

    /**
     * Whether a line at the margin looks like the next of several examples, though it parses as the rest of the one above:
     * {@code (a)} as its arguments, {@code -1} as a subtraction, or {@code Set<T>} behind {@code List<T>} as a comparison.
     */
    public static boolean listsExamples(SyntaxTree tree) {
        Tokens tokens = tree.tokens();
        for (int token = 1; token < tokens.count(); token++) {
            TokenKind kind = tokens.kind(token);
            TokenKind before = tokens.kind(token - 1);
            boolean endsOperand = before.isCloser()
                    || before.isLiteral()
                    || before == TokenKind.NAME
                    || before == TokenKind.QUESTION
                    || before == TokenKind.TEMPLATE
                    || before == TokenKind.TEMPLATE_TAIL;
            boolean continues =
                    kind == TokenKind.OPEN_PAREN || kind == TokenKind.OPEN_BRACKET || kind == TokenKind.MINUS;
            if ((before == TokenKind.GREATER ? continues || kind == TokenKind.NAME : continues && endsOperand)
                    && tree.source().charAt(tokens.start(token) - 1) == '\n') {
                return true;
            }
        }
        return false;
    }

    // Indented, so that code which opts out of formatting comes back where it was.
    private static String wrapped(String code) {
        return HEAD + eachLine(code, line -> line.equals("\n") ? line : INDENT + line) + TAIL;
    }

    /** Changes the lines that do not start inside a literal. */
    static String eachLine(String code, UnaryOperator<String> change) {
        Tokens tokens = Parser.parse(code).tokens();
        StringBuilder result = new StringBuilder();
        int token = 0;
        int start = 0;
        while (start < code.length()) {
            while (tokens.end(token) <= start) {
                token++;
            }
            int newline = code.indexOf('\n', start);
            String line = code.substring(start, newline < 0 ? code.length() : newline + 1);
            result.append(tokens.start(token) < start ? line : change.apply(line));
            start += line.length();
        }
        return result.toString();
    }
}
