package dev.orifmt.internal.doc;

/** Packs a break's kind, indentation and blank line into the one int that a {@link Document} keeps for them. */
@SuppressWarnings("EnumOrdinal") // Read back only through the arrays here, in the same run.
final class BreakStyle {
    private static final Break[] KINDS = Break.values();
    private static final Indent[] INDENTS = Indent.values();

    private BreakStyle() {}

    static int pack(Break kind, Indent indent, boolean blank) {
        return kind.ordinal() << 8 | indent.ordinal() << 1 | (blank ? 1 : 0);
    }

    static Break kind(int style) {
        return KINDS[style >> 8];
    }

    static Indent indent(int style) {
        return INDENTS[(style & 0xFF) >> 1];
    }

    static boolean isTight(int style) {
        return style >> 8 == Break.TIGHT.ordinal();
    }

    static boolean isBlank(int style) {
        return (style & 1) != 0;
    }
}
