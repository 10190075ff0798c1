package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.internal.facade.Dependencies;
import java.nio.file.Path;
import java.util.List;

/** A folder that receives desugared files. Sources are given by their real paths, from several threads. */
public interface Destination {
    /** Takes note of what a source refers to, and gives the real paths of the modules that belong here with it. */
    List<Path> require(Path source, Dependencies dependencies) throws FileProblem;

    /** Takes the desugared code, which may or may not differ from the source. */
    void write(Path source, String code, boolean differs) throws FileProblem;

    /** Learns that a source could not be desugared. */
    default void discard(Path source) {}
}
