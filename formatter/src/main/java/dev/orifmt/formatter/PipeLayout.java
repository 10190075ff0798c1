package dev.orifmt.formatter;

/** When a pipe chain of two or more steps goes one step to a line. Any chain does so if it does not fit on its line. */
public enum PipeLayout {
    /** When it is a whole statement, result or body, or the whole value of a {@code let}, assignment or constant. */
    STANDALONE,
    /** Wherever it stands. */
    ALWAYS,
    /** Only when it does not fit. */
    FIT
}
