package dev.orifmt.cli.project;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A glob as git reads it. Like git it works on bytes, which here are the characters of Latin-1 strings. All ways to
 * match are followed at once, so no pattern takes more than its length times the path's.
 */
final class Wildmatch {
    private enum Kind {
        /** One byte of a set. */
        ONE,
        /** A star: any bytes but slashes. */
        WITHIN_NAME,
        /** Two stars at the end: any bytes. */
        ANYTHING,
        /** Two stars and a slash: nothing, or any bytes that end in a slash. */
        FOLDERS
    }

    private record Step(Kind kind, BitSet bytes) {}

    private final String pattern;
    private final List<Step> steps = new ArrayList<>();
    private int position;

    private Wildmatch(String pattern) {
        this.pattern = pattern;
    }

    /** Gives null for a malformed pattern, which matches nothing. */
    static @Nullable Wildmatch compile(String pattern) {
        Wildmatch glob = new Wildmatch(pattern);
        while (glob.position < pattern.length()) {
            if (!glob.readStep()) {
                return null;
            }
        }
        return glob;
    }

    /** Whether the text from {@code start} on matches as a whole. */
    boolean matches(String text, int start) {
        // The fixed ends settle most patterns with no allocation.
        int first = 0;
        int last = steps.size();
        int from = start;
        int to = text.length();
        while (first < last && steps.get(first).kind == Kind.ONE) {
            if (from == to || !steps.get(first++).bytes.get(text.charAt(from++))) {
                return false;
            }
        }
        while (first < last && steps.get(last - 1).kind == Kind.ONE) {
            if (from == to || !steps.get(--last).bytes.get(text.charAt(--to))) {
                return false;
            }
        }
        BitSet reached = new BitSet();
        reached.set(from);
        for (int i = first; i < last && !reached.isEmpty(); i++) {
            reached = advance(steps.get(i), reached, text, to);
        }
        return reached.get(to);
    }

    private static BitSet advance(Step step, BitSet reached, String text, int end) {
        BitSet next = step.kind == Kind.ONE ? new BitSet() : (BitSet) reached.clone();
        for (int i = reached.nextSetBit(0); i < end; i++) {
            char c = text.charAt(i);
            boolean consumed =
                    switch (step.kind) {
                        case ONE -> reached.get(i) && step.bytes.get(c);
                        case WITHIN_NAME -> next.get(i) && c != '/';
                        case ANYTHING -> true;
                        case FOLDERS -> c == '/';
                    };
            if (consumed) {
                next.set(i + 1);
            }
        }
        return next;
    }

    private boolean readStep() {
        char c = pattern.charAt(position++);
        BitSet bytes = new BitSet();
        if (c == '*') {
            steps.add(new Step(readStars(), bytes));
            return true;
        }
        if (c == '?' || c == '[') {
            if (c == '?') {
                bytes.set(0, 256);
            } else if (!readSet(bytes)) {
                return false;
            }
            bytes.clear('/');
        } else {
            int literal = c == '\\' ? next() : c;
            if (literal < 0) {
                return false;
            }
            bytes.set(literal);
        }
        steps.add(new Step(Kind.ONE, bytes));
        return true;
    }

    private Kind readStars() {
        int start = position - 1;
        while (pattern.startsWith("*", position)) {
            position++;
        }
        if (position - start == 1 || (start > 0 && pattern.charAt(start - 1) != '/')) {
            return Kind.WITHIN_NAME;
        }
        if (pattern.startsWith("/", position)) {
            position++;
            return Kind.FOLDERS;
        }
        return position == pattern.length() || pattern.startsWith("\\/", position) ? Kind.ANYTHING : Kind.WITHIN_NAME;
    }

    private boolean readSet(BitSet bytes) {
        boolean negated = pattern.startsWith("!", position) || pattern.startsWith("^", position);
        if (negated) {
            position++;
        }
        int rangeStart = -1;
        do {
            int c = next();
            int close = pattern.indexOf(']', position);
            if (close < 0) {
                return false;
            }
            if (c == '['
                    && pattern.charAt(position) == ':'
                    && close > position + 1
                    && pattern.charAt(close - 1) == ':') {
                String ranges = namedClass(pattern.substring(position + 1, close - 1));
                if (ranges == null) {
                    return false;
                }
                for (int i = 0; i < ranges.length(); i += 2) {
                    bytes.set(ranges.charAt(i), ranges.charAt(i + 1) + 1);
                }
                position = close + 1;
                rangeStart = -1;
            } else if (c == '-' && rangeStart >= 0 && close > position) {
                int rangeEnd = next();
                rangeEnd = rangeEnd == '\\' ? next() : rangeEnd;
                bytes.set(rangeStart, Math.max(rangeStart, rangeEnd) + 1);
                rangeStart = -1;
            } else {
                rangeStart = c == '\\' ? next() : c;
                bytes.set(rangeStart);
            }
        } while (!pattern.startsWith("]", position));
        position++;
        if (negated) {
            bytes.flip(0, 256);
        }
        return true;
    }

    /** The first and last byte of each of the class's ranges. */
    private static @Nullable String namedClass(String name) {
        return switch (name) {
            case "alnum" -> "09AZaz";
            case "alpha" -> "AZaz";
            case "blank" -> "\t\t  ";
            case "cntrl" -> "\0\037\177\177";
            case "digit" -> "09";
            case "graph" -> "!~";
            case "lower" -> "az";
            case "print" -> " ~";
            case "punct" -> "!/:@[`{~";
            case "space" -> "\t\n\r\r  ";
            case "upper" -> "AZ";
            case "xdigit" -> "09AFaf";
            default -> null;
        };
    }

    private int next() {
        return position < pattern.length() ? pattern.charAt(position++) : -1;
    }
}
