package dev.orifmt.internal.lint.names;

import java.util.List;
import java.util.Optional;

/** Where imports come from. The public {@code ModuleSource} states the contract. Each default finds nothing. */
public interface ModuleFinder {
    ModuleFinder NONE = new ModuleFinder() {};

    default Optional<String> findBeside(String importer, List<String> candidates) {
        return Optional.empty();
    }

    default Optional<String> findInLibrary(String importer, List<String> candidates) {
        return Optional.empty();
    }

    default Optional<String> read(String location) {
        return Optional.empty();
    }
}
