package dev.orifmt.internal.facade;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.internal.format.Style;
import org.jspecify.annotations.Nullable;

/**
 * The settings that shape the layout.
 *
 * @param lineEnding the line ending to write, or null to keep the file's own
 * @param compiler the compiler that the code is for, or null if the settings name none
 */
public record FormatSettings(
        int width,
        PipeLayout pipeLayout,
        @Nullable String lineEnding,
        @Nullable CompilerVersion compiler) {
    public static final FormatSettings DEFAULT = new FormatSettings(Style.DEFAULT.width(), PipeLayout.STANDALONE, null);

    public FormatSettings(int width, PipeLayout pipeLayout, @Nullable String lineEnding) {
        this(width, pipeLayout, lineEnding, null);
    }

    public FormatSettings withWidth(int columns) {
        return new FormatSettings(columns, pipeLayout, lineEnding, compiler);
    }

    public FormatSettings keepingLineEnding() {
        return new FormatSettings(width, pipeLayout, null, compiler);
    }

    Style style() {
        return new Style(width, pipeLayout, lineEnding, compiler);
    }
}
