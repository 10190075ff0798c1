package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * The declaration, statement, arm or entry that is unfinished at some token. It is found by reading backwards, so a
 * mistake in an earlier declaration does not matter.
 */
final class OpenItem {
    private final Tokens tokens;
    /** The item's tokens, last first, without those between its brackets. */
    private final List<Integer> backwards = new ArrayList<>();

    private int opener = Tokens.NONE;

    OpenItem(Tokens tokens, int next) {
        this.tokens = tokens;
        boolean isInItem = true;
        int depth = 0;
        for (int token = next - 1; token >= 0; token--) {
            TokenKind kind = tokens.kind(token);
            if (kind.isOpener() && --depth < 0) {
                opener = token;
                return;
            }
            if (depth == 0) {
                isInItem &= !endsItem(tokens, token);
                if (isInItem) {
                    backwards.add(token);
                }
                isInItem &= !startsDeclaration(tokens, token);
            }
            if (kind.isCloser() || kind == TokenKind.TEMPLATE_TAIL) {
                depth++;
            }
            if (startsDeclaration(tokens, token) && kind != TokenKind.LET && isAtMargin(token)) {
                return;
            }
        }
    }

    /** A comma within a line may be that of {@code Result<T, E>}. */
    static boolean endsItem(Tokens tokens, int token) {
        TokenKind kind = tokens.kind(token);
        return kind == TokenKind.SEMICOLON
                || (kind == TokenKind.COMMA
                        && (tokens.startsLine(token + 1)
                                || tokens.kind(token + 1).isCloser()));
    }

    static boolean startsDeclaration(Tokens tokens, int token) {
        return tokens.startsLine(token)
                && switch (tokens.kind(token)) {
                    case AT, HASH -> tokens.touchesPrevious(token + 1);
                    case PUB, TYPE, USE, IMPL, TRAIT, EXTEND, EXTENSION, EXTERN, DEF, LET -> true;
                    default -> false;
                };
    }

    /** The bracket that holds the item, or {@link Tokens#NONE} at the top level. */
    int opener() {
        return opener;
    }

    boolean isEmpty() {
        return backwards.isEmpty();
    }

    int first() {
        return backwards.get(backwards.size() - 1);
    }

    int last() {
        return backwards.get(0);
    }

    /** The last of its tokens that starts a line, closing brackets aside; or else its first. */
    int lastLineStart() {
        for (int token : backwards) {
            if (tokens.startsLine(token) && !tokens.kind(token).isCloser()) {
                return token;
            }
        }
        return first();
    }

    boolean isDeclaration() {
        return opener == Tokens.NONE || (tokens.kind(first()) != TokenKind.LET && startsDeclaration(tokens, first()));
    }

    boolean isTypeDeclaration() {
        return tokens.kind(tokens.kind(first()) == TokenKind.PUB ? first() + 1 : first()) == TokenKind.TYPE;
    }

    boolean isAttribute() {
        return tokens.kind(first()) == TokenKind.HASH && lastLineStart() == first();
    }

    boolean endsWith(TokenKind kind) {
        return tokens.kind(last()) == kind;
    }

    boolean endsInStackedBlock() {
        return endsWith(TokenKind.CLOSE_BRACE) && tokens.startsLine(last());
    }

    boolean endsInOperand() {
        TokenKind kind = tokens.kind(last());
        return switch (kind) {
            case NAME, SELF, SELF_TYPE, VOID, TEMPLATE, TEMPLATE_TAIL, QUESTION, HASH, GREATER, BREAK, CONTINUE -> true;
            default -> kind.isLiteral() || kind.isCloser();
        };
    }

    /** The start of the expression at the item's end that holds no operator looser than this. */
    int operandStart(Precedence level) {
        for (int i = 1; i < backwards.size(); i++) {
            int token = backwards.get(i);
            Precedence operator = Precedence.of(tokens.kind(token));
            // Within a line, the expression starts on the same line whichever side of an operator is taken.
            boolean isLooser = operator == Precedence.ASSIGNMENT
                    || (operator != Precedence.NONE
                            && (level == Precedence.POWER || level.isTighterThan(operator))
                            && tokens.startsLine(token));
            if (isLooser || precedesExpression(tokens.kind(token))) {
                return backwards.get(i - 1);
            }
        }
        return first();
    }

    /** The {@code if} that a {@code then} or {@code else} would belong to, or the first of its {@code else if} chain. */
    int openIf(boolean forElse) {
        int closed = 0;
        for (int token : backwards) {
            TokenKind kind = tokens.kind(token);
            if (kind == (forElse ? TokenKind.ELSE : TokenKind.THEN)) {
                closed++;
            } else if (kind == TokenKind.IF && closed > 0) {
                closed--;
            } else if (kind == TokenKind.IF) {
                return tokens.kind(Math.max(0, token - 1)) == TokenKind.ELSE && tokens.startsLine(token - 1)
                        ? token - 1
                        : token;
            }
        }
        return Tokens.NONE;
    }

    /** The {@code for}, {@code while} or {@code with} whose clauses are being typed. */
    int openLoop() {
        int found = Tokens.NONE;
        for (int token : backwards) {
            switch (tokens.kind(token)) {
                case FOR, WHILE, WITH -> found = token;
                case DO, YIELD, THEN, ELSE, ARROW -> {
                    if (found != Tokens.NONE) {
                        return found;
                    }
                }
                default -> {}
            }
        }
        return found;
    }

    private static boolean precedesExpression(TokenKind kind) {
        return switch (kind) {
            case ARROW, COLON, IF, THEN, ELSE, WHILE, IN, DO, YIELD -> true;
            default -> false;
        };
    }

    private boolean isAtMargin(int token) {
        int start = tokens.start(token);
        return start == 0 || "\r\n".indexOf(tokens.characters().charAt(start - 1)) >= 0;
    }
}
