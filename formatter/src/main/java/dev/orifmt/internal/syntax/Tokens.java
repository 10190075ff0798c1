package dev.orifmt.internal.syntax;

import java.util.Arrays;
import java.util.Locale;

/**
 * A file's tokens, by index, as offsets into its text. The last one is {@link TokenKind#END_OF_FILE}. Only white space
 * and {@link Comments} lie between them.
 */
public final class Tokens {
    /** Stands for a token that is absent. */
    public static final int NONE = -1;

    static final int AFTER_LINE_BREAK = 1;
    static final int AFTER_BLANK_LINE = 2;
    static final int NOT_PLAIN = 4;
    private static final byte PINNED = 8;

    private static final TokenKind[] KINDS = TokenKind.values();

    private final char[] text;
    private final Comments comments = new Comments();
    private byte[] kinds;
    private byte[] flags;
    private int[] starts;
    private int[] ends;
    private int[] closers;
    private int[] commentsBefore;
    private int count;

    Tokens(char[] text) {
        this.text = text;
        int capacity = Math.min(text.length / 4 + 16, 1 << 16);
        kinds = new byte[capacity];
        flags = new byte[capacity];
        starts = new int[capacity];
        ends = new int[capacity];
        closers = new int[capacity];
        commentsBefore = new int[capacity];
    }

    public int count() {
        return count;
    }

    /** The kind of a token; past the end, {@link TokenKind#END_OF_FILE}. */
    public TokenKind kind(int token) {
        return token < count ? KINDS[kinds[token]] : TokenKind.END_OF_FILE;
    }

    public int start(int token) {
        return starts[token];
    }

    public int end(int token) {
        return ends[token];
    }

    public String text(int token) {
        return new String(text, start(token), end(token) - start(token));
    }

    /** The whole file's characters, shared for speed. Callers must not change them. */
    public char[] characters() {
        return text;
    }

    /** Whether the token is the given {@link TokenKind#NAME}. */
    public boolean isName(int token, String name) {
        return token < count
                && ends[token] - starts[token] == name.length()
                && spells(text, starts[token], ends[token], name);
    }

    /** Whether the token is one of the built-in types that the compiler reads as a keyword. */
    public boolean isPrimitiveType(int token) {
        return kind(token) == TokenKind.VOID
                || isName(token, "int")
                || isName(token, "str")
                || isName(token, "float")
                || isName(token, "bool")
                || isName(token, "char")
                || isName(token, "byte")
                || isName(token, "Never");
    }

    /** Whether the token is spelled like the name of a type. */
    public boolean looksLikeType(int token) {
        if (!kind(token).startsTypeName()) {
            return false;
        }
        char initial = text[start(token)];
        return (initial >= 'A' && initial <= 'Z') || isPrimitiveType(token);
    }

    /** Whether the token is spelled like the {@code FieldMeta} of {@code $FieldMeta}, and not like a constant. */
    boolean namesMetaType(int token) {
        return kind(token) == TokenKind.NAME
                && looksLikeType(token)
                && !text(token).equals(text(token).toUpperCase(Locale.ROOT));
    }

    /** Whether the token is a keyword that may carry a {@code :label}. */
    public boolean takesLabel(int token) {
        return switch (kind(token)) {
            case LOOP, WHILE, FOR, BREAK, CONTINUE -> true;
            default -> isName(token, "block");
        };
    }

    /** The token that closes an opening bracket or template, or {@link #NONE}. */
    public int closer(int opener) {
        return closers[opener];
    }

    /** The token after this one, or after its closer if it opens a bracket. */
    int afterBracket(int token) {
        return Math.max(token, closer(token)) + 1;
    }

    /** Whether nothing stands between the token and the one before it. */
    public boolean touchesPrevious(int token) {
        return token > 0 && token < count && end(token - 1) == start(token);
    }

    /** Whether a line ends between the token and the one before it. */
    public boolean startsLine(int token) {
        return has(token, AFTER_LINE_BREAK);
    }

    /** Whether a blank line stands directly above the token, below any comments. */
    public boolean followsBlankLine(int token) {
        return has(token, AFTER_BLANK_LINE);
    }

    /** Whether the token holds printable ASCII alone, so that its length is its width. */
    public boolean isPlain(int token) {
        return !has(token, NOT_PLAIN);
    }

    /** Whether the token is plain, is not pinned, and has exactly this many comments before it. */
    public boolean isOrdinary(int token, int commentCount) {
        return (flags[token] & (NOT_PLAIN | PINNED)) == 0 && commentsBefore[token] == commentCount;
    }

    /** Whether adding or removing a line break before the token would change what the compiler reads. */
    public boolean isPinned(int token) {
        return has(token, PINNED);
    }

    public Comments comments() {
        return comments;
    }

    /** How many of the file's comments stand before the token. */
    public int commentsBefore(int token) {
        return commentsBefore[token];
    }

    /** The first token behind a comment. */
    public int tokenAfterComment(int comment) {
        return -Arrays.binarySearch(starts, 0, count, comments.start(comment)) - 1;
    }

    /** Whether a comment stands anywhere between two tokens. */
    public boolean hasCommentBetween(int left, int right) {
        return commentsBefore(right) > commentsBefore(left);
    }

    @SuppressWarnings("EnumOrdinal") // Read back only through KINDS, in the same run.
    void add(TokenKind kind, int start, int end, int itsFlags) {
        int token = count++;
        if (token == kinds.length) {
            grow();
        }
        kinds[token] = (byte) kind.ordinal();
        flags[token] = (byte) itsFlags;
        starts[token] = start;
        ends[token] = end;
        closers[token] = NONE;
        commentsBefore[token] = comments.count();
    }

    private void grow() {
        int capacity = count + count / 2;
        kinds = Arrays.copyOf(kinds, capacity);
        flags = Arrays.copyOf(flags, capacity);
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
        closers = Arrays.copyOf(closers, capacity);
        commentsBefore = Arrays.copyOf(commentsBefore, capacity);
    }

    void setCloser(int opener, int closer) {
        closers[opener] = closer;
    }

    void pin(int token) {
        flags[token] |= PINNED;
    }

    private boolean has(int token, int flag) {
        return (flags[token] & flag) != 0;
    }

    static boolean spells(char[] text, int start, int end, String word) {
        if (end - start != word.length()) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (text[i] != word.charAt(i - start)) {
                return false;
            }
        }
        return true;
    }
}
