package dev.orifmt.internal.syntax;

import java.util.Arrays;

/** The parser's place in the tokens, with the restrictions and the nesting that hold there. */
final class Cursor {
    /** In the head of {@code if}, {@code while} or {@code match}, a brace after a name opens no struct literal. */
    static final int NO_STRUCT = 1;
    /** In an arm's guard, {@code ->} ends the guard. */
    static final int NO_LAMBDA = 2;
    /** In a signature, {@code =} starts the body. */
    static final int NO_ASSIGNMENT = 4;
    /** Outside a body's brackets, the next declaration may start without a semicolon before it. */
    static final int BETWEEN_ITEMS = 8;
    /** In a contract, {@code | "text"} is the message. */
    static final int IN_CONTRACT = 16;
    /** In generics, {@code >} closes them. */
    static final int IN_ANGLES = 32;

    static final int MAX_NESTING = 500;
    // Each bracket may hold a few unbracketed constructs, as in `{ let f = x -> if c then {`.
    private static final int MAX_CONSTRUCTS = 6 * MAX_NESTING;

    // What is saved of the state outside each open bracket: opener, restrictions, constructs.
    private static final int SAVED = 3;

    /** A place to come back to after a failure. */
    record Mark(int position, int depth, int opener, int restrictions, int constructs, int allConstructs) {}

    static final Mark TOP_LEVEL = new Mark(0, 0, Tokens.NONE, BETWEEN_ITEMS, 0, 0);

    final Tokens tokens;
    private int position;
    private TokenKind kind;

    // The state inside the innermost bracket.
    private int opener = Tokens.NONE;
    private int restrictions = BETWEEN_ITEMS;
    private int constructs;

    private int allConstructs;
    private int depth;
    private int[] outside = new int[8 * SAVED];

    Cursor(Tokens tokens) {
        this.tokens = tokens;
        kind = tokens.kind(0);
    }

    int position() {
        return position;
    }

    TokenKind kind() {
        return kind;
    }

    TokenKind peek(int ahead) {
        return tokens.kind(position + ahead);
    }

    boolean at(TokenKind expected) {
        return kind == expected;
    }

    boolean atName(String name) {
        return kind == TokenKind.NAME && tokens.isName(position, name);
    }

    /** Whether the keyword comes next, with or without the {@code $} of its compile-time form. */
    boolean atEitherForm(TokenKind keyword) {
        return kind == keyword || (kind == TokenKind.DOLLAR && peek(1) == keyword);
    }

    /** Whether a name or keyword and a colon come next. */
    boolean atKey() {
        return kind.isWord() && peek(1) == TokenKind.COLON;
    }

    /** Steps over a token and returns its index. */
    int advance() {
        kind = tokens.kind(position + 1);
        return position++;
    }

    void moveTo(int token) {
        position = token;
        kind = tokens.kind(token);
    }

    boolean eat(TokenKind expected) {
        boolean found = kind == expected;
        if (found) {
            advance();
        }
        return found;
    }

    boolean eatName(String name) {
        return atName(name) && eat(TokenKind.NAME);
    }

    int expect(TokenKind expected) {
        if (kind != expected) {
            throw expected(expected);
        }
        return advance();
    }

    int expect(TokenKind expected, String what) {
        if (kind != expected) {
            throw missing(expected, what);
        }
        return advance();
    }

    /** Takes a name, or a keyword that serves as one. */
    int expectWord(String what) {
        if (!kind.isWord()) {
            throw missing(TokenKind.NAME, what);
        }
        return advance();
    }

    /** Takes an opening bracket. No restriction from outside holds in it. */
    int open(TokenKind bracket) {
        int token = expect(bracket);
        int at = depth++ * SAVED;
        if (at == outside.length) {
            outside = Arrays.copyOf(outside, 2 * at);
        }
        outside[at] = opener;
        outside[at + 1] = restrictions;
        outside[at + 2] = constructs;
        opener = token;
        restrictions = 0;
        constructs = 0;
        if (depth > MAX_NESTING) {
            throw tooDeep(token);
        }
        return token;
    }

    void close(TokenKind closer) {
        expect(closer);
        int at = --depth * SAVED;
        opener = outside[at];
        restrictions = outside[at + 1];
        constructs = outside[at + 2];
    }

    /** Takes the comma before a list's next element, or its closer, and says whether an element follows. */
    boolean nextElement(TokenKind closer, boolean isFirst) {
        if (!isFirst && kind != closer && !eat(TokenKind.COMMA)) {
            throw expectedCommaOr(closer);
        }
        if (kind != closer) {
            return true;
        }
        close(closer);
        return false;
    }

    /** Starts a construct that may hold another of its kind. The first in a bracket is no further level. */
    void descend() {
        allConstructs++;
        if (++constructs > MAX_NESTING + 1 || allConstructs > MAX_CONSTRUCTS) {
            throw tooDeep(position);
        }
    }

    void ascend() {
        constructs--;
        allConstructs--;
    }

    boolean has(int any) {
        return (restrictions & any) != 0;
    }

    /** Adds restrictions, and returns the old ones for {@link #restore}. */
    int restrict(int added) {
        int old = restrictions;
        restrictions |= added;
        return old;
    }

    void restore(int old) {
        restrictions = old;
    }

    Mark mark() {
        return new Mark(position, depth, opener, restrictions, constructs, allConstructs);
    }

    /** Takes up the state that held at the mark, at the given token. */
    void resume(Mark mark, int token) {
        depth = mark.depth();
        opener = mark.opener();
        restrictions = mark.restrictions();
        constructs = mark.constructs();
        allConstructs = mark.allConstructs();
        moveTo(token);
    }

    private SyntaxFailure expected(TokenKind token) {
        return missing(token, "`" + token.spelling() + "`");
    }

    /** As {@link #expected(String)}, where a {@link Repair} may add a token of this kind. */
    SyntaxFailure missing(TokenKind wanted, String what) {
        return expected(what).wanting(wanted, position);
    }

    SyntaxFailure expected(String what) {
        return Diagnosis.unexpected(tokens, position, opener, what);
    }

    private SyntaxFailure expectedCommaOr(TokenKind closer) {
        TokenKind wanted = closer == TokenKind.GREATER && kind != TokenKind.NAME ? closer : TokenKind.COMMA;
        return missing(wanted, "`,` or `" + closer.spelling() + "`");
    }

    SyntaxFailure failure(int token, String reason) {
        return Diagnosis.at(tokens, token, reason);
    }

    private SyntaxFailure tooDeep(int token) {
        return failure(token, "nesting is too deep: the limit is " + MAX_NESTING + " levels");
    }
}
