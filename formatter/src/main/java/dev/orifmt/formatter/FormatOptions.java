package dev.orifmt.formatter;

import dev.orifmt.internal.format.Style;
import java.util.Objects;

/** The settings of {@link Formatter}. Immutable: each {@code with} method returns a copy. */
public final class FormatOptions {
    private static final FormatOptions DEFAULTS = new FormatOptions(Style.DEFAULT);

    private final Style style;

    private FormatOptions(Style style) {
        this.style = style;
    }

    /** 100 columns, {@link PipeLayout#STANDALONE}, and the source's own line ending. */
    public static FormatOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the line width, in terminal columns. It must be positive. */
    public FormatOptions withWidth(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("the width must be positive, but is " + columns);
        }
        return new FormatOptions(new Style(columns, style.pipeLayout(), style.lineEnding(), style.compiler()));
    }

    /** Sets when a pipe chain of several steps goes one step to a line. */
    public FormatOptions withPipeLayout(PipeLayout layout) {
        return new FormatOptions(
                new Style(style.width(), Objects.requireNonNull(layout), style.lineEnding(), style.compiler()));
    }

    /** Sets {@link PipeLayout#FIT} if true, and {@link PipeLayout#ALWAYS} if false. */
    public FormatOptions withFitPipes(boolean fit) {
        return withPipeLayout(fit ? PipeLayout.FIT : PipeLayout.ALWAYS);
    }

    /** Sets the line ending to write: {@code "\n"} or {@code "\r\n"}. */
    public FormatOptions withLineEnding(String ending) {
        if (!ending.equals("\n") && !ending.equals("\r\n")) {
            throw new IllegalArgumentException("the line ending must be LF or CRLF");
        }
        return new FormatOptions(style.withLineEnding(ending));
    }

    /** Keeps to the line breaks that this compiler accepts. One from before July 2026 accepts fewer. */
    public FormatOptions withCompiler(CompilerVersion compiler) {
        return new FormatOptions(
                new Style(style.width(), style.pipeLayout(), style.lineEnding(), Objects.requireNonNull(compiler)));
    }

    Style style() {
        return style;
    }
}
