package dev.orifmt.cli.lsp;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.project.IgnoreRules;
import dev.orifmt.cli.settings.Settings;
import dev.orifmt.cli.settings.SettingsResolver;
import java.nio.file.Path;

/**
 * Finds a buffer's settings and ignore rules, as {@code --stdin-filename} would. An instance reads each file once, so
 * every request makes a new one: that costs little, and its answer is never out of date.
 */
final class BufferSettingsResolver {
    private final SettingsResolver settings = new SettingsResolver();
    private final IgnoreRules ignores = new IgnoreRules();

    BufferSettings of(Buffer buffer, Path root) {
        Path real = RealPaths.of(buffer.path);
        try {
            boolean isIgnored = !buffer.isNameless && ignores.coversNamed(buffer.path, real, false);
            return new BufferSettings(real, isIgnored ? Settings.DEFAULT : settings.resolve(real), isIgnored, null);
        } catch (FileProblem problem) {
            return new BufferSettings(
                    real, Settings.DEFAULT, false, problem.describe(FileNames.text(buffer.path), root));
        }
    }
}
