package dev.orifmt.cli.settings;

import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.SourceReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a file's settings. An instance reads each {@code .editorconfig} once, and is thread-safe. */
public final class SettingsResolver {
    private final Map<Path, List<EditorConfigFile>> byFolder = new ConcurrentHashMap<>();

    /** Takes an absolute, normalized path. The file need not exist. */
    public Settings resolve(Path file) throws FileProblem {
        return resolve(file, file.getParent());
    }

    /** As {@link #resolve(Path)}, where no folder between {@code from} and the file has a {@code .editorconfig}. */
    public Settings resolve(Path file, @Nullable Path from) throws FileProblem {
        List<EditorConfigFile> configs = configsOf(from);
        if (configs.isEmpty()) {
            return Settings.DEFAULT;
        }
        List<Property> properties = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (EditorConfigFile config : configs) {
            config.collect(file, properties);
            warnings.addAll(config.warnings());
        }
        return Settings.of(properties, warnings);
    }

    /** The files that apply in a folder, outermost first. */
    private List<EditorConfigFile> configsOf(@Nullable Path folder) throws FileProblem {
        if (folder == null) {
            return List.of();
        }
        List<EditorConfigFile> configs = byFolder.get(folder);
        if (configs == null) {
            configs = read(folder);
            byFolder.put(folder, configs);
        }
        return configs;
    }

    private List<EditorConfigFile> read(Path folder) throws FileProblem {
        Path path = folder.resolve(".editorconfig");
        byte[] bytes = SourceReader.readIfPresent(path);
        if (bytes == null) {
            return configsOf(folder.getParent());
        }
        EditorConfigFile own = new EditorConfigFile(path, bytes);
        List<EditorConfigFile> configs = new ArrayList<>(own.isRoot() ? List.of() : configsOf(folder.getParent()));
        configs.add(own);
        return configs;
    }
}
