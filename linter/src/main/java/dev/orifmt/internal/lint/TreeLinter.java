package dev.orifmt.internal.lint;

import dev.orifmt.internal.format.OptOutComments;
import dev.orifmt.internal.lint.allow.Allowance;
import dev.orifmt.internal.lint.allow.Suppressions;
import dev.orifmt.internal.lint.desugar.Desugared;
import dev.orifmt.internal.lint.desugar.Desugarer;
import dev.orifmt.internal.lint.fix.Fixed;
import dev.orifmt.internal.lint.fix.Fixer;
import dev.orifmt.internal.lint.names.Modules;
import dev.orifmt.internal.lint.pipes.FileFacts;
import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.rules.Rules;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lints, fixes and desugars parsed files. One instance serves one run, from any number of threads, and parses each
 * imported module once. To see changed modules, make a new one, which is cheap.
 *
 * <p>A {@code location} is the file's name for the {@link ModuleSource}; with null, no import is resolved. A
 * {@code layout} formats a tree, as in {@code tree -> TreeFormatter.format(tree, style)}; what it throws passes through.
 */
public final class TreeLinter {

    private static final int TOKENS_IN_A_BATCH = 5_000;

    private final ModuleSource finder;
    private final Modules modules;

    public TreeLinter(ModuleSource source) {
        finder = source;
        modules = new Modules(source);
    }

    /** The findings in source order. A file with syntax errors has none. */
    public List<Finding> lint(SyntaxTree tree, @Nullable String location, RuleSettings settings) {
        if (!tree.errors().isEmpty()) {
            return List.of();
        }
        List<Allowance> allowances = Allowance.in(tree);
        List<OptOutComments.Idle> idle = OptOutComments.idle(tree);
        if (!allowances.isEmpty()) {
            // Whether an `allow` is needed shows only once every finding is known.
            Program whole = new Program(tree, tree.root().items(), location, modules);
            return Rules.check(whole, new Suppressions(allowances, idle), settings);
        }
        List<Part.Item> items = tree.skeleton().items();
        List<Part.Item> chosen = Rules.all().stream()
                        .anyMatch(rule -> rule.defaultLevel() == Level.OFF && settings.level(rule.name()) != Level.OFF)
                ? items
                : withPipeOrQuestion(items, tree.tokens());
        return chosen.isEmpty() && idle.isEmpty() ? List.of() : lintInBatches(tree, location, chosen, idle, settings);
    }

    /** What is learnt of an item takes many times its size, so a large file is linted a stretch at a time. */
    private List<Finding> lintInBatches(
            SyntaxTree tree,
            @Nullable String location,
            List<Part.Item> items,
            List<OptOutComments.Idle> idle,
            RuleSettings settings) {
        FileFacts file = new FileFacts(tree, location, modules);
        UnaryOperator<Part.Item> restorer = tree.restorer();
        List<Finding> findings = new ArrayList<>();
        int next = 0;
        do {
            Suppressions suppressions = new Suppressions(List.of(), next == 0 ? idle : List.of());
            List<Part.Item> batch = new ArrayList<>();
            while (next < items.size()
                    && (batch.isEmpty() || items.get(next).end() - batch.get(0).first() <= TOKENS_IN_A_BATCH)) {
                batch.add(restorer.apply(items.get(next++)));
            }
            findings.addAll(Rules.check(new Program(file, batch), suppressions, settings));
        } while (next < items.size());
        findings.sort(Comparator.comparingInt(Finding::start));
        return findings;
    }

    /** Applies fixes to an error-free tree, as {@link Fixer#fix} does. */
    public Fixed fix(
            SyntaxTree tree,
            @Nullable String location,
            RuleSettings settings,
            boolean unsafe,
            Function<SyntaxTree, String> layout) {
        return Fixer.fix(tree, next -> lint(next, location, settings), unsafe, layout);
    }

    /** Rewrites every chain of an error-free tree as plain Ori: eager, or as nested calls where that is safe. */
    public Desugared desugar(SyntaxTree tree, @Nullable String location, boolean nested) {
        Program program = new Program(tree, withPipeOrQuestion(tree.root().items(), tree.tokens()), location, modules);
        return Desugarer.desugar(program, finder, location, nested);
    }

    /** What an editor can show and offer in a file. One with syntax errors has nothing. */
    public Assists assists(SyntaxTree tree, @Nullable String location) {
        List<Part.Item> items = tree.errors().isEmpty() ? tree.root().items() : List.of();
        return new Assists(new Program(tree, items, location, modules));
    }

    /** No default rule finds anything in the other items, so most files need no further look. */
    private static List<Part.Item> withPipeOrQuestion(List<Part.Item> all, Tokens tokens) {
        List<Part.Item> items = new ArrayList<>();
        for (Part.Item item : all) {
            for (int token = item.first(); token < item.end(); token++) {
                TokenKind kind = tokens.kind(token);
                if (kind == TokenKind.PIPE || (kind == TokenKind.QUESTION && tokens.kind(token - 1) != TokenKind.AS)) {
                    items.add(item);
                    break;
                }
            }
        }
        return items;
    }
}
