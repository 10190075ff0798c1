package dev.orifmt.internal.format;

/** When a pipe chain breaks. The constants are those of the public {@code PipeLayout}, by name. */
public enum ChainBreaks {
    STANDALONE,
    ALWAYS,
    FIT
}
