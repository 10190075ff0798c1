package dev.orifmt.internal.syntax;

import dev.orifmt.internal.text.CompactText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses Ori. Any text gives a tree that covers all of it; what is wrong is in the tree's errors. */
public final class Parser {
    // Nodes take twice the memory of their tokens. Above about a megabyte of code, parsing again is the lesser cost.
    private static final int MOST_TOKENS_KEPT = 300_000;

    final Cursor cursor;
    final Lookahead lookahead;
    final Recovery recovery;
    final DeclarationParser declarations;
    final SignatureParser signatures;
    final TypeParser types;
    final PatternParser patterns;
    final ExpressionParser expressions;
    final OperandParser operands;
    final ControlFlowParser controlFlow;

    Parser(Tokens tokens) {
        cursor = new Cursor(tokens);
        lookahead = new Lookahead(tokens);
        recovery = new Recovery(cursor, lookahead);
        declarations = new DeclarationParser(this, cursor);
        signatures = new SignatureParser(this, cursor);
        types = new TypeParser(this, cursor);
        patterns = new PatternParser(this, cursor);
        expressions = new ExpressionParser(this, cursor);
        operands = new OperandParser(this, cursor);
        controlFlow = new ControlFlowParser(this, cursor);
    }

    /** Parses text with any line endings and no byte-order mark. */
    public static SyntaxTree parse(String source) {
        return parse(CompactText.of(source), source);
    }

    /** As {@link #parse(String)}. The tree makes a string of the text only if it is asked for one. */
    public static SyntaxTree parse(CompactText characters) {
        return parse(characters, null);
    }

    private static SyntaxTree parse(CompactText characters, @Nullable String source) {
        return parse(characters, source, MOST_TOKENS_KEPT);
    }

    /** For tests: parses as if the file were too large to keep its bodies. */
    public static SyntaxTree parseAsIfLarge(String source) {
        return parse(CompactText.of(source), source, 0);
    }

    private static SyntaxTree parse(CompactText characters, @Nullable String source, int mostTokensKept) {
        ElementReader reader = new ElementReader(characters);
        boolean keepsBodies = reader.tokens().count() <= mostTokensKept;
        Part.File file = reader.file(keepsBodies);
        List<ParseError> errors = reader.errors();
        if (errors.isEmpty()) {
            return new SyntaxTree(source, reader.tokens(), file, keepsBodies, errors, null);
        }
        FarCauses causes = FarCauses.in(reader.tokens(), file, errors);
        return new SyntaxTree(source, reader.tokens(), file, keepsBodies, causes.errors(), causes.tokens());
    }
}
