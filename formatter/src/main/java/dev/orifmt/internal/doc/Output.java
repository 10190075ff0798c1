package dev.orifmt.internal.doc;

import dev.orifmt.internal.text.CompactText;
import dev.orifmt.internal.text.TextBuilder;
import org.jspecify.annotations.Nullable;

/** The printed text. While it agrees with the source, it is only a length, so a formatted file is never copied. */
final class Output {
    private final CompactText source;
    private final byte[] sourceBytes;
    private final int sourceLength;
    private final int expectedLength;
    private final boolean endsLinesWithReturn;
    private int length;

    /** Null until the first difference. */
    private @Nullable TextBuilder written;

    Output(CompactText source, int expectedLength, boolean endsLinesWithReturn) {
        this.endsLinesWithReturn = endsLinesWithReturn;
        this.source = source;
        this.expectedLength = expectedLength;
        sourceBytes = source.bytes();
        sourceLength = source.length();
    }

    int length() {
        return length;
    }

    void slice(int start, int end) {
        if (written != null || (start != length && !source.matches(length, source, start, end - start))) {
            differing().append(source, start, end);
        }
        length += end - start;
    }

    /** Adds an ASCII character. */
    void character(char c) {
        if (written != null || length == sourceLength || sourceBytes[length] != c) {
            differing().append(c);
        }
        length++;
    }

    void newLine(int indent) {
        if (endsLinesWithReturn) {
            character('\r');
        }
        int end = length + 1 + indent;
        if (written != null || end > sourceLength || !startsLine(sourceBytes, length, end)) {
            writeNewLine(indent);
        }
        length = end;
    }

    private static boolean startsLine(byte[] text, int lineFeed, int end) {
        int differences = text[lineFeed] ^ '\n';
        for (int i = lineFeed + 1; i < end; i++) {
            differences |= text[i] ^ ' ';
        }
        return differences == 0;
    }

    private void writeNewLine(int indent) {
        TextBuilder builder = differing();
        builder.append('\n');
        builder.appendSpaces(indent);
    }

    void truncate(int kept) {
        length = kept;
        if (written != null) {
            written.truncate(kept);
        }
    }

    /** The offset at which the text so far first differs from the source, or -1. */
    int firstDifference() {
        if (written == null) {
            return -1;
        }
        int at = source.commonPrefix(written.build());
        if (at < length) {
            return at;
        }
        // What differed was taken back.
        written = null;
        return -1;
    }

    @Nullable
    CompactText textIfChanged() {
        if (written == null && length == sourceLength) {
            return null;
        }
        CompactText text = differing().build();
        return length == sourceLength && source.matches(0, text, 0, length) ? null : text;
    }

    private TextBuilder differing() {
        if (written == null) {
            // Formatting seldom adds more than an eighth.
            written = new TextBuilder(expectedLength + expectedLength / 8 + 64);
            written.append(source, 0, length);
        }
        return written;
    }
}
