package dev.orifmt.cli.desugar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.project.DiskModules;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.run.Job;
import dev.orifmt.cli.run.Outcome;
import dev.orifmt.cli.run.Source;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Desugars each source, either to print it, or into a destination together with the modules that it needs. */
public final class DesugarJob implements Job {
    private final Project modules;
    private final Path workingFolder;
    private final boolean nested;
    private final int width;
    private final @Nullable Destination destination;
    private final Output output;
    private final Set<Path> handled = ConcurrentHashMap.newKeySet();
    private final Set<Path> needed = ConcurrentHashMap.newKeySet();

    /** With a width other than 0 the result is formatted, which renumbers its lines. */
    public DesugarJob(
            Environment environment, boolean nested, int width, @Nullable Destination destination, Output output) {
        modules = new Project(new DiskModules(environment));
        workingFolder = environment.workingFolder();
        this.nested = nested;
        this.width = width;
        this.destination = destination;
        this.output = output;
    }

    /** A walk over just these files, under the names that their user knows them by. */
    public FileWalk walk(Collection<Path> files) {
        List<String> names = files.stream()
                .map(file -> FileNames.text(isNear(file) ? workingFolder.relativize(file) : file))
                .toList();
        handled.addAll(files);
        return new FileWalk(names, workingFolder, null);
    }

    @Override
    public Outcome process(Source source) throws FileProblem {
        Path file = source.file().path();
        handled.add(file);
        if (destination != null) {
            needed.addAll(destination.require(file, source.parsed().dependencies()));
        }
        ParsedSource.Desugared result = source.parsed().desugar(modules, source.location(), nested);
        if (!result.errors().isEmpty()) {
            return new Outcome.Refused(Diagnostic.of(result.errors(), source.parsed()));
        }
        String code = width == 0
                ? result.text()
                : ParsedSource.parse(result.text())
                        .format(source.settings().withWidth(width).style());
        if (destination == null) {
            return Outcome.of(true, 0, List.of(), code.getBytes(UTF_8));
        }
        destination.write(file, code, !code.equals(source.parsed().text()));
        return Outcome.of(true, 0, List.of(), null);
    }

    @Override
    public void failed(FileWalk.Entry file) {
        handled.add(file.path());
        if (destination != null) {
            destination.discard(file.path());
        }
    }

    @Override
    public @Nullable FileWalk more() {
        needed.removeAll(handled);
        return needed.isEmpty() ? null : walk(List.copyOf(needed));
    }

    @Override
    public Output output() {
        return output;
    }

    @Override
    public boolean writesFiles() {
        return destination instanceof OutputTree;
    }

    @Override
    public String changeLabel() {
        return "desugared";
    }

    /** Whether it shares more than the root with the working folder. */
    private boolean isNear(Path file) {
        Path root = workingFolder.getRoot();
        return root != null
                && workingFolder.getNameCount() > 0
                && file.startsWith(root.resolve(workingFolder.getName(0)));
    }
}
