package dev.orifmt.internal.syntax;

import dev.orifmt.internal.text.CompactText;

/** Splits any text into tokens and comments. What is not Ori becomes an {@link TokenKind#INVALID} token. */
public final class Lexer {
    private static final String CONFLICT_START = "<<<<<<<";

    private static final byte DELETE = 0x7F;

    private final byte[] text;
    private final int length;
    private final Tokens tokens;
    private final OpenBrackets brackets;
    private final int unclosedBacktick;
    private int at;
    private int flags;
    private boolean inConflict;

    private Lexer(CompactText source, int unclosedBacktick) {
        this.unclosedBacktick = unclosedBacktick;
        text = source.bytes();
        length = source.length();
        tokens = new Tokens(source, new Comments(source));
        brackets = new OpenBrackets(tokens);
    }

    public static Tokens tokenize(String source) {
        return tokenize(CompactText.of(source));
    }

    static Tokens tokenize(CompactText text) {
        return tokenize(text, -1);
    }

    /** Reads the backtick at the given offset, and the rest of its line, as one invalid token. */
    static Tokens tokenize(CompactText text, int unclosedBacktick) {
        Lexer lexer = new Lexer(text, unclosedBacktick);
        lexer.addTokens();
        return lexer.tokens;
    }

    private void addTokens() {
        UsualTokens usual = new UsualTokens(tokens, brackets);
        flags = Tokens.AFTER_LINE_BREAK;
        for (skipWhiteSpace(); at < length; skipWhiteSpace()) {
            int stop = usual.add(at, flags);
            if (stop > at) {
                at = stop;
                flags = 0;
                if (isWhiteSpace(text[at])) {
                    continue;
                }
            }
            addAny();
        }
        tokens.add(TokenKind.END_OF_FILE, at, at, flags);
    }

    private void addAny() {
        int start = at++;
        byte c = text[start];
        if (c == '/' && charAt(at) == '/') {
            comment(start);
            return;
        }
        boolean startsWord = Words.next(Words.START, c) != Words.ENDED && (c != 'b' || charAt(at) != '\'');
        TokenKind kind = startsWord ? word(c) : symbol(c, start);
        tokens.add(kind, start, at, flags);
        flags = 0;
    }

    /** Notes line ends in the flags of what follows. */
    private void skipWhiteSpace() {
        byte[] text = this.text;
        int i = at;
        for (; i < length; i++) {
            byte c = text[i];
            if (c == ' ') {
                continue;
            }
            if (c == '\n' || (c == '\r' && charAt(i + 1) != '\n')) {
                flags |= flags == 0 ? Tokens.AFTER_LINE_BREAK : Tokens.AFTER_BLANK_LINE;
            } else if (!isWhiteSpace(c)) {
                break;
            }
        }
        at = i;
    }

    private void comment(int start) {
        at = lineEnd(start + 2);
        tokens.comments().add(start, at, isBehindLeadingPipe() ? flags | Tokens.AFTER_LINE_BREAK : flags);
        flags = 0;
        skipWhiteSpace();
        if ((flags & Tokens.AFTER_BLANK_LINE) != 0) {
            tokens.comments().markBlankLineAfterLast();
        }
    }

    /** Whether the last token is a {@code |>} that starts its line, with no comment directly above it. */
    private boolean isBehindLeadingPipe() {
        int last = tokens.count() - 1;
        return last > 0
                && tokens.kind(last) == TokenKind.PIPE
                && tokens.startsLine(last)
                && !tokens.hasCommentBetween(last - 1, last);
    }

    private TokenKind word(byte first) {
        int state = Words.next(Words.START, first);
        for (int next; (next = Words.next(state, charAt(at))) != Words.ENDED; at++) {
            state = next;
        }
        return Words.kind(state);
    }

    private TokenKind symbol(byte c, int start) {
        return switch (c) {
            case '(' -> open(TokenKind.OPEN_PAREN);
            case '[' -> open(TokenKind.OPEN_BRACKET);
            case '{' -> open(TokenKind.OPEN_BRACE);
            case ')' -> close(TokenKind.OPEN_PAREN, TokenKind.CLOSE_PAREN);
            case ']' -> close(TokenKind.OPEN_BRACKET, TokenKind.CLOSE_BRACKET);
            case '}' ->
                brackets.unwindTo(TokenKind.TEMPLATE_HEAD)
                        ? templateText(false)
                        : close(TokenKind.OPEN_BRACE, TokenKind.CLOSE_BRACE);
            case '`' -> start == unclosedBacktick ? restOfLine() : templateText(true);
            case '"' -> string();
            case '\'' -> character();
            case 'b' -> {
                at++;
                yield character();
            }
            case ',' -> TokenKind.COMMA;
            case ';' -> TokenKind.SEMICOLON;
            case '#' -> TokenKind.HASH;
            case '~' -> TokenKind.TILDE;
            case ':' -> colon();
            case '.' -> dots();
            case '$' -> eat('$') ? TokenKind.INVALID : TokenKind.DOLLAR;
            case '?' -> eat('?') ? TokenKind.COALESCE : TokenKind.QUESTION;
            case '!' -> eat('=') ? TokenKind.NOT_EQUAL : TokenKind.BANG;
            case '-' -> eat('>') ? TokenKind.ARROW : orAssignment(TokenKind.MINUS);
            case '+' -> orAssignment(TokenKind.PLUS);
            case '/' -> orAssignment(TokenKind.SLASH);
            case '^' -> orAssignment(TokenKind.CARET);
            case '@' -> orAssignment(TokenKind.AT);
            case '*' -> orAssignment(eat('*') ? TokenKind.POWER : TokenKind.STAR);
            case '&' -> orAssignment(eat('&') ? TokenKind.AND : TokenKind.AMPERSAND);
            case '|' -> eat('>') ? TokenKind.PIPE : orAssignment(eat('|') ? TokenKind.OR : TokenKind.BAR);
            case '%' ->
                eat(">%") || eat("<>%") || eat("T>%") || eat("$%")
                        ? TokenKind.INVALID
                        : orAssignment(TokenKind.PERCENT);
            case '<', '=', '>' -> isConflictMarker(start) ? restOfLine() : comparison(c);
            default -> isDigit(c) ? number(start) : foreignCharacter();
        };
    }

    private TokenKind open(TokenKind kind) {
        brackets.open();
        return kind;
    }

    private TokenKind close(TokenKind opener, TokenKind closer) {
        brackets.close(opener);
        return closer;
    }

    private TokenKind orAssignment(TokenKind operator) {
        return eat('=') ? TokenKind.COMPOUND_ASSIGN : operator;
    }

    private TokenKind comparison(byte c) {
        if (c == '>') {
            return TokenKind.GREATER;
        }
        if (c == '=') {
            return eat('=') ? TokenKind.EQUAL : TokenKind.ASSIGN;
        }
        if (eat('<')) {
            return orAssignment(TokenKind.SHIFT_LEFT);
        }
        return eat('=') ? TokenKind.LESS_EQUAL : TokenKind.LESS;
    }

    private boolean isConflictMarker(int start) {
        if ((flags & Tokens.AFTER_LINE_BREAK) == 0) {
            return false;
        }
        inConflict |= hasAt(start, CONFLICT_START);
        return inConflict && (hasAt(start, CONFLICT_START) || hasAt(start, "=======") || hasAt(start, ">>>>>>>"));
    }

    private TokenKind colon() {
        if (!brackets.isDirectlyInInterpolation()) {
            return eat(':') ? TokenKind.DOUBLE_COLON : TokenKind.COLON;
        }
        while (at < length && text[at] != '}' && !isLineEnd(text[at])) {
            at++;
        }
        return TokenKind.FORMAT_SPEC;
    }

    private TokenKind dots() {
        if (!eat('.')) {
            return TokenKind.DOT;
        }
        if (eat('.')) {
            return TokenKind.ELLIPSIS;
        }
        return eat('=') ? TokenKind.RANGE_INCLUSIVE : TokenKind.RANGE;
    }

    private TokenKind number(int start) {
        skipWord();
        if (charAt(at) == '.' && isDigit(charAt(at + 1))) {
            at++;
            skipWord();
        }
        boolean hexadecimal = (charAt(start + 1) | 0x20) == 'x';
        boolean signFollows = charAt(at) == '+' || charAt(at) == '-';
        if (signFollows && !hexadecimal && (text[at - 1] | 0x20) == 'e' && isDigit(charAt(at + 1))) {
            at++;
            skipWord();
        }
        return TokenKind.NUMBER;
    }

    private TokenKind string() {
        while (at < length && !isLineEnd(text[at])) {
            byte c = literalCharacter();
            if (c == '"') {
                return TokenKind.STRING;
            }
            if (c == '\\' && at < length && !isLineEnd(text[at])) {
                literalCharacter();
            }
        }
        return TokenKind.INVALID;
    }

    private TokenKind character() {
        boolean escaped = eat('\\');
        if (at == length || isLineEnd(text[at]) || (!escaped && eat('\''))) {
            return TokenKind.INVALID;
        }
        literalCharacter();
        skipLowSurrogate();
        if (escaped) {
            boolean braced = eat('{');
            skipWord();
            if (braced) {
                eat('}');
            }
        }
        return eat('\'') ? TokenKind.CHARACTER : TokenKind.INVALID;
    }

    /** Reads a template's text up to its next interpolation or its end. */
    private TokenKind templateText(boolean first) {
        while (at < length) {
            byte c = literalCharacter();
            if (c == '\\' && at < length) {
                literalCharacter();
            } else if (c == '`') {
                return first ? TokenKind.TEMPLATE : close(TokenKind.TEMPLATE_HEAD, TokenKind.TEMPLATE_TAIL);
            } else if (c == '{' && !eat('{')) {
                return first ? open(TokenKind.TEMPLATE_HEAD) : TokenKind.TEMPLATE_MIDDLE;
            }
        }
        tokens.markEndInTemplate();
        return TokenKind.INVALID;
    }

    private byte literalCharacter() {
        byte c = text[at++];
        if (c < ' ' || c == DELETE) {
            flags |= Tokens.NOT_PLAIN;
        }
        return c;
    }

    private TokenKind foreignCharacter() {
        skipLowSurrogate();
        return TokenKind.INVALID;
    }

    private void skipLowSurrogate() {
        CompactText source = tokens.characters();
        if (at < length && Character.isSurrogatePair(source.charAt(at - 1), source.charAt(at))) {
            at++;
        }
    }

    private TokenKind restOfLine() {
        at = lineEnd(at);
        return TokenKind.INVALID;
    }

    private int lineEnd(int from) {
        byte[] text = this.text;
        int i = from;
        // One branch for four bytes: a difference is negative for any that may end a line.
        while (i < length - 3
                && ((text[i] - ' ') | (text[i + 1] - ' ') | (text[i + 2] - ' ') | (text[i + 3] - ' ')) >= 0) {
            i += 4;
        }
        for (; i < length; i++) {
            if (isLineEnd(text[i])) {
                return i;
            }
        }
        return length;
    }

    private void skipWord() {
        byte[] text = this.text;
        int i = at;
        while (i < length && Words.isPart(text[i])) {
            i++;
        }
        at = i;
    }

    private boolean eat(char expected) {
        boolean found = charAt(at) == expected;
        if (found) {
            at++;
        }
        return found;
    }

    private boolean eat(String expected) {
        boolean found = hasAt(at, expected);
        if (found) {
            at += expected.length();
        }
        return found;
    }

    private boolean hasAt(int offset, String expected) {
        return offset + expected.length() <= length && Tokens.spells(text, offset, expected);
    }

    private byte charAt(int offset) {
        return offset < length ? text[offset] : 0;
    }

    private static boolean isLineEnd(byte c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isDigit(byte c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWhiteSpace(byte c) {
        return c == ' ' || c == '\t' || isLineEnd(c);
    }
}
