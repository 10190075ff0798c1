package dev.orifmt.golden.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Checks what the formatter promises of any valid file. */
public final class Promises {
    private Promises() {}

    /** Parses valid code, and checks that its tree is lossless. */
    public static SyntaxTree parse(String source) {
        SyntaxTree tree = Parser.parse(source);
        assertThat(tree.errors()).as("syntax errors in:%n%s", source).isEmpty();
        assertThat(tree.print()).as("the printed tree").isEqualTo(source);
        return tree;
    }

    /** Formats valid code, and checks that nothing is lost and that a second run changes nothing. */
    public static String format(String source, Style style) {
        SyntaxTree before = parse(source);
        String formatted = TreeFormatter.format(before, style);
        assertThat(TreeFormatter.format(Parser.parseAsIfLarge(source), style))
                .as("one declaration at a time:%n%s", source)
                .isEqualTo(formatted);
        assertThat(TreeFormatter.formatWithoutTrials(before, style))
                .as("without trials:%n%s", source)
                .isEqualTo(formatted);
        assertThat(TreeFormatter.firstDifference(before, style))
                .as("the first difference in:%n%s", source)
                .isEqualTo(Arrays.mismatch(source.toCharArray(), formatted.toCharArray()));
        SyntaxTree after = parse(formatted);
        assertThat(substance(after)).as("code and comments of:%n%s", source).isEqualTo(substance(before));
        assertThat(ownLineComments(after, after))
                .as("comments on a line of their own in:%n%s%nformatted as:%n%s", source, formatted)
                .isEqualTo(ownLineComments(before, after));
        assertThat(TreeFormatter.format(after, style))
                .as("a second run on:%n%s", source)
                .isEqualTo(formatted);
        if (!source.contains("orifmt:")) {
            assertThat(CompilerBreaks.rejectedIn(after, style.compiler() != null))
                    .as("rejected breaks in:%n%s", formatted)
                    .isEmpty();
        }
        return formatted;
    }

    /**
     * What an {@code allow} covers depends on whether it has a line of its own. A comment that stays behind its
     * {@code |>}, in a step that is kept as typed, is left out.
     */
    private static List<Integer> ownLineComments(SyntaxTree tree, SyntaxTree formatted) {
        Comments comments = tree.tokens().comments();
        return IntStream.range(0, comments.count())
                .filter(comments::startsLine)
                .filter(comment -> !trailsPipeSign(formatted, comment))
                .boxed()
                .toList();
    }

    private static boolean trailsPipeSign(SyntaxTree tree, int comment) {
        Tokens tokens = tree.tokens();
        int before = tokens.tokenAfterComment(comment) - 1;
        return before >= 0
                && tokens.kind(before) == TokenKind.PIPE
                && tree.lines().line(tokens.start(before))
                        == tree.lines().line(tokens.comments().start(comment));
    }

    /** Tokens and comments, counted without the guard's help: sorted, and less the punctuation that may change. */
    private static List<String> substance(SyntaxTree tree) {
        Tokens tokens = tree.tokens();
        List<String> pieces = new ArrayList<>();
        for (int token = 0; token < tokens.count(); token++) {
            TokenKind kind = tokens.kind(token);
            boolean firstBar = kind == TokenKind.BAR && tokens.kind(token - 1) == TokenKind.ASSIGN;
            if (kind != TokenKind.COMMA && kind != TokenKind.SEMICOLON && !firstBar) {
                pieces.add(tokens.text(token));
            }
        }
        for (int comment = 0; comment < tokens.comments().count(); comment++) {
            StringBuilder text = new StringBuilder();
            tree.source()
                    .substring(
                            tokens.comments().start(comment), tokens.comments().end(comment))
                    .codePoints()
                    .filter(c -> !Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != 0x85)
                    .forEach(text::appendCodePoint);
            pieces.add(text.toString());
        }
        pieces.sort(null);
        return pieces;
    }
}
