package dev.orifmt.internal.syntax;

import dev.orifmt.internal.text.CompactText;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
    private static final int PINNED = 8;
    private static final int SPACING_WAS_READ = 16;

    // A token is FIELDS ints in one array, which is quicker to fill and to read than an array for each.
    private static final int FIELDS = 3;
    private static final int START = 0;
    private static final int COMMENTS_BEFORE = 1;
    /** From the lowest bit up: the flags, the kind, the length, and how far ahead the closer is. */
    private static final int PACKED = 2;

    private static final int KIND_SHIFT = 5;
    private static final int KIND_MASK = 0x7F;
    private static final int LENGTH_SHIFT = 12;
    private static final int CLOSER_SHIFT = 21;

    // A length or distance with all its bits set did not fit, and stands in a map.
    static final int LONG = (1 << (CLOSER_SHIFT - LENGTH_SHIFT)) - 1;
    private static final int FAR = -1 >>> CLOSER_SHIFT;

    private static final int FIRST_CAPACITY = 4096;

    private static final TokenKind[] KINDS = Arrays.copyOf(TokenKind.values(), KIND_MASK + 1);

    private final CompactText text;
    private final Comments comments;
    private int[] records;
    private int capacity;
    private int count;
    private final Map<Integer, Integer> longEnds = new HashMap<>();
    private final Map<Integer, Integer> farClosers = new HashMap<>();
    private final BitSet repaired = new BitSet(0);
    private boolean endsInTemplate;
    // Threads may race to set it, and any one of them will do.
    private @Nullable Spellings spellings;

    Tokens(CompactText text, Comments comments) {
        this.text = text;
        this.comments = comments;
        capacity = Math.min(text.length() / 5 + 8, FIRST_CAPACITY);
        records = new int[FIELDS * capacity];
    }

    public int count() {
        return count;
    }

    /** The kind of a token; past the end, {@link TokenKind#END_OF_FILE}. */
    public TokenKind kind(int token) {
        return token < count
                ? KINDS[records[token * FIELDS + PACKED] >> KIND_SHIFT & KIND_MASK]
                : TokenKind.END_OF_FILE;
    }

    /** The kinds that occur. */
    public Set<TokenKind> kinds() {
        boolean[] occurs = new boolean[KIND_MASK + 1];
        for (int at = PACKED; at < count * FIELDS; at += FIELDS) {
            occurs[records[at] >> KIND_SHIFT & KIND_MASK] = true;
        }
        Set<TokenKind> kinds = EnumSet.noneOf(TokenKind.class);
        for (int kind = 0; kind < occurs.length; kind++) {
            if (occurs[kind]) {
                kinds.add(KINDS[kind]);
            }
        }
        return kinds;
    }

    public int start(int token) {
        return records[token * FIELDS + START];
    }

    public int end(int token) {
        int length = plainLength(token);
        return length < LONG ? start(token) + length : lookUp(longEnds, token);
    }

    /** The length of a token that {@link #isPlain}. */
    public int plainLength(int token) {
        return records[token * FIELDS + PACKED] >>> LENGTH_SHIFT & LONG;
    }

    /** A name that a repair has added reads as an ellipsis, so that no name is empty. */
    public String text(int token) {
        int start = start(token);
        int length = plainLength(token);
        if (length == 0 || !isPlain(token)) {
            return length == 0 && kind(token) == TokenKind.NAME ? "…" : text.subSequence(start, end(token));
        }
        return spellings().of(start, length);
    }

    private Spellings spellings() {
        Spellings known = spellings;
        if (known == null) {
            known = new Spellings(text);
            spellings = known;
        }
        return known;
    }

    /** The whole file's text. */
    public CompactText characters() {
        return text;
    }

    /** Whether the token is the given {@link TokenKind#NAME}. */
    public boolean isName(int token, String name) {
        return token < count && plainLength(token) == name.length() && isSpelled(token, name);
    }

    /** The token's first character if that is ASCII. It picks the one word of several that is worth comparing. */
    public int initial(int token) {
        return plainLength(token) == 0 ? 0 : text.bytes()[start(token)];
    }

    private boolean isSpelled(int token, String word) {
        return spells(text.bytes(), start(token), word);
    }

    /** Whether the token is one of the built-in types that the compiler reads as a keyword. */
    public boolean isPrimitiveType(int token) {
        if (kind(token) != TokenKind.NAME) {
            return kind(token) == TokenKind.VOID;
        }
        return switch (initial(token)) {
            case 'i' -> isName(token, "int");
            case 's' -> isName(token, "str");
            case 'f' -> isName(token, "float");
            case 'b' -> isName(token, "bool") || isName(token, "byte");
            case 'c' -> isName(token, "char");
            case 'N' -> isName(token, "Never");
            default -> false;
        };
    }

    /** Whether the token is spelled like the name of a type. */
    public boolean looksLikeType(int token) {
        if (!kind(token).startsTypeName()) {
            return false;
        }
        int initial = initial(token);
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
        int distance = records[opener * FIELDS + PACKED] >>> CLOSER_SHIFT;
        return distance == 0 ? NONE : distance < FAR ? opener + distance : lookUp(farClosers, opener);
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

    /** The parser's {@link #touchesPrevious}. It notes the question, so that {@link SameParse} knows what matters. */
    boolean parsesAsTouching(int token) {
        noteSpacingRead(token);
        return touchesPrevious(token);
    }

    /** The parser's {@link #startsLine}, which notes the question too. */
    boolean parsesAsLineStart(int token) {
        noteSpacingRead(token);
        return startsLine(token);
    }

    private void noteSpacingRead(int token) {
        if (token < count) {
            records[token * FIELDS + PACKED] |= SPACING_WAS_READ;
        }
    }

    /** Whether a token of another text has this one's characters, and its spacing if that bears on the parse. */
    boolean readsSame(int token, Tokens other, int otherToken) {
        int start = start(token);
        int length = end(token) - start;
        int otherStart = other.start(otherToken);
        if (kind(token) != other.kind(otherToken)
                || length != other.end(otherToken) - otherStart
                || !text.matches(start, other.text, otherStart, length)) {
            return false;
        }
        return !has(token, SPACING_WAS_READ | PINNED)
                || (startsLine(token) == other.startsLine(otherToken)
                        && touchesPrevious(token) == other.touchesPrevious(otherToken));
    }

    /** Whether a blank line stands directly above the token, below any comments. */
    public boolean followsBlankLine(int token) {
        return has(token, AFTER_BLANK_LINE);
    }

    /** Whether the token is short and holds printable ASCII alone, so that its length is its width. */
    public boolean isPlain(int token) {
        return !has(token, NOT_PLAIN);
    }

    /** Whether the token is plain, is not pinned, and has exactly this many comments before it. */
    public boolean isOrdinary(int token, int commentCount) {
        return !has(token, NOT_PLAIN | PINNED) && commentsBefore(token) == commentCount;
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
        return records[token * FIELDS + COMMENTS_BEFORE];
    }

    /** The first token behind a comment. */
    public int tokenAfterComment(int comment) {
        int low = 0;
        for (int high = count - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (commentsBefore(middle) > comment) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Whether a comment stands anywhere between two tokens. */
    public boolean hasCommentBetween(int left, int right) {
        return commentsBefore(right) > commentsBefore(left);
    }

    void add(TokenKind kind, int start, int end, int flags) {
        if (count == capacity) {
            grow(start);
        }
        if (end - start < LONG) {
            addInRoom(kind, start, end - start, flags);
        } else {
            addLong(kind, start, end, flags);
        }
    }

    /** Adds a token that the text lacks. */
    void addMissing(TokenKind kind, int offset, int commentsBefore) {
        repaired.set(count);
        add(kind, offset, offset, 0);
        records[(count - 1) * FIELDS + COMMENTS_BEFORE] = commentsBefore;
    }

    /** Adds a token of another reading of the same text, perhaps as another kind. */
    void addCopy(Tokens other, int token, TokenKind kind) {
        repaired.set(count, other.repaired.get(token) || kind != other.kind(token));
        int flags = other.records[token * FIELDS + PACKED] & (AFTER_LINE_BREAK | AFTER_BLANK_LINE | NOT_PLAIN);
        add(kind, other.start(token), other.end(token), flags);
        records[(count - 1) * FIELDS + COMMENTS_BEFORE] = other.commentsBefore(token);
    }

    /** The tokens that a {@link Repair} has added or changed. */
    BitSet repaired() {
        return repaired;
    }

    /** Whether a template's text runs to the end of the file. */
    boolean endsInTemplate() {
        return endsInTemplate;
    }

    void markEndInTemplate() {
        endsInTemplate = true;
    }

    private void addLong(TokenKind kind, int start, int end, int flags) {
        longEnds.put(count, end);
        addInRoom(kind, start, LONG, flags | NOT_PLAIN);
    }

    /** How many tokens {@link #addInRoom} can take. */
    int room() {
        return capacity - count;
    }

    @SuppressWarnings("EnumOrdinal") // Read back only through KINDS, in the same run.
    void addInRoom(TokenKind kind, int start, int length, int flags) {
        int at = count++ * FIELDS;
        int[] into = records;
        into[at + PACKED] = length << LENGTH_SHIFT | kind.ordinal() << KIND_SHIFT | flags;
        into[at + START] = start;
        into[at + COMMENTS_BEFORE] = comments.count();
    }

    /** Expects the rest of the text to be as dense as the start, so that a large file is copied seldom. */
    private void grow(int reached) {
        long expected = (long) count * text.length() / Math.max(reached, 1) * 17 / 16;
        capacity = Math.toIntExact(Math.max(count + count / 4, Math.min(expected, 64L * count)));
        records = Arrays.copyOf(records, Math.multiplyExact(capacity, FIELDS));
    }

    /** Makes the next token the closer of an opener, if that is of this kind and near. Returns whether it is. */
    boolean closeIfNear(int opener, TokenKind kind) {
        int at = opener * FIELDS + PACKED;
        int distance = count - opener;
        if (distance >= FAR || KINDS[records[at] >> KIND_SHIFT & KIND_MASK] != kind) {
            return false;
        }
        records[at] |= distance << CLOSER_SHIFT;
        return true;
    }

    void setCloser(int opener, int closer) {
        int distance = Math.min(closer - opener, FAR);
        records[opener * FIELDS + PACKED] |= distance << CLOSER_SHIFT;
        if (distance == FAR) {
            farClosers.put(opener, closer);
        }
    }

    private static int lookUp(Map<Integer, Integer> overflow, int token) {
        return overflow.getOrDefault(token, NONE);
    }

    void pin(int token) {
        records[token * FIELDS + PACKED] |= PINNED;
    }

    private boolean has(int token, int flag) {
        return (records[token * FIELDS + PACKED] & flag) != 0;
    }

    /** Whether an ASCII word stands at the offset. The text must be long enough for it. */
    static boolean spells(byte[] text, int start, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (text[start + i] != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
