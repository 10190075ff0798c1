package dev.orifmt.internal.format;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.text.CompactText;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The settings that shape the layout.
 *
 * @param lineEnding the line ending to write, or null to keep the file's own
 * @param compiler the compiler that must accept the layout, or null for the current one
 */
public record Style(
        int width,
        PipeLayout pipeLayout,
        @Nullable String lineEnding,
        @Nullable CompilerVersion compiler) {
    public static final Style DEFAULT = new Style(100, PipeLayout.STANDALONE, null);

    private static final CompilerVersion FIRST_TO_TAKE_EVERY_BREAK = new CompilerVersion(2026, 7);

    public Style(int width, PipeLayout pipeLayout, @Nullable String lineEnding) {
        this(width, pipeLayout, lineEnding, null);
    }

    public Style withLineEnding(@Nullable String ending) {
        return new Style(width, pipeLayout, ending, compiler);
    }

    /** Whether the compiler rejects stacked parameters, and a line of a sum type that starts with a bar. */
    boolean isForOlderCompiler() {
        return compiler != null && compiler.isBefore(FIRST_TO_TAKE_EVERY_BREAK);
    }

    /** With the line ending of the lines that are not chosen, unless one of them has this style's already. */
    Style endingLikeOthers(SyntaxTree tree, BitSet chosen) {
        Tokens tokens = tree.tokens();
        CompactText text = tokens.characters();
        String wanted = lineEndingFor(tokens);
        String other = wanted;
        for (int token = 0; token < tokens.count(); token++) {
            for (int i = token == 0 ? 0 : tokens.end(token - 1); i < tokens.start(token); i++) {
                if (text.charAt(i) == '\n' && !chosen.get(tree.lines().line(i))) {
                    other = i > 0 && text.charAt(i - 1) == '\r' ? "\r\n" : "\n";
                    if (other.equals(wanted)) {
                        return this;
                    }
                }
            }
        }
        return withLineEnding(other);
    }

    /** The ending to write for this file. A file's own is that of its first line end outside a literal. */
    String lineEndingFor(Tokens tokens) {
        if (lineEnding != null) {
            return lineEnding;
        }
        CompactText text = tokens.characters();
        for (int token = 0; token < tokens.count(); token++) {
            for (int i = token == 0 ? 0 : tokens.end(token - 1); i < tokens.start(token); i++) {
                if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
                    return text.charAt(i) == '\r' && i + 1 < text.length() && text.charAt(i + 1) == '\n'
                            ? "\r\n"
                            : "\n";
                }
            }
        }
        return "\n";
    }
}
