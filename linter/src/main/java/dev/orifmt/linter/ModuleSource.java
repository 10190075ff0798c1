package dev.orifmt.linter;

import java.util.List;
import java.util.Optional;

/**
 * Gives the linter the files that a file imports. A module that is not found makes its signatures unknown. Unless the
 * source is {@link #NONE}, the rule {@code unresolved-import} reports a relative import that is not found.
 * Threads that share a linter call these methods at the same time.
 *
 * <p>A <em>location</em> is a string that identifies a file, such as its absolute, normalized path. One file should
 * have one location, since that is how the linter parses it only once. A <em>candidate</em> is a relative path with
 * {@code /} between its parts.
 */
public interface ModuleSource {
    /** Finds no module. */
    ModuleSource NONE = new ModuleSource() {
        @Override
        public Optional<String> findBeside(String importer, List<String> candidates) {
            return Optional.empty();
        }

        @Override
        public Optional<String> findInLibrary(String importer, List<String> candidates) {
            return Optional.empty();
        }

        @Override
        public Optional<String> read(String location) {
            return Optional.empty();
        }
    };

    /**
     * Resolves a relative import. For {@code use "./x"} the candidates are {@code ./x.ori} and {@code ./x/mod.ori}.
     *
     * @param importer the location of the file with the import
     * @param candidates paths from the importer's folder, as untrusted as the source that they come from
     * @return the location of the first candidate that is a file
     */
    Optional<String> findBeside(String importer, List<String> candidates);

    /**
     * Resolves a library import. For {@code use std.a} the candidates are {@code std/a.ori} and {@code std/a/mod.ori};
     * the prelude is {@code std/prelude.ori}.
     *
     * @param importer the location of the file with the import
     * @param candidates paths from the root of a library
     * @return the location of the first candidate that is a file, in the first library that has any of them
     */
    Optional<String> findInLibrary(String importer, List<String> candidates);

    /**
     * Reads a module.
     *
     * @param location what one of the other methods returned
     * @return the text without a byte-order mark, or nothing if it cannot be read
     */
    Optional<String> read(String location);

    /**
     * Finds the project that a file belongs to. By default there is none, and {@code unused-private} is silent.
     *
     * @param location the file's location
     * @return a name that all files of the project share, such as the path of its folder
     */
    default Optional<String> findProject(String location) {
        return Optional.empty();
    }

    /**
     * Lists a project. By default it cannot be listed.
     *
     * @param project what {@link #findProject} returned
     * @return the locations of all its Ori files, or nothing if some might be missing
     */
    default Optional<List<String>> listProject(String project) {
        return Optional.empty();
    }
}
