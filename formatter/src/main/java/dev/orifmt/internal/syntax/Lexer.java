package dev.orifmt.internal.syntax;

import dev.orifmt.internal.text.CompactText;

/** Splits any text into tokens and comments. What is not Ori becomes an {@link TokenKind#INVALID} token. */
public final class Lexer {
    private static final String CONFLICT_START = "<<<<<<<";

    private static final byte DELETE = 0x7F;
    private static final boolean[] WORD_PARTS = new boolean[256];

    static {
        for (char c = 0; c < 0x80; c++) {
            WORD_PARTS[c] = Character.isLetterOrDigit(c) || c == '_';
        }
    }

    private final byte[] text;
    private final int length;
    private final Tokens tokens;
    private final OpenBrackets brackets;
    private int at;
    private int flags;
    private boolean inConflict;

    private Lexer(CompactText source) {
        text = source.bytes();
        length = source.length();
        tokens = new Tokens(source);
        brackets = new OpenBrackets(tokens);
    }

    public static Tokens tokenize(String source) {
        return tokenize(CompactText.of(source));
    }

    static Tokens tokenize(CompactText text) {
        Lexer lexer = new Lexer(text);
        lexer.addTokens();
        return lexer.tokens;
    }

    // The hottest loop of the program, so white space and words are handled right here.
    private void addTokens() {
        byte[] text = this.text;
        int length = this.length;
        int breaks = 1;
        int i = 0;
        while (i < length) {
            byte c = text[i];
            int start = i++;
            if (c == ' ' || c == '\t') {
                continue;
            }
            if (c == '\n' || c == '\r') {
                breaks += c == '\r' && charAt(i) == '\n' ? 0 : 1;
                while (i < length && text[i] == ' ') {
                    i++;
                }
                continue;
            }
            flags = breaks == 0 ? 0 : lineFlags(breaks);
            breaks = 0;
            if (c > '9' && isWordPart(c) && (c != 'b' || charAt(i) != '\'')) {
                while (i < length && isWordPart(text[i])) {
                    i++;
                }
                tokens.add(Keywords.classify(text, start, i), start, i, flags);
            } else if (c == '/' && charAt(i) == '/') {
                i = comment(start);
            } else {
                at = i;
                TokenKind kind = symbol(c, start);
                i = at;
                tokens.add(kind, start, i, flags);
            }
        }
        tokens.add(TokenKind.END_OF_FILE, i, i, breaks == 0 ? 0 : lineFlags(breaks));
    }

    /** The flags of what follows this many line ends. A blank line is also noted on a comment above it. */
    private int lineFlags(int breaks) {
        if (breaks == 1) {
            return Tokens.AFTER_LINE_BREAK;
        }
        int commentsBeforeLastToken = tokens.count() == 0 ? 0 : tokens.commentsBefore(tokens.count() - 1);
        if (tokens.comments().count() > commentsBeforeLastToken) {
            tokens.comments().markBlankLineAfterLast();
        }
        return Tokens.AFTER_LINE_BREAK | Tokens.AFTER_BLANK_LINE;
    }

    /** Returns the comment's end. */
    private int comment(int start) {
        int first = start + 2;
        // Past anything that may be white space, wide characters included.
        while (first < length && text[first] <= ' ' && !isLineEnd(text[first])) {
            first++;
        }
        if (charAt(first) == 'o' && hasAt(first, Comments.ADDRESS)) {
            tokens.comments().markAddressed();
        }
        int end = lineEnd(first);
        tokens.comments().add(start, end, flags);
        return end;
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
            case '`' -> templateText(true);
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
        for (int i = from; i < length; i++) {
            if (text[i] <= '\r' && isLineEnd(text[i])) {
                return i;
            }
        }
        return length;
    }

    private void skipWord() {
        byte[] text = this.text;
        int i = at;
        while (i < length && isWordPart(text[i])) {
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

    private static boolean isWordPart(byte c) {
        return WORD_PARTS[c & 0xFF];
    }
}
