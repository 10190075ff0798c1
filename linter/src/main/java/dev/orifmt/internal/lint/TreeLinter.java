package dev.orifmt.internal.lint;

import dev.orifmt.internal.lint.desugar.Desugared;
import dev.orifmt.internal.lint.desugar.Desugarer;
import dev.orifmt.internal.lint.editor.Assists;
import dev.orifmt.internal.lint.fix.Fixed;
import dev.orifmt.internal.lint.fix.Fixer;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.names.Modules;
import dev.orifmt.internal.lint.model.names.ProjectSearch;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lints, fixes and desugars parsed files. One instance serves one run, from any number of threads, and parses each
 * imported module once. To see changed modules, make a new one, which is cheap.
 *
 * <p>A {@code location} is the file's name for the {@link ModuleSource}; with null, no import is resolved. A
 * {@code layout} formats a tree, as in {@code tree -> TreeFormatter.format(tree, style)}; what it throws passes through.
 */
public final class TreeLinter {

    private final Modules modules;

    public TreeLinter(ModuleSource source) {
        this(source, false);
    }

    /** @param readsBroken whether the intact declarations of a file with syntax errors count, as in an editor */
    public TreeLinter(ModuleSource source, boolean readsBroken) {
        modules = new Modules(source, readsBroken);
    }

    /** The findings in source order. */
    public List<Finding> lint(SyntaxTree tree, @Nullable String location, RuleSettings settings) {
        if (!tree.errors().isEmpty()) {
            return modules.readsBroken() ? new Pass(file(tree, location), settings).runOnIntact() : List.of();
        }
        return new Pass(file(tree, location), settings).run();
    }

    /** Applies fixes to an error-free tree, as {@link Fixer#fix} does. */
    public Fixed fix(
            SyntaxTree tree,
            @Nullable String location,
            RuleSettings settings,
            boolean unsafe,
            Function<SyntaxTree, String> layout) {
        return Fixer.fix(tree, next -> lint(next, location, settings), unsafe, layout, null);
    }

    /** Rewrites every chain of an error-free tree as plain Ori: eager, or as nested calls where that is safe. */
    public Desugared desugar(SyntaxTree tree, @Nullable String location, boolean nested) {
        return Desugarer.desugar(file(tree, location), nested);
    }

    /** What an editor can show and offer in a file. */
    public Assists assists(SyntaxTree tree, @Nullable String location) {
        return new Assists(file(tree, location).model());
    }

    public ProjectSearch search() {
        return modules.search();
    }

    public SourceFile file(SyntaxTree tree, @Nullable String location) {
        return new SourceFile(modules.readsBroken() ? tree.repaired() : tree, location, modules);
    }
}
