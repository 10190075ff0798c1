package dev.orifmt.cli.desugar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.project.DiskModules;
import dev.orifmt.internal.facade.Dependencies;
import dev.orifmt.internal.facade.ParsedSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A desugared copy of all that a compiler's command line needs, and the ways into it and back. */
final class ScratchCopy implements Destination {
    private static final String LIBRARY = "library";
    private static final List<String> MANIFESTS = List.of("ori.toml", "oripk.toml");

    private final Mirror mirror;
    private final CompilerLine line;
    private final Path workingFolder;
    private final DiskModules modules;
    private final @Nullable Path namedLibrary;
    private final @Nullable Path homeLibrary;
    private final Set<Path> visitedFolders = new HashSet<>();
    private final Set<Path> copiedAsTheyAre = new HashSet<>();
    // The compiler may read more below these than the sources say.
    private final Set<Path> openFolders = new HashSet<>();
    // Held back until every module is desugared, so that a command that watches never sees half an edit.
    private final Map<Path, byte[]> desugared = new HashMap<>();
    private final WatchedFiles watched = new WatchedFiles();
    private boolean replacesNamedLibrary;

    ScratchCopy(Mirror mirror, CompilerLine line, Environment environment) {
        this.mirror = mirror;
        this.line = line;
        workingFolder = environment.workingFolder();
        modules = new DiskModules(environment);
        namedLibrary = folder(environment.variables().get("ORI_STDLIB"), "");
        homeLibrary = folder(environment.variables().get("HOME"), "/.local/share/ori/library");
        // A later save may bring pipes into the library, when the command's variables are already set.
        replacesNamedLibrary = line.watches() && FileNames.NAMES_ARE_BYTES;
    }

    /** Lays the way to each source of the command line, and gives their real paths. */
    List<Path> begin() throws FileProblem, IOException {
        line.files().forEach(this::watch);
        for (Path file : line.files()) {
            // Deleted while it is watched.
            if (!Files.exists(file)) {
                throw new FileProblem(file, 0, "cannot read: no such file or folder");
            }
        }
        mirror.trace(workingFolder);
        for (int word = 0; word < line.words().size(); word++) {
            if (line.namesSources(word)) {
                mirror.trace(FileNames.resolve(workingFolder, line.words().get(word)));
            }
        }
        List<Path> sources = new ArrayList<>();
        for (Path file : line.files()) {
            sources.add(mirror.trace(file));
        }
        return sources;
    }

    @Override
    public synchronized List<Path> require(Path source, Dependencies dependencies) throws FileProblem {
        ReferencedFiles.candidates(source, dependencies).forEach(this::watch);
        List<Path> needed = new ArrayList<>();
        try {
            for (Path module : ReferencedFiles.modules(source, dependencies)) {
                needed.add(mirror.trace(module));
            }
            visitFoldersAbove(source);
        } catch (IOException e) {
            throw FileProblem.cannot("copy", e);
        }
        for (Dependencies.Import use : dependencies.imports()) {
            if (use.isInLibrary()) {
                modules.findInLibrary(FileNames.text(source), use.candidates())
                        .ifPresent(location -> needed.add(FileNames.resolve(workingFolder, location)));
            }
        }
        copiedAsTheyAre.addAll(ReferencedFiles.embeds(source, dependencies));
        if (dependencies.computesEmbed()) {
            openFolders.add(projectOf(source));
        }
        needed.forEach(this::watch);
        return needed;
    }

    @Override
    public void write(Path source, String code, boolean differs) {
        byte[] content = withAbsoluteImportsMirrored(code).getBytes(UTF_8);
        synchronized (this) {
            replacesNamedLibrary |= differs && namedLibrary != null && source.startsWith(namedLibrary);
            desugared.put(source, content);
        }
    }

    /** Writes the modules, and adds the other files that they need. */
    void finish() throws FileProblem, IOException {
        mirror.write(desugared);
        for (Path file : copiedAsTheyAre) {
            try {
                mirror.copy(file);
            } catch (IOException e) {
                throw FileProblem.cannot("copy", e).in(file.normalize());
            }
        }
        mirror.dropStale();
        if (namedLibrary != null && replacesNamedLibrary) {
            openFolders.add(mirror.trace(namedLibrary));
        }
        // Windows lets few users make links, and most programs do without these.
        if (FileNames.NAMES_ARE_BYTES) {
            if (homeLibrary != null) {
                // Found here, it comes after the project's own libraries and before any in the temporary folder.
                mirror.link(mirror.root().resolve(LIBRARY), mirror.of(mirror.trace(homeLibrary)));
                openFolders.add(homeLibrary);
            }
            for (Path folder : openFolders) {
                mirror.linkTheRest(folder);
            }
        }
    }

    /** The command line, with the copy in place of each source. */
    List<String> command() {
        List<String> words = new ArrayList<>(line.words());
        for (int word = 0; word < words.size(); word++) {
            if (line.namesSources(word)) {
                String path = words.get(word);
                // A relative path stays as typed behind its prefix, so that messages show it so.
                words.set(word, isRelative(path) ? prefix(workingFolder) + path : mirrored(path));
            }
        }
        return words;
    }

    /** The environment variables that the command needs changed. */
    Map<String, String> variables() {
        return namedLibrary != null && replacesNamedLibrary
                ? Map.of("ORI_STDLIB", text(mirror.of(namedLibrary)))
                : Map.of();
    }

    /** How the paths of the copy start, each with the user's own start for it, the longest first. */
    Map<String, String> originals() {
        Map<String, String> originals = new LinkedHashMap<>();
        if (IntStream.range(0, line.words().size())
                .anyMatch(word ->
                        line.namesSources(word) && isRelative(line.words().get(word)))) {
            originals.put(prefix(workingFolder), "");
        }
        Path root = Objects.requireNonNull(workingFolder.getRoot());
        originals.putIfAbsent(prefix(root), root.toString());
        return originals;
    }

    /** Waits until the user saves a file that this copy was made from. */
    void awaitSave() throws InterruptedException {
        watched.awaitSave();
    }

    private void watch(Path file) {
        if (line.watches()) {
            watched.add(file);
        }
    }

    /** The compiler looks for a library and for the project's manifest in every folder above a source. */
    private void visitFoldersAbove(Path source) throws IOException {
        for (Path folder = source.getParent();
                folder != null && visitedFolders.add(folder);
                folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve(LIBRARY))) {
                openFolders.add(mirror.trace(folder.resolve(LIBRARY)));
            }
            MANIFESTS.stream().map(folder::resolve).filter(Files::isRegularFile).forEach(copiedAsTheyAre::add);
        }
    }

    /** The nearest folder with a manifest or a repository; else the nearest that also holds the working folder. */
    private Path projectOf(Path source) {
        Path shared = null;
        for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))
                    || MANIFESTS.stream().map(folder::resolve).anyMatch(Files::exists)) {
                return folder;
            }
            shared = shared == null && workingFolder.startsWith(folder) ? folder : shared;
        }
        return shared != null ? shared : Objects.requireNonNull(source.getParent());
    }

    private String withAbsoluteImportsMirrored(String code) {
        if (!FileNames.NAMES_ARE_BYTES || !code.contains("\"/")) {
            return code;
        }
        StringBuilder text = new StringBuilder(code);
        List<Dependencies.Import> imports =
                ParsedSource.parse(code).dependencies().imports();
        for (int i = imports.size() - 1; i >= 0; i--) {
            if (imports.get(i).candidates().get(0).startsWith("/")) {
                text.insert(imports.get(i).offset(), text(mirror.root()));
            }
        }
        return text.toString();
    }

    private @Nullable Path folder(@Nullable String variable, String below) {
        return variable == null || variable.isEmpty()
                ? null
                : FileNames.resolveIfValid(workingFolder, variable + below)
                        .filter(Files::isDirectory)
                        .map(RealPaths::of)
                        .orElse(null);
    }

    private String mirrored(String absolute) {
        return text(mirror.of(FileNames.resolve(workingFolder, absolute)));
    }

    private String prefix(Path folder) {
        return text(mirror.of(folder)) + File.separator;
    }

    private static boolean isRelative(String path) {
        return FileNames.NAMES_ARE_BYTES ? !path.startsWith("/") : Path.of(path).getRoot() == null;
    }

    private static String text(Path path) {
        return FileNames.text(path).replace('/', File.separatorChar);
    }
}
