package dev.orifmt.cli.lsp;

import org.eclipse.lsp4j.Position;

/**
 * Text that is addressed by the client's positions. LF, CRLF and CR each end a line.
 *
 * <p>It is a gap buffer that knows the position of its gap, so an edit or a conversion costs only the distance from the
 * one before. That matters after formatting, whose thousands of edits the client sends back one by one.
 */
final class EditableText {
    private final PositionEncoding encoding;
    private char[] chars;
    private int gapStart;
    private int gapEnd;
    private int line;
    private int column;

    EditableText(String text, PositionEncoding encoding) {
        this.encoding = encoding;
        chars = text.toCharArray();
    }

    void replace(Position from, Position to, String text) {
        int one = offset(to);
        int other = offset(from);
        moveTo(Math.min(one, other));
        gapEnd += Math.abs(one - other);
        if (gapEnd - gapStart < text.length()) {
            widenGap(text.length() + chars.length / 8);
        }
        gapEnd -= text.length();
        text.getChars(0, text.length(), chars, gapEnd);
    }

    /** A position past its line's end means that end, and one inside a character means its start. */
    int offset(Position position) {
        int targetLine = Math.max(0, position.getLine());
        int targetColumn = position.getLine() < 0 ? 0 : Math.max(0, position.getCharacter());
        if (line > targetLine) {
            while (line > targetLine) {
                stepBack();
            }
            recountColumn();
        }
        while (line == targetLine && column > targetColumn) {
            stepBack();
        }
        while (gapEnd < chars.length && (line < targetLine || splitsCrlf())) {
            stepForward();
        }
        while (gapEnd < chars.length
                && !isLineEnd(chars[gapEnd])
                && column + encoding.units(chars[gapEnd]) <= targetColumn) {
            stepForward();
        }
        if (gapStart > 0 && gapEnd < chars.length && Character.isSurrogatePair(chars[gapStart - 1], chars[gapEnd])) {
            stepBack();
        }
        return gapStart;
    }

    /** Whether an editor with this text could name the position. Some count a line end that the last line lacks. */
    boolean isNear(Position position) {
        return position.getLine() >= 0
                && position.getCharacter() >= 0
                && position.getLine() <= position(offset(position)).getLine() + 1;
    }

    Position position(int offset) {
        moveTo(Math.min(offset, chars.length - (gapEnd - gapStart)));
        return new Position(line, column);
    }

    @Override
    public String toString() {
        char[] joined = new char[gapStart + chars.length - gapEnd];
        System.arraycopy(chars, 0, joined, 0, gapStart);
        System.arraycopy(chars, gapEnd, joined, gapStart, chars.length - gapEnd);
        return new String(joined);
    }

    static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private void moveTo(int offset) {
        int lineBefore = line;
        while (gapStart > offset) {
            stepBack();
        }
        if (line != lineBefore) {
            recountColumn();
        }
        while (gapStart < offset) {
            stepForward();
        }
    }

    private void stepForward() {
        char c = chars[gapEnd];
        if (isLineEnd(c)) {
            line += splitsCrlf() ? 0 : 1;
            column = 0;
        } else {
            column += encoding.units(c);
        }
        chars[gapStart++] = c;
        gapEnd++;
    }

    /** Leaves the column wrong if it leaves the line. */
    private void stepBack() {
        char c = chars[--gapStart];
        chars[--gapEnd] = c;
        if (isLineEnd(c)) {
            line -= splitsCrlf() ? 0 : 1;
        } else {
            column -= encoding.units(c);
        }
    }

    private boolean splitsCrlf() {
        return chars[gapEnd] == '\n' && gapStart > 0 && chars[gapStart - 1] == '\r';
    }

    private void recountColumn() {
        column = 0;
        for (int i = gapStart - 1; i >= 0 && !isLineEnd(chars[i]); i--) {
            column += encoding.units(chars[i]);
        }
    }

    private void widenGap(int extra) {
        char[] wider = new char[chars.length + extra];
        System.arraycopy(chars, 0, wider, 0, gapStart);
        System.arraycopy(chars, gapEnd, wider, gapEnd + extra, chars.length - gapEnd);
        chars = wider;
        gapEnd += extra;
    }
}
