package dev.orifmt.golden.generate;

import dev.orifmt.internal.doc.TextWidth;
import java.util.List;
import java.util.Random;

/** A generated program as tokens, which can be typed out in many ways. */
public record Program(List<Piece> pieces, long seed) {
    /** What may stand between a piece and the one before it. */
    public enum Joint {
        ANYTHING,
        SAME_LINE,
        NOTHING
    }

    /** A token. An optional one is a trailing comma, a semicolon or a bar that changes nothing. */
    public record Piece(String text, Joint joint, boolean optional) {}

    private static final List<String> SPACES = List.of(" ", " ", " ", "  ", "\t");
    private static final List<String> BREAKS = List.of("\n", "\n    ", " \n\t");
    private static final List<String> COMMENTS =
            List.of("// note", "//tight  ", "//*doc", "//", "/// kept", "// 日本 🙂", "// `{ \" (");
    private static final List<String> DIRECTIVES = List.of("// orifmt: skip", "// orifmt: off", "// orifmt: on");

    /** One of the ways to type the program that the style promises to treat alike. */
    public String typed(int variant) {
        return type(new Random(seed + variant), 0, false);
    }

    /** The program with comments and blank lines at about one in {@code rarity} of its joints. */
    public String commented(int rarity, boolean withDirectives) {
        return type(new Random(seed - rarity), rarity, withDirectives);
    }

    private String type(Random random, int rarity, boolean withDirectives) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece.optional() && random.nextBoolean()) {
                continue;
            }
            if (piece.joint() == Joint.ANYTHING && rarity > 0 && random.nextInt(rarity) == 0) {
                addComments(text, random, withDirectives);
            } else if (piece.joint() == Joint.ANYTHING && random.nextInt(6) == 0) {
                text.append(pick(BREAKS, random));
            } else if (piece.joint() != Joint.NOTHING && !(mayTouch(text, piece.text()) && random.nextBoolean())) {
                text.append(pick(SPACES, random));
            }
            text.append(piece.text());
        }
        return text.toString();
    }

    private static void addComments(StringBuilder text, Random random, boolean withDirectives) {
        text.append(pick(List.of(" ", "\n", "\n\n"), random));
        int column = TextWidth.of(text.substring(text.lastIndexOf("\n") + 1));
        for (int count = random.nextInt(4); count > 0; count--) {
            text.append(pick(withDirectives && random.nextBoolean() ? DIRECTIVES : COMMENTS, random));
            text.append(random.nextInt(4) == 0 ? "\n\n" : "\n");
            // A comment in the column of the one above continues it.
            text.append(" ".repeat(count > 1 && random.nextBoolean() ? column : 0));
        }
    }

    private static boolean mayTouch(StringBuilder before, String next) {
        return before.isEmpty() || "()[],;".indexOf(before.charAt(before.length() - 1)) >= 0 || "()[],;".contains(next);
    }

    private static String pick(List<String> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }

    @Override
    public String toString() {
        return typed(0);
    }
}
