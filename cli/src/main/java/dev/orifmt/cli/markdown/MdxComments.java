package dev.orifmt.cli.markdown;

import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** Reads a JavaScript comment in braces as if it were an HTML comment, which MDX does not allow. */
final class MdxComments implements InlineContentParserFactory, InlineContentParser {
    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('{');
    }

    @Override
    public InlineContentParser create() {
        return this;
    }

    @Override
    public ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        Position start = scanner.position();
        if (!scanner.next("{/*") || scanner.find('}') < 0) {
            return ParsedInline.none();
        }
        scanner.next();
        HtmlInline comment = new HtmlInline();
        comment.setLiteral(scanner.getSource(start, scanner.position()).getContent());
        return ParsedInline.of(comment, scanner.position());
    }
}
