package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Document;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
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
        Tokens tokens = tree.tokens();
        int open = 0;
        while (tokens.end(open) < HEAD.length() - 1) {
            open++;
        }
        // Code such as `a } + { b` parses too, but closes the body early.
        if (!tree.errors().isEmpty() || tokens.closer(open) != tokens.count() - 2) {
            return null;
        }
        String function = TreeFormatter.format(tree, style).replace("\r\n", "\n");
        String body = function.substring(function.indexOf("{\n") + 2, function.lastIndexOf('}'));
        String result = eachLine(body, line -> line.startsWith(INDENT) ? line.substring(INDENT.length()) : line);
        Guard.check(tree, wrapped(result));
        return result;
    }

    // Indented, so that code which opts out of formatting comes back where it was.
    private static String wrapped(String code) {
        return HEAD + eachLine(code, line -> line.equals("\n") ? line : INDENT + line) + TAIL;
    }

    /** Changes the lines that do not start inside a literal. */
    private static String eachLine(String code, UnaryOperator<String> change) {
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
