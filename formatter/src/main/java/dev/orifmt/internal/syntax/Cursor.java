package dev.orifmt.internal.syntax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    /** The state inside one bracket. */
    static final class Scope {
        private final @Nullable Scope outer;
        private final int opener;
        private final int depth;
        private final int constructsOutside;
        private int restrictions;
        private int constructs;

        private Scope(@Nullable Scope outer, int opener) {
            this.outer = outer;
            this.opener = opener;
            depth = outer == null ? 0 : outer.depth + 1;
            constructsOutside = outer == null ? 0 : outer.constructsOutside + outer.constructs;
        }
    }

    /** A place to come back to after a failure. */
    record Mark(int position, Scope scope, int restrictions, int constructs) {}

    final Tokens tokens;
    private int position;
    private TokenKind kind;
    private Scope scope = new Scope(null, Tokens.NONE);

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
            throw expected("`" + expected.spelling() + "`");
        }
        return advance();
    }

    int expect(TokenKind expected, String what) {
        if (kind != expected) {
            throw expected(what);
        }
        return advance();
    }

    /** Takes a name, or a keyword that serves as one. */
    int expectWord(String what) {
        if (!kind.isWord()) {
            throw expected(what);
        }
        return advance();
    }

    /** Takes an opening bracket. No restriction from outside holds in it. */
    int open(TokenKind opener) {
        int token = expect(opener);
        scope = new Scope(scope, token);
        if (scope.depth > MAX_NESTING) {
            throw tooDeep(token);
        }
        return token;
    }

    void close(TokenKind closer) {
        expect(closer);
        scope = Objects.requireNonNull(scope.outer);
    }

    /** Takes the comma before a list's next element, or its closer, and says whether an element follows. */
    boolean nextElement(TokenKind closer, boolean isFirst) {
        if (!isFirst && kind != closer && !eat(TokenKind.COMMA)) {
            throw expected("`,` or `" + closer.spelling() + "`");
        }
        if (kind != closer) {
            return true;
        }
        close(closer);
        return false;
    }

    /** Starts a construct that may hold another of its kind. The first in a bracket is no further level. */
    void descend() {
        int constructs = ++scope.constructs;
        if (constructs > MAX_NESTING + 1 || constructs + scope.constructsOutside > MAX_CONSTRUCTS) {
            throw tooDeep(position);
        }
    }

    void ascend() {
        scope.constructs--;
    }

    boolean has(int restrictions) {
        return (scope.restrictions & restrictions) != 0;
    }

    /** Adds restrictions, and returns the old ones for {@link #restore}. */
    int restrict(int restrictions) {
        int old = scope.restrictions;
        scope.restrictions |= restrictions;
        return old;
    }

    void restore(int restrictions) {
        scope.restrictions = restrictions;
    }

    Mark mark() {
        return new Mark(position, scope, scope.restrictions, scope.constructs);
    }

    /** Takes up the state that held at the mark, at the given token. */
    void resume(Mark mark, int token) {
        scope = mark.scope();
        scope.restrictions = mark.restrictions();
        scope.constructs = mark.constructs();
        moveTo(token);
    }

    SyntaxFailure expected(String what) {
        return Diagnosis.unexpected(tokens, position, scope.opener, what);
    }

    SyntaxFailure failure(int token, String reason) {
        return Diagnosis.at(tokens, token, reason);
    }

    private SyntaxFailure tooDeep(int token) {
        return failure(token, "nesting is too deep: the limit is " + MAX_NESTING + " levels");
    }
}
