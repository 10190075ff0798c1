package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.lint.names.ModuleFinder;
import dev.orifmt.linter.ModuleSource;
import java.util.List;
import java.util.Optional;

/** The imported modules of one run, each parsed once. Threads may share it. To see changed modules, make a new one. */
public final class ModuleCache {
    final TreeLinter linter;

    public ModuleCache(ModuleSource modules) {
        linter = new TreeLinter(new Finder(modules));
    }

    private record Finder(ModuleSource modules) implements ModuleFinder {
        @Override
        public Optional<String> findBeside(String importer, List<String> candidates) {
            return modules.findBeside(importer, candidates);
        }

        @Override
        public Optional<String> findInLibrary(String importer, List<String> candidates) {
            return modules.findInLibrary(importer, candidates);
        }

        @Override
        public Optional<String> read(String location) {
            return modules.read(location);
        }
    }
}
