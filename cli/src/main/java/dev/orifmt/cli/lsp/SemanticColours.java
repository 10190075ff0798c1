package dev.orifmt.cli.lsp;

import dev.orifmt.internal.facade.Highlight;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;

/** Encodes a buffer's highlights as semantic tokens. */
final class SemanticColours {
    private static final List<String> TYPES = Highlight.types();
    private static final List<String> MODIFIERS = Highlight.modifiers();

    private final Buffer buffer;
    private final List<Integer> data = new ArrayList<>();
    private Position previous = new Position(0, 0);

    private SemanticColours(Buffer buffer) {
        this.buffer = buffer;
    }

    static SemanticTokensWithRegistrationOptions offer() {
        return new SemanticTokensWithRegistrationOptions(new SemanticTokensLegend(TYPES, MODIFIERS), true, true);
    }

    static SemanticTokens whole(Buffer buffer) {
        return within(buffer, new Buffer.Selection(0, Integer.MAX_VALUE));
    }

    static SemanticTokens within(Buffer buffer, Buffer.Selection span) {
        SemanticColours colours = new SemanticColours(buffer);
        for (Highlight highlight : buffer.snapshot().highlights()) {
            if (highlight.start() < span.end() && span.start() < highlight.end()) {
                colours.addLines(highlight);
            }
        }
        return new SemanticTokens(colours.data);
    }

    /** Few editors take a token that spans lines. */
    private void addLines(Highlight highlight) {
        String source = buffer.snapshot().parsed().text();
        int start = highlight.start();
        for (int end = start; end <= highlight.end(); end++) {
            if (end == highlight.end() || EditableText.isLineEnd(source.charAt(end))) {
                if (start < end) {
                    add(buffer.position(start), buffer.position(end), highlight);
                }
                start = end + 1;
            }
        }
    }

    private void add(Position start, Position end, Highlight highlight) {
        int linesDown = start.getLine() - previous.getLine();
        data.add(linesDown);
        data.add(start.getCharacter() - (linesDown == 0 ? previous.getCharacter() : 0));
        data.add(end.getCharacter() - start.getCharacter());
        data.add(TYPES.indexOf(highlight.type()));
        data.add(highlight.modifier() == null ? 0 : 1 << MODIFIERS.indexOf(highlight.modifier()));
        previous = start;
    }
}
