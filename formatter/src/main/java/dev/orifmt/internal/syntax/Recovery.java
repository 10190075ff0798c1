package dev.orifmt.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** Records a syntax error and finds the statement or declaration at which parsing can go on. */
final class Recovery {
    private final Cursor cursor;
    private final Tokens tokens;
    private final Lookahead lookahead;
    private final List<SyntaxFailure> failures = new ArrayList<>();

    Recovery(Cursor cursor, Lookahead lookahead) {
        this.cursor = cursor;
        this.lookahead = lookahead;
        tokens = cursor.tokens;
    }

    List<SyntaxFailure> failures() {
        return failures;
    }

    List<ParseError> errors() {
        List<ParseError> errors = new ArrayList<>();
        for (SyntaxFailure failure : failures) {
            errors.add(failure.error());
        }
        if (errors.size() > 1) {
            errors.sort(ParseError.IN_SOURCE_ORDER);
        }
        return errors;
    }

    int count() {
        return failures.size();
    }

    void forgetFrom(int count) {
        failures.subList(count, failures.size()).clear();
    }

    /**
     * Skips a broken statement of the block that ends at {@code closer}. Where the block's extent is in doubt, leaves
     * the failure to the declaration.
     */
    Part.Statement skipStatement(SyntaxFailure failure, Cursor.Mark block, int first, int closer) {
        int failedAt = cursor.position();
        if (closer == Tokens.NONE || failedAt > closer || lookahead.startsSignature(failedAt)) {
            throw failure;
        }
        int end = first;
        while (end < closer && (end < failedAt || tokens.kind(end) != TokenKind.SEMICOLON)) {
            end = tokens.afterBracket(end);
        }
        end = Math.min(end + 1, closer);
        failures.add(failure);
        cursor.resume(block, end);
        return new Part.Statement(first, end, new Expr.Broken(first, end));
    }

    /** Finds the end of a broken declaration. In a trait, impl or extern block, {@code limit} is the closing brace. */
    int skipItem(SyntaxFailure failure, int first, int limit) {
        int failedAt = cursor.position();
        if (limit == Tokens.NONE || failedAt > limit) {
            throw failure;
        }
        int end = first;
        int bracketsEnd = first;
        do {
            bracketsEnd = Math.max(bracketsEnd, tokens.afterBracket(end));
            end++;
        } while (end < limit && (end < failedAt || !startsNextItem(end, end >= bracketsEnd)));
        failures.add(failure);
        return end;
    }

    private boolean startsNextItem(int token, boolean outsideBrackets) {
        if (!Lookahead.startsItem(tokens, token)) {
            return false;
        }
        TokenKind kind = tokens.kind(token);
        TokenKind previous = tokens.kind(token - 1);
        boolean afterEnd = previous == TokenKind.SEMICOLON || previous == TokenKind.CLOSE_BRACE;
        if (kind == TokenKind.LET || kind == TokenKind.DOLLAR || kind == TokenKind.HASH) {
            // These also start statements, so only the margin tells them apart.
            return outsideBrackets && isAtMargin(token);
        }
        return outsideBrackets
                ? afterEnd || tokens.startsLine(token)
                : isAtMargin(token) && lookahead.startsSignature(token);
    }

    private boolean isAtMargin(int token) {
        char before = tokens.characters().charAt(tokens.start(token) - 1);
        return before == '\n' || before == '\r';
    }
}
