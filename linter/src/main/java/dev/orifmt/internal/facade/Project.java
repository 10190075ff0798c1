package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.linter.ModuleSource;

/** The modules that one run imports, each parsed once. Threads may share it. To see changed modules, make a new one. */
public final class Project {
    final TreeLinter linter;

    public Project(ModuleSource modules) {
        this(new TreeLinter(modules));
    }

    private Project(TreeLinter linter) {
        this.linter = linter;
    }

    /** A project in which a source or module with syntax errors keeps its intact declarations. */
    public static Project forEditor(ModuleSource modules) {
        return new Project(new TreeLinter(modules, true));
    }

    /** As {@link #forEditor}, but a search does not parse again the unchanged files that this project's search found. */
    public Project nextForEditor(ModuleSource modules) {
        Project next = forEditor(modules);
        next.linter.search().follow(linter.search());
        return next;
    }
}
