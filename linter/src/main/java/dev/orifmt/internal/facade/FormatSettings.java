package dev.orifmt.internal.facade;

import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.internal.format.Style;
import org.jspecify.annotations.Nullable;

/**
 * The settings that shape the layout.
 *
 * @param lineEnding the line ending to write, or null to keep the file's own
 */
public record FormatSettings(
        int width, PipeLayout pipeLayout, @Nullable String lineEnding) {
    public static final FormatSettings DEFAULT = new FormatSettings(Style.DEFAULT.width(), PipeLayout.STANDALONE, null);

    public FormatSettings withWidth(int columns) {
        return new FormatSettings(columns, pipeLayout, lineEnding);
    }

    public FormatSettings keepingLineEnding() {
        return new FormatSettings(width, pipeLayout, null);
    }

    Style style() {
        return new Style(width, pipeLayout, lineEnding);
    }
}
