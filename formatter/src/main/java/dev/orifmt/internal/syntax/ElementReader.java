package dev.orifmt.internal.syntax;

import dev.orifmt.internal.text.CompactText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses a file's attributes and items one at a time, and keeps none of them. One thread uses it. */
public final class ElementReader {
    private final Parser parser;
    private boolean hasReadItem;

    public ElementReader(CompactText text) {
        this(Lexer.tokenize(text));
    }

    ElementReader(Tokens tokens) {
        parser = new Parser(tokens);
    }

    public Tokens tokens() {
        return parser.cursor.tokens;
    }

    /** The next element, or null at the end of the file. */
    public @Nullable Node next() {
        if (parser.cursor.at(TokenKind.END_OF_FILE)) {
            return null;
        }
        Node element = parser.declarations.topLevel(!hasReadItem);
        hasReadItem |= element instanceof Part.Item;
        return element;
    }

    /** The index of the token at which the next element starts. */
    public int position() {
        return parser.cursor.position();
    }

    /** Steps over the next item if it is sure to parse just as the given item of another text. Returns whether it is. */
    public boolean skipIfSameAs(Tokens tokens, Part.Item item) {
        boolean isSame = SameParse.holds(tokens, item, tokens(), position());
        if (isSame) {
            parser.cursor.moveTo(position() + item.end() - item.first());
            hasReadItem = true;
        }
        return isSame;
    }

    /** The errors so far, in source order. */
    public List<ParseError> errors() {
        return parser.recovery.errors();
    }

    /** Reads the rest of the file, and gives what went wrong in all of it. */
    List<SyntaxFailure> readFailures() {
        Node element = next();
        while (element != null) {
            element = next();
        }
        return parser.recovery.failures();
    }

    List<ParseError> readErrors() {
        readFailures();
        return errors();
    }

    Part.File file(boolean keepsBodies) {
        NodeList<Part.Attribute> attributes = new NodeList<>();
        NodeList<Part.Item> items = new NodeList<>();
        for (Node element = next(); element != null; element = next()) {
            if (element instanceof Part.Item item) {
                items.append(keepsBodies ? item : Skeleton.of(item));
            } else {
                attributes.append((Part.Attribute) element);
            }
        }
        return new Part.File(0, tokens().count(), attributes, items);
    }

    /** Parses the item that starts at a token. */
    Part.Item itemAt(int first) {
        parser.cursor.resume(Cursor.TOP_LEVEL, first);
        return (Part.Item) parser.declarations.topLevel(false);
    }
}
