package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Document;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.text.CompactText;

/** Writes a comment with its canonical spacing. */
final class CommentText {
    private CommentText() {}

    /** Adds the comment between two offsets. It counts toward no line's width. */
    static void write(Document document, CompactText source, int start, int untrimmedEnd) {
        int end = untrimmedEnd;
        while (Comments.isSpace(source.charAt(end - 1))) {
            end--;
        }
        int at = start + 2;
        document.text(start, at, 0);
        if (at < end && source.charAt(at) != '/' && !Comments.isSpace(source.charAt(at))) {
            document.character(' ', 0);
            // A doubled marker is a ruler, as in `//*****`.
            if (isDocMarker(source.charAt(at))
                    && at + 1 < end
                    && !Comments.isSpace(source.charAt(at + 1))
                    && source.charAt(at + 1) != source.charAt(at)) {
                document.text(at, ++at, 0);
                document.character(' ', 0);
            }
        }
        document.text(at, end, 0);
    }

    private static boolean isDocMarker(char c) {
        return c == '*' || c == '!' || c == '>';
    }
}
