package dev.orifmt.cli.lsp;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.project.IgnoreRules;
import dev.orifmt.cli.settings.Settings;
import dev.orifmt.cli.settings.SettingsResolver;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Looks up what {@code --stdin-filename} would. An instance reads each file once, so every request makes a new one:
 * that costs little, and its answer is never out of date.
 */
final class Places {
    /**
     * What follows from where a buffer stands.
     *
     * @param problem why its settings or ignore rules cannot be read
     */
    record Place(
            Path realPath,
            Settings settings,
            boolean isIgnored,
            @Nullable String problem) {}

    private final SettingsResolver settings = new SettingsResolver();
    private final IgnoreRules ignores = new IgnoreRules();

    Place of(Buffer buffer, Path root) {
        Path real = RealPaths.of(buffer.path);
        try {
            boolean isIgnored = !buffer.isNameless && ignores.coversNamed(buffer.path, real, false);
            return new Place(real, isIgnored ? Settings.DEFAULT : settings.resolve(real), isIgnored, null);
        } catch (FileProblem problem) {
            return new Place(real, Settings.DEFAULT, false, problem.describe(FileNames.text(buffer.path), root));
        }
    }
}
