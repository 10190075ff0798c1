package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import java.util.OptionalInt;

/**
 * Tells how far the formatter would indent a line that is being typed. Such code rarely parses, so this reads only the
 * line's first token and the tokens before it.
 */
public final class Indenter {
    private static final int LEVEL = 4;
    private static final List<String> CONTINUING_NAMES = List.of("pre", "post", "by");

    private final Tokens tokens;
    private final OpenItem item;

    private Indenter(Tokens tokens, int next) {
        this.tokens = tokens;
        item = new OpenItem(tokens, next);
    }

    /** The number of spaces for a line, counted from 1. There is none inside a literal, or where formatting is off. */
    public static OptionalInt columns(SyntaxTree tree, int line) {
        Tokens tokens = tree.tokens();
        int start = tree.lines().lineStart(line);
        int next = firstTokenFrom(tokens, start);
        if (isInTemplate(tokens, next, start) || isOptedOut(tokens, next, start)) {
            return OptionalInt.empty();
        }
        Indenter indenter = new Indenter(tokens, next);
        boolean hasCode =
                next < tokens.count() - 1 && tokens.start(next) < tree.lines().lineEnd(line);
        return OptionalInt.of(hasCode ? indenter.ofLineStartingWith(next) : indenter.ofEmptyLine());
    }

    private static int firstTokenFrom(Tokens tokens, int offset) {
        int low = 0;
        for (int high = tokens.count() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (tokens.start(middle) >= offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static boolean isInTemplate(Tokens tokens, int next, int lineStart) {
        // Only a template's text reaches the start of another line.
        return (next > 0 && tokens.end(next - 1) >= lineStart)
                || tokens.kind(next) == TokenKind.TEMPLATE_MIDDLE
                || tokens.kind(next) == TokenKind.TEMPLATE_TAIL;
    }

    private static boolean isOptedOut(Tokens tokens, int next, int offset) {
        boolean isOff = false;
        for (Directive directive : tokens.comments().directives()) {
            if (directive.start() >= offset) {
                break;
            }
            int covered = tokens.tokenAfterComment(directive.comment());
            if (directive.kind() == Directive.Kind.ON) {
                isOff = false;
            } else if (directive.kind() == Directive.Kind.OFF) {
                isOff |= reaches(tokens, covered, next, false);
            } else if (directive.kind() == Directive.Kind.SKIP
                    && tokens.comments().startsLine(directive.comment())
                    && reaches(tokens, covered, next, true)) {
                return true;
            }
        }
        return isOff;
    }

    /** Whether the block or list that holds one token, or only its item, goes on to another. */
    private static boolean reaches(Tokens tokens, int from, int to, boolean itemOnly) {
        for (int token = from; token < to; token++) {
            TokenKind kind = tokens.kind(token);
            if (kind.isCloser() || (itemOnly && OpenItem.endsItem(tokens, token))) {
                return false;
            }
            if (kind.isOpener()) {
                token = tokens.closer(token) == Tokens.NONE ? to : tokens.closer(token);
                if (itemOnly && token < to && OpenItem.startsDeclaration(tokens, token + 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int ofLineStartingWith(int token) {
        TokenKind kind = tokens.kind(token);
        if (kind.isCloser()) {
            return Math.max(0, ofNewItem() - LEVEL);
        }
        if (item.isEmpty() || item.isAttribute() || OpenItem.startsDeclaration(tokens, token)) {
            return ofNewItem();
        }
        if (item.endsInOperand() && CONTINUING_NAMES.contains(tokens.text(token))) {
            return indent(item.first()) + LEVEL;
        }
        return switch (kind) {
            case PIPE -> ofStep();
            case DOT, QUESTION, AS -> indent(item.operandStart(Precedence.POWER)) + LEVEL;
            case THEN, ELSE -> ofBranch(kind);
            case DO, YIELD, FOR, IF, IN -> ofClause(token);
            case ASSIGN -> indent(item.first());
            case BAR -> item.isTypeDeclaration() ? indent(item.first()) + LEVEL : ofOperator(kind);
            default -> Precedence.of(kind) != Precedence.NONE && item.endsInOperand() ? ofOperator(kind) : ofOperand();
        };
    }

    /** The best guess at what the user types next. */
    private int ofEmptyLine() {
        if (item.isEmpty() || item.isAttribute() || (item.isDeclaration() && item.endsWith(TokenKind.CLOSE_BRACE))) {
            return ofNewItem();
        }
        if (!item.endsInOperand()) {
            return ofOperand();
        }
        int lastLine = item.lastLineStart();
        if (lastLine != item.first()) {
            return tokens.kind(lastLine) == TokenKind.PIPE ? ofStep() : indent(lastLine);
        }
        // Without its `;`, such an item can only go on.
        boolean goesOn = item.isDeclaration() || tokens.kind(item.first()) == TokenKind.LET;
        return indent(lastLine) + (goesOn ? LEVEL : 0);
    }

    private int ofNewItem() {
        return item.opener() == Tokens.NONE ? 0 : indent(item.opener()) + LEVEL;
    }

    private int ofOperand() {
        boolean isVariant = item.isTypeDeclaration() && item.endsWith(TokenKind.BAR);
        if (isVariant || (item.isDeclaration() && item.endsWith(TokenKind.ASSIGN))) {
            return indent(item.first()) + LEVEL;
        }
        if (item.endsInOperand()) {
            // The item before lacks its separator.
            return ofNewItem();
        }
        return indent(item.lastLineStart()) + LEVEL;
    }

    private int ofStep() {
        int head = item.operandStart(Precedence.ASSIGNMENT);
        boolean isBody = item.isDeclaration() && tokens.startsLine(head) && tokens.kind(head - 1) == TokenKind.ASSIGN;
        return indent(head) + (isBody ? 0 : LEVEL);
    }

    private int ofOperator(TokenKind kind) {
        return indent(item.operandStart(Precedence.of(kind))) + LEVEL;
    }

    private int ofBranch(TokenKind kind) {
        int keyword = item.openIf(kind == TokenKind.ELSE);
        if (keyword == Tokens.NONE) {
            return ofEmptyLine();
        }
        return indent(keyword) + (tokens.startsLine(keyword) || item.endsInStackedBlock() ? 0 : LEVEL);
    }

    private int ofClause(int token) {
        int keyword = item.endsInOperand() ? item.openLoop() : Tokens.NONE;
        if (keyword == Tokens.NONE) {
            return ofOperand();
        }
        return indent(keyword) + (tokens.kind(token + 1) == TokenKind.OPEN_BRACE ? 0 : LEVEL);
    }

    /** The indentation of the line that holds a token. */
    private int indent(int token) {
        int first = token;
        while (!tokens.startsLine(first)) {
            first--;
        }
        int columns = 0;
        for (int at = tokens.start(first) - 1; at >= 0; at--) {
            char c = tokens.characters().charAt(at);
            if (c != ' ' && c != '\t') {
                break;
            }
            columns += c == '\t' ? LEVEL : 1;
        }
        return columns;
    }
}
