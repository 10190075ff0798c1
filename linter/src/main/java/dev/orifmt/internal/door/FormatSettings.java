package dev.orifmt.internal.door;

import dev.orifmt.internal.format.Style;
import org.jspecify.annotations.Nullable;

/**
 * The settings that shape the layout.
 *
 * @param fitPipes whether a chain of several steps stays on one line while it fits
 * @param lineEnding the line ending to write, or null to keep the file's own
 */
public record FormatSettings(
        int width, boolean fitPipes, @Nullable String lineEnding) {
    public static final FormatSettings DEFAULT =
            new FormatSettings(Style.DEFAULT.width(), Style.DEFAULT.fitPipes(), null);

    public FormatSettings withWidth(int columns) {
        return new FormatSettings(columns, fitPipes, lineEnding);
    }

    public FormatSettings keepingLineEnding() {
        return new FormatSettings(width, fitPipes, null);
    }

    Style style() {
        return new Style(width, fitPipes, lineEnding);
    }
}
