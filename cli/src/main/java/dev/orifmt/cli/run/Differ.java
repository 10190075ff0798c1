package dev.orifmt.cli.run;

import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.report.UnifiedDiff;
import java.nio.file.Path;

/** Makes the output of {@code --diff}. */
public record Differ(Path workingFolder, boolean onTerminal, boolean colored) {
    byte[] diff(Original source, String text, Encoding encoding) {
        String path = path(source);
        return onTerminal || colored
                ? UnifiedDiff.display(
                        path, marked(source.lines().text(), source.encoding()), marked(text, encoding), colored)
                : UnifiedDiff.patch(path, source.bytes(), encoding.encode(text));
    }

    // git apply takes no absolute path, and none that leads through a link.
    private String path(Original source) {
        Path real = source.file().path();
        String name = source.file().name();
        if (real.startsWith(workingFolder)) {
            return FileNames.text(workingFolder.relativize(real));
        }
        return name.startsWith("/") ? name.substring(1) : name;
    }

    private static String marked(String text, Encoding encoding) {
        return encoding == Encoding.UTF_8 ? text : "\uFEFF" + text;
    }
}
