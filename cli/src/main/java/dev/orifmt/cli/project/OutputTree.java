package dev.orifmt.cli.project;

import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A folder that mirrors the deepest folder that holds all the named paths, so that relative imports keep working. It
 * never writes over what was named.
 */
public final class OutputTree {
    private final Path folder;
    private final List<Path> named = new ArrayList<>();
    private final Path mirrored;

    public OutputTree(Path workingFolder, String folder, List<String> paths) {
        this.folder = RealPaths.of(FileNames.resolve(workingFolder, folder));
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

    /** Writes the counterpart of a source file, given by its real path. */
    public void write(Path source, byte[] content) throws FileProblem {
        Path target = RealPaths.of(folder.resolve(mirrored.relativize(source)));
        for (Path input : named) {
            boolean folderIsInside = folder.startsWith(input) && !folder.equals(input);
            if (target.startsWith(input) && !(folderIsInside && target.startsWith(folder))) {
                throw new FileProblem("not written: its output would land among the sources; choose another --out");
            }
        }
        try {
            AtomicWriter.put(target, content);
        } catch (FileProblem problem) {
            throw problem.in(target);
        }
    }
}
