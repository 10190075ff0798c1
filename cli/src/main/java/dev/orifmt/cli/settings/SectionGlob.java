package dev.orifmt.cli.settings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The name of an EditorConfig section. Any text is a pattern: what is malformed stands for itself. All ways to match are
 * followed at once, as a set of places in the path, so no pattern takes exponential time.
 */
final class SectionGlob {
    private final String pattern;
    private final boolean bracesPair;

    SectionGlob(String name) {
        // Pattern and path both start with a slash, so that `/**/` covers every case of no folder at all.
        pattern = name.startsWith("/") ? name : (name.contains("/") ? "/" : "/**/") + name;
        int depth = 0;
        for (int i = 0; i < pattern.length() && depth >= 0; i = after(i)) {
            depth += nesting(i);
        }
        bracesPair = depth == 0;
    }

    /** Takes a path from the folder of the {@code .editorconfig}, with {@code /} between its names. */
    boolean matches(String relativePath) {
        String path = "/" + relativePath;
        BitSet start = new BitSet();
        start.set(0);
        return follow(0, pattern.length(), path, start).get(path.length());
    }

    /** The places in the path to which a part of the pattern leads from the given ones. */
    private BitSet follow(int from, int to, String path, BitSet start) {
        BitSet places = start;
        int at = from;
        while (at < to && !places.isEmpty()) {
            BitSet next = new BitSet();
            at = step(at, to, path, places, next);
            places = next;
        }
        return places;
    }

    /** Fills {@code next} for the one element at {@code at}, and gives its end. */
    private int step(int at, int to, String path, BitSet places, BitSet next) {
        char first = pattern.charAt(at);
        if (first == '*') {
            return stars(at, path, places, next);
        }
        if (first == '{' && bracesPair) {
            List<Integer> bounds = braceBounds(at);
            int close = bounds.get(bounds.size() - 1);
            if (bounds.size() > 2) {
                for (int i = 1; i < bounds.size(); i++) {
                    next.or(follow(bounds.get(i - 1) + 1, bounds.get(i), path, places));
                }
                return close + 1;
            }
            if (numbers(pattern.substring(at + 1, close), path, places, next)) {
                return close + 1;
            }
        }
        int setEnd = first == '[' ? setEnd(at, to) : -1;
        for (int i = places.nextSetBit(0); i >= 0 && i < path.length(); i = places.nextSetBit(i + 1)) {
            int c = path.codePointAt(i);
            if (setEnd >= 0 ? c != '/' && isInSet(c, at + 1, setEnd) : first == '?' ? c != '/' : c == literal(at)) {
                next.set(i + Character.charCount(c));
            }
        }
        return setEnd >= 0 ? setEnd + 1 : after(at);
    }

    private int stars(int at, String path, BitSet places, BitSet next) {
        boolean isDouble = pattern.startsWith("**", at);
        boolean isFolders = pattern.startsWith("/**/", at - 1);
        next.or(places);
        for (int i = places.nextSetBit(0); i < path.length(); i++) {
            boolean isSlash = path.charAt(i) == '/';
            if (isFolders ? isSlash : isDouble || (next.get(i) && !isSlash)) {
                next.set(i + 1);
            }
        }
        return at + (isFolders ? 3 : isDouble ? 2 : 1);
    }

    /** Where an opening brace, its own commas and its closing brace stand. */
    private List<Integer> braceBounds(int open) {
        List<Integer> bounds = new ArrayList<>(List.of(open));
        int depth = 1;
        for (int i = open + 1; depth > 0; i = after(i)) {
            depth += nesting(i);
            if (depth == 0 || (depth == 1 && pattern.charAt(i) == ',')) {
                bounds.add(i);
            }
        }
        return bounds;
    }

    /** Follows a range such as {@code -1..4}, and says whether the text is one. */
    private static boolean numbers(String range, String path, BitSet places, BitSet next) {
        if (!range.matches("[+-]?[0-9]+\\.\\.[+-]?[0-9]+")) {
            return false;
        }
        int dots = range.indexOf("..");
        BigInteger least = new BigInteger(range.substring(0, dots));
        BigInteger greatest = new BigInteger(range.substring(dots + 2));
        for (int i = places.nextSetBit(0); i >= 0; i = places.nextSetBit(i + 1)) {
            int digits = path.startsWith("-", i) ? i + 1 : i;
            for (int end = digits; end < path.length() && path.charAt(end) >= '0' && path.charAt(end) <= '9'; end++) {
                String text = path.substring(i, end + 1);
                BigInteger number = new BigInteger(text);
                // A number with a leading zero is in no range.
                if (text.equals(number.toString()) && number.compareTo(least) >= 0 && number.compareTo(greatest) <= 0) {
                    next.set(end + 1);
                }
            }
        }
        return true;
    }

    /** The closing bracket, or -1 where there is none before a slash, which makes the opening one a plain character. */
    private int setEnd(int open, int to) {
        for (int i = open + 1; i < to && pattern.charAt(i) != '/'; i = after(i)) {
            if (pattern.charAt(i) == ']') {
                return i;
            }
        }
        return -1;
    }

    private boolean isInSet(int c, int from, int to) {
        boolean negated = pattern.charAt(from) == '!';
        boolean found = false;
        int at = negated ? from + 1 : from;
        while (at < to) {
            int last = pattern.charAt(after(at)) == '-' && after(at) + 1 < to ? after(at) + 1 : at;
            found |= literal(at) <= c && c <= literal(last);
            at = after(last);
        }
        return found != negated;
    }

    private int nesting(int at) {
        return pattern.charAt(at) == '{' ? 1 : pattern.charAt(at) == '}' ? -1 : 0;
    }

    private int literal(int at) {
        return pattern.codePointAt(isEscape(at) ? at + 1 : at);
    }

    /** The end of one character, escaped or not. */
    private int after(int at) {
        return (isEscape(at) ? at + 1 : at) + Character.charCount(literal(at));
    }

    private boolean isEscape(int at) {
        return pattern.charAt(at) == '\\' && at + 1 < pattern.length();
    }
}
