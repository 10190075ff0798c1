package dev.orifmt.internal.doc;

/** When a group takes its own breaks. Groups inside it decide for themselves. */
public enum Fit {
    /** When the whole group does not fit on the line. */
    WHOLE,
    /** When its head does not fit on the line. The rest may break within itself. */
    HEAD,
    /** As {@link #HEAD}, and also when its last break would make the whole rest fit on the next line. */
    HEAD_OR_NEXT_LINE
}
