package dev.orifmt.internal.syntax;

/**
 * Completes half-typed code for an editor. It adds the tokens that are missing, and parses again: {@code x |> } gains a
 * name, and {@code f(a: 1, } a parenthesis. The nodes then have their usual shape, so their readers need no special case.
 */
final class Repair {
    // A round adds one token to each broken statement. `if x` needs three: `then`, a name and `;`.
    private static final int MOST_ROUNDS = 8;

    private final Tokens tokens;
    private final int[] margins;
    private final TokenPatch patch;

    private Repair(Tokens tokens) {
        this.tokens = tokens;
        margins = Margins.ofLines(tokens);
        patch = new TokenPatch(tokens);
    }

    /** Takes tokens in which no template has swallowed the code below it. */
    static Tokens of(Tokens broken) {
        Tokens tokens = new Repair(broken).byIndentation();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Repair repair = new Repair(tokens);
            for (SyntaxFailure failure : new ElementReader(tokens).readFailures()) {
                repair.addWhatIsWanted(failure);
            }
            if (repair.patch.isEmpty()) {
                break;
            }
            tokens = repair.patch.apply();
        }
        return tokens;
    }

    /** Mends what the parser would notice too late, after it has taken the code below for part of the broken line. */
    private Tokens byIndentation() {
        patch.readInvalidTextAsNames();
        for (int token = 1; token < tokens.count(); token++) {
            addOperandAtLineEnd(tokens.kind(token - 1), token);
        }
        MissingClosers.addTo(patch, tokens, margins);
        return patch.apply();
    }

    /** Ends a line such as {@code x.} or {@code x |>}, if the line below does not look like its rest. */
    private void addOperandAtLineEnd(TokenKind last, int next) {
        // An `impl` would pass for the next of some type arguments.
        boolean isUnfinished = wantsOperand(last) || (last == TokenKind.COMMA && tokens.kind(next) == TokenKind.IMPL);
        if (!tokens.startsLine(next) || margins[next] > margins[next - 1] || !isUnfinished) {
            return;
        }
        // A `$name` on a continued line is more likely the operand than a constant.
        boolean startsItem =
                Lookahead.startsItem(tokens, next) && (tokens.kind(next) != TokenKind.DOLLAR || margins[next] == 0);
        if (startsItem || last == TokenKind.DOT || (last == TokenKind.PIPE && margins[next] < margins[next - 1])) {
            patch.insertBefore(next, TokenKind.NAME);
        }
    }

    static boolean wantsOperand(TokenKind kind) {
        return switch (kind) {
            case DOT, ARROW, THEN, ELSE, DO, YIELD, IN, IF, MATCH -> true;
            // These may end a type, or an open range.
            case GREATER, RANGE, RANGE_INCLUSIVE -> false;
            default -> Precedence.of(kind) != Precedence.NONE;
        };
    }

    private void addWhatIsWanted(SyntaxFailure failure) {
        TokenKind wanted = failure.wanted();
        int token = failure.token();
        TokenKind found = tokens.kind(token);
        if (wanted == null || wanted.isOpener() || wanted.isCloser() || wanted == TokenKind.AT) {
            return;
        }
        if (found == TokenKind.DOT && tokens.kind(token - 1) == TokenKind.PIPE) {
            patch.insertBefore(token + 1, TokenKind.NAME);
            return;
        }
        boolean separates = wanted == TokenKind.SEMICOLON || wanted == TokenKind.COMMA;
        // A separator helps only if something can follow it.
        if (!separates || found.startsExpression() || Lookahead.startsItem(tokens, token)) {
            patch.insertBefore(token, wanted);
            addOperandAtLineEnd(wanted, token);
        }
        if (wanted == TokenKind.NAME && found == TokenKind.AT && tokens.startsLine(token)) {
            // The name and the next function would otherwise read as a product.
            patch.insertBefore(token, TokenKind.SEMICOLON);
        }
    }
}
