package dev.orifmt.internal.lint.allow;

import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A comment {@code // orifmt: allow(rule, …)} or {@code allow-file(…)}. A reason may follow the parenthesis. */
public final class Allowance {
    /** A rule's name as the comment spells it, and its offset. */
    public record Name(String text, int start) {
        public int end() {
            return start + text.length();
        }
    }

    private final int comment;
    private final boolean coversFile;
    private final List<Name> names;
    private int start;
    private int end;

    private Allowance(int comment, boolean coversFile, List<Name> names) {
        this.comment = comment;
        this.coversFile = coversFile;
        this.names = names;
    }

    /** Those of a file, in source order, each with what it covers. */
    public static List<Allowance> in(SyntaxTree tree) {
        if (!tree.tokens().comments().addressOrifmt()) {
            return List.of();
        }
        List<Allowance> found = new ArrayList<>();
        for (int comment = 0; comment < tree.tokens().comments().count(); comment++) {
            Allowance allowance = parse(tree, comment);
            if (allowance != null) {
                found.add(allowance);
            }
        }
        if (!found.isEmpty()) {
            new Coverage(tree, found).assign();
        }
        return found;
    }

    /** The index among the file's comments. */
    public int comment() {
        return comment;
    }

    public List<Name> names() {
        return names;
    }

    /** The offset at which the covered code starts. */
    public int start() {
        return start;
    }

    /** The offset after it; equal to {@link #start} if the comment covers nothing. */
    public int end() {
        return end;
    }

    boolean coversFile() {
        return coversFile;
    }

    void cover(int from, int to) {
        start = from;
        end = to;
    }

    private static @Nullable Allowance parse(SyntaxTree tree, int comment) {
        Comments comments = tree.tokens().comments();
        String source = tree.source();
        int end = comments.end(comment);
        int at = skipSpace(source, comments.start(comment) + 2, end);
        if (!source.startsWith(Comments.ADDRESS, at)) {
            return null;
        }
        at = skipSpace(source, at + Comments.ADDRESS.length(), end);
        boolean coversFile = source.startsWith("allow-file", at);
        if (!source.startsWith("allow", at)) {
            return null;
        }
        at = skipSpace(source, at + (coversFile ? "allow-file" : "allow").length(), end);
        if (!source.startsWith("(", at)) {
            return null;
        }
        List<Name> names = new ArrayList<>();
        for (int start = ++at; at < end; at++) {
            char next = source.charAt(at);
            if (next == ',' || next == ')') {
                start = skipSpace(source, start, at);
                if (start < at) {
                    names.add(new Name(source.substring(start, at).stripTrailing(), start));
                }
                if (next == ')') {
                    return new Allowance(comment, coversFile, names);
                }
                start = at + 1;
            }
        }
        return null;
    }

    private static int skipSpace(String source, int from, int end) {
        int at = from;
        while (at < end && Character.isWhitespace(source.charAt(at))) {
            at++;
        }
        return at;
    }
}
