package dev.orifmt.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Words syntax errors: finds the likely cause, and the place that shows it best. */
final class Diagnosis {
    private static final int LONGEST_QUOTE = 30;

    private Diagnosis() {}

    static SyntaxFailure at(Tokens tokens, int token, String reason) {
        if (tokens.kind(token) == TokenKind.END_OF_FILE && token > 0) {
            return new SyntaxFailure(tokens.end(token - 1), tokens.end(token - 1), reason);
        }
        boolean endsInterpolation =
                tokens.kind(token) == TokenKind.TEMPLATE_MIDDLE || tokens.kind(token) == TokenKind.TEMPLATE_TAIL;
        return new SyntaxFailure(
                tokens.start(token), endsInterpolation ? tokens.start(token) + 1 : tokens.end(token), reason);
    }

    /** The failure for a token that is not what the grammar wants, inside the given bracket. */
    static SyntaxFailure unexpected(Tokens tokens, int token, int opener, String expected) {
        TokenKind kind = tokens.kind(token);
        if (kind == TokenKind.INVALID) {
            return invalid(tokens, token);
        }
        if (kind == TokenKind.ASSIGN
                && tokens.kind(token + 1) == TokenKind.GREATER
                && tokens.touchesPrevious(token + 1)) {
            return new SyntaxFailure(
                    tokens.start(token),
                    tokens.end(token + 1),
                    "expected " + expected + ", found `=>`: Ori's arrow is `->`");
        }
        SyntaxFailure habit = foreignHabit(tokens, token);
        if (habit != null) {
            return habit;
        }
        String reason = "expected " + expected + ", found " + describe(tokens, token);
        boolean endsSomething = kind == TokenKind.SEMICOLON
                || kind == TokenKind.END_OF_FILE
                || kind.isCloser()
                || (tokens.startsLine(token) && Lookahead.startsItem(tokens, token));
        if (endsSomething
                && opener != Tokens.NONE
                && tokens.kind(opener).isOpener()
                && tokens.closer(opener) == Tokens.NONE) {
            return at(tokens, opener, "this " + describe(tokens, opener) + " is never closed: " + reason);
        }
        SyntaxFailure unfinished = unfinishedLine(tokens, token, expected);
        return unfinished != null ? unfinished : at(tokens, token, reason);
    }

    /** Blames a line that stops short, as at {@code x |>}, and not the sound declaration or {@code let} below it. */
    private static @Nullable SyntaxFailure unfinishedLine(Tokens tokens, int token, String expected) {
        // A keyword may follow a dot, so the parser fails only at the word after it.
        boolean tookKeyword = token > 1 && tokens.kind(token - 2) == TokenKind.DOT && opensItemLine(tokens, token - 1);
        int last = tookKeyword ? token - 2 : token - 1;
        if (last < 0 || !opensItemLine(tokens, last + 1) || !Repair.wantsOperand(tokens.kind(last))) {
            return null;
        }
        String wanted = tookKeyword ? "a field or method name" : expected;
        return at(tokens, last, "expected " + wanted + " after this " + describe(tokens, last));
    }

    private static boolean opensItemLine(Tokens tokens, int token) {
        return tokens.startsLine(token) && Lookahead.startsItem(tokens, token);
    }

    /** {@code |>? parse} or {@code |> ?parse}, with the question mark at the token. */
    static SyntaxFailure questionBeforeStep(Tokens tokens, int question) {
        StringBuilder step = new StringBuilder();
        int next = question + 1;
        while (step.length() < LONGEST_QUOTE
                && (tokens.kind(next) == TokenKind.DOT
                        || (tokens.kind(next).isWord()
                                && (next == question + 1 || tokens.kind(next - 1) == TokenKind.DOT)))) {
            step.append(tokens.text(next++));
        }
        if (step.length() == 0) {
            step.append("step");
        } else if (tokens.kind(next) == TokenKind.OPEN_PAREN) {
            step.append(tokens.kind(next + 1) == TokenKind.CLOSE_PAREN ? "()" : "(...)");
        }
        return at(tokens, question, "`?` goes after the step in Ori: write `|> " + step + "?`");
    }

    /** Code at the top level that starts no declaration. People try a chain by itself, so that gets a way out. */
    static SyntaxFailure notADeclaration(Tokens tokens, int first) {
        SyntaxFailure failure = unexpected(tokens, first, Tokens.NONE, "a declaration");
        if (!tokens.kind(first).startsExpression() || foreignHabit(tokens, first) != null) {
            return failure;
        }
        int token = first;
        do {
            token = tokens.afterBracket(token);
        } while (tokens.kind(token) != TokenKind.PIPE && !endsStatement(tokens, token));
        return tokens.kind(token) != TokenKind.PIPE
                ? failure
                : at(
                        tokens,
                        first,
                        failure.error().message()
                                + ": put the chain in a function, as in `@main () -> void = { x |> f; }`");
    }

    private static boolean endsStatement(Tokens tokens, int token) {
        TokenKind kind = tokens.kind(token);
        return kind == TokenKind.SEMICOLON
                || kind == TokenKind.END_OF_FILE
                || (Lookahead.startsItem(tokens, token) && (kind != TokenKind.DOLLAR || tokens.startsLine(token)));
    }

    /** A function's body starts at the token, on a line below a signature that has no {@code =}. */
    static SyntaxFailure missingEquals(Tokens tokens, int token, String expected) {
        int signatureEnd = tokens.end(token - 1);
        return new SyntaxFailure(
                signatureEnd,
                signatureEnd,
                "expected " + expected + " after the signature, found " + describe(tokens, token));
    }

    static SyntaxFailure dotPlaceholder(Tokens tokens, int dot) {
        return at(
                tokens,
                dot,
                "`.` is magrittr's placeholder; Ori's pipe fills the one parameter that is left out: write `x |> f(k: 2)`");
    }

    static SyntaxFailure unclosedTemplate(Tokens tokens, int head) {
        int start = tokens.start(head);
        return new SyntaxFailure(start, start + 1, "this template, or an interpolation in it, is never closed");
    }

    /** What people bring along from other languages. */
    private static @Nullable SyntaxFailure foreignHabit(Tokens tokens, int token) {
        int previous = Math.max(0, token - 1);
        if (tokens.isName(previous, "return") && tokens.kind(token).startsExpression()) {
            return at(tokens, previous, "Ori has no `return`: a block's last expression is its value");
        }
        if (token > 1 && tokens.isName(previous, "mut") && tokens.kind(token - 2) == TokenKind.LET) {
            return at(tokens, previous, "Ori has no `mut`: `let x` can change, and `let $x` cannot");
        }
        int slash = tokens.kind(token) == TokenKind.SLASH ? token : previous;
        boolean starFollows = tokens.kind(slash + 1) == TokenKind.STAR || tokens.kind(slash + 1) == TokenKind.POWER;
        if (tokens.kind(slash) == TokenKind.SLASH && starFollows && tokens.touchesPrevious(slash + 1)) {
            return new SyntaxFailure(tokens.start(slash), tokens.end(slash + 1), "Ori has no block comments: use `//`");
        }
        return null;
    }

    private static SyntaxFailure invalid(Tokens tokens, int token) {
        String text = tokens.text(token);
        return switch (text.charAt(0)) {
            case '"' -> at(tokens, token, "this string is never closed: expected `\"` before the end of the line");
            case '\'', 'b' ->
                at(tokens, token, "expected one character between single quotes; a string takes double quotes");
            case '`', '}' -> unclosedTemplate(tokens, token);
            case '%' -> at(tokens, token, "`" + text + "` is magrittr's pipe; Ori's is `|>`: write `x |> f(k: 2)`");
            case '$' ->
                at(
                        tokens,
                        token,
                        "`$$` is Hack's placeholder; Ori's pipe fills the one parameter that is left out: write `x |> f(k: 2)`");
            case '<', '=', '>' -> at(tokens, token, "merge conflict marker: resolve the conflict first");
            default -> at(tokens, token, ForeignCharacters.explain(text.codePointAt(0)));
        };
    }

    private static String describe(Tokens tokens, int token) {
        return switch (tokens.kind(token)) {
            case END_OF_FILE -> "the end of the file";
            case STRING -> "a string";
            case CHARACTER -> "a character";
            case TEMPLATE, TEMPLATE_HEAD -> "a template";
            case TEMPLATE_MIDDLE, TEMPLATE_TAIL -> "`}`";
            case FORMAT_SPEC -> "`:`";
            default -> {
                String text = tokens.text(token);
                yield "`" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "`";
            }
        };
    }
}
