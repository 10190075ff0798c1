package dev.orifmt.cli.lsp;

import dev.orifmt.cli.settings.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a buffer's path.
 *
 * @param problem why its settings or ignore rules cannot be read
 */
record BufferSettings(
        Path realPath,
        Settings settings,
        boolean isIgnored,
        @Nullable String problem) {}
