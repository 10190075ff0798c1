package dev.orifmt.cli.desugar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.files.SourceReader;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.internal.facade.Dependencies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * A folder that mirrors the deepest folder that holds all the named paths, so that relative imports keep working. It
 * loses no source, and deletes only what it wrote.
 */
public final class OutputTree implements Destination {
    private final Path folder;
    private final List<Path> named = new ArrayList<>();
    private final Path mirrored;
    private final Path workingFolder;
    private final WrittenFiles written;
    private final RescuedFiles rescued;
    // Real paths that sources refer to.
    private final Set<Path> referenced = ConcurrentHashMap.newKeySet();
    private final Set<Path> embeds = ConcurrentHashMap.newKeySet();
    private final Set<Path> modules = ConcurrentHashMap.newKeySet();
    private final Set<String> warnings = new ConcurrentSkipListSet<>();

    public OutputTree(Path workingFolder, String folder, List<String> paths) {
        this.folder = RealPaths.of(FileNames.resolve(workingFolder, folder));
        this.workingFolder = workingFolder;
        written = new WrittenFiles(this.folder);
        rescued = new RescuedFiles(this.folder);
        Path common = null;
        for (String path : paths) {
            Path real = RealPaths.of(FileNames.resolve(workingFolder, path));
            if (Files.exists(real)) {
                named.add(real);
                common = common != null ? common : Files.isDirectory(real) ? real : real.getParent();
                while (common != null && common.getParent() != null && !real.startsWith(common)) {
                    common = common.getParent();
                }
            }
        }
        mirrored = common != null ? common : workingFolder;
    }

    /** Keeps an earlier run's output from being taken for source. */
    public void keepOutOf(FileWalk walk) {
        if (!named.contains(folder)) {
            walk.skip(folder);
        }
    }

    @Override
    public List<Path> require(Path source, Dependencies dependencies) {
        embeds.addAll(within(ReferencedFiles.embeds(source, dependencies), source));
        return within(ReferencedFiles.modules(source, dependencies), source);
    }

    @Override
    public void write(Path source, String code, boolean differs) throws FileProblem {
        modules.add(source);
        write(source, code.getBytes(UTF_8));
    }

    /** An older copy would run as if it were the source. */
    @Override
    public void discard(Path source) {
        modules.add(source);
        if (!source.startsWith(mirrored)) {
            return;
        }
        Path target = counterpart(source);
        try {
            byte[] content = isAmongSources(target) ? null : SourceReader.readIfPresent(target);
            if (content != null && written.holds(target, content)) {
                Files.delete(target);
            } else if (content != null) {
                warnings.add(name(target) + " is not up to date, and stays, since it is not as orifmt wrote it");
            }
        } catch (IOException e) {
            warnings.add(name(target) + " is not up to date, and cannot be removed: " + FileProblem.reason(e));
        } catch (FileProblem problem) {
            warnings.add(name(target) + " is not up to date: " + problem.getMessage());
        }
    }

    /** Copies the embedded files and notes what was written. Gives all that the user should know of this run. */
    public Collection<String> finish() {
        embeds.removeAll(modules);
        for (Path file : embeds) {
            try {
                write(file, SourceReader.read(file, 0));
            } catch (FileProblem problem) {
                warnings.add(problem.describe(name(file), workingFolder));
                discard(file);
            }
        }
        try {
            written.save();
        } catch (FileProblem problem) {
            warnings.add(problem.describe(name(folder), workingFolder));
        }
        return warnings;
    }

    /** The real paths of those files that have a place in the tree. */
    private List<Path> within(List<Path> files, Path source) {
        List<Path> within = new ArrayList<>();
        for (Path file : files.stream().filter(Files::isRegularFile).toList()) {
            Path real = RealPaths.of(file);
            referenced.add(real);
            if (!real.startsWith(mirrored)) {
                warnings.add(name(source) + " needs " + name(real)
                        + ", which is outside the folder that --out mirrors; name a folder that holds both");
                continue;
            }
            within.add(real);
            if (!counterpart(file.normalize()).equals(counterpart(real))) {
                warnings.add(name(source) + " reaches " + name(real)
                        + " through a link, and --out copies no links; make the same link in " + name(folder));
            }
        }
        return within;
    }

    private void write(Path source, byte[] content) throws FileProblem {
        Path target = counterpart(source);
        if (isAmongSources(target)) {
            throw amongSources();
        }
        byte[] present = SourceReader.readIfPresent(target);
        boolean isForeign = present != null && !Arrays.equals(present, content) && !written.holds(target, present);
        if (isForeign && referenced.contains(target)) {
            throw amongSources();
        }
        try {
            // No one asked for this path by name, so what stands there may be anything.
            if (isForeign && !isNamed(source)) {
                warnings.add(
                        name(target) + " stays, since orifmt did not write it; to replace it, name " + name(source));
                return;
            }
            if (present != null && isForeign && mayBeHandWritten(target)) {
                Path kept = rescued.keep(mirrored.relativize(source), present);
                warnings.add("files in " + name(folder) + " that orifmt has no record of writing were replaced; "
                        + name(kept) + " has them as they were");
            }
            AtomicWriter.put(target, content);
            written.add(target, content);
        } catch (FileProblem problem) {
            throw problem.in(target);
        }
    }

    /** It may as well be output that has no list, so it is no reason to refuse. */
    private boolean mayBeHandWritten(Path target) {
        return !written.lists(target) && (isNamed(target) || !target.startsWith(folder));
    }

    private boolean isNamed(Path file) {
        return named.stream().anyMatch(file::startsWith);
    }

    private static FileProblem amongSources() {
        return new FileProblem("not written: its output would land among the sources; choose another --out");
    }

    private Path counterpart(Path source) {
        return RealPaths.of(folder.resolve(mirrored.relativize(source)));
    }

    private boolean isAmongSources(Path target) {
        for (Path input : named) {
            boolean folderIsInside = folder.startsWith(input) && !folder.equals(input);
            if (target.startsWith(input) && !(folderIsInside && target.startsWith(folder))) {
                return true;
            }
        }
        return false;
    }

    private String name(Path file) {
        return FileNames.text(file.startsWith(workingFolder) ? workingFolder.relativize(file) : file);
    }
}
