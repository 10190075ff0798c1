package dev.orifmt.internal.facade;

import dev.orifmt.internal.format.GuardFailure;
import dev.orifmt.internal.format.Indenter;
import dev.orifmt.internal.format.LineFormatter;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.lint.fix.Fixer;
import dev.orifmt.internal.lint.fix.RewriteFailure;
import dev.orifmt.internal.lint.rewrite.Edits;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.text.CompactText;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.RuleSettings;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The facade to the formatter and the linter: one text, parsed once. The command line, the language server and the
 * playground use this package and no other internal one.
 *
 * <p>Formatting, fixing and desugaring need a source without {@link #syntaxErrors}, and throw a {@link Refusal} rather
 * than give a wrong text. A {@code location} is the source's name for its modules; with null, no import is resolved.
 */
public final class ParsedSource {
    /**
     * A source after its fixes, formatted.
     *
     * @param applied how many fixes were applied
     * @param remaining the findings in {@code source}
     */
    public record Fixed(ParsedSource source, int applied, List<Finding> remaining) {}

    /** A source without pipes; or, as it was, with the steps that cannot be rewritten. */
    public record Desugared(String text, List<Finding> errors) {}

    private final SyntaxTree tree;

    private ParsedSource(SyntaxTree tree) {
        this.tree = tree;
    }

    /** Takes text with any line endings and no byte-order mark. */
    public static ParsedSource parse(String text) {
        return new ParsedSource(Parser.parse(text));
    }

    /**
     * Parses the usual file, faultless UTF-8 with no byte-order mark and no NUL, and gives null for any other. The bytes
     * must not change afterwards. A string is made of them only when one is needed.
     */
    public static @Nullable ParsedSource parseUtf8(byte[] bytes) {
        CompactText text = CompactText.ofUtf8(bytes);
        if (text == null || (text.length() > 0 && text.charAt(0) == '\uFEFF')) {
            return null;
        }
        return new ParsedSource(Parser.parse(text));
    }

    public String text() {
        return tree.source();
    }

    public Lines lines() {
        return new Lines(tree.source(), tree.lines());
    }

    /** As {@link #lines}, but only through the line that holds the offset. Cheap near the start of a large text. */
    public Lines linesThrough(int offset) {
        CompactText text = tree.tokens().characters();
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n') {
            end++;
        }
        return new Lines(text.subSequence(0, Math.min(end + 1, text.length())));
    }

    public List<Finding> syntaxErrors() {
        return Findings.ofErrors(Findings.SYNTAX, tree.errors());
    }

    public String format(FormatSettings settings) {
        String changed = formatIfChanged(settings);
        return changed == null ? text() : changed;
    }

    /** As {@link #format}, but may give null for a source that is formatted already, which saves copying it. */
    public @Nullable String formatIfChanged(FormatSettings settings) {
        try {
            return TreeFormatter.formatIfChanged(tree, settings.style());
        } catch (GuardFailure failure) {
            throw new Refusal("not formatted", failure);
        }
    }

    /** The offset at which formatting would first change the text, or -1. Quicker than formatting it. */
    public int firstUnformatted(FormatSettings settings) {
        try {
            return TreeFormatter.firstDifference(tree, settings.style());
        } catch (GuardFailure failure) {
            throw new Refusal("not formatted", failure);
        }
    }

    /** Formats what the lines touch, to fit in with the other lines. Lines count from 1. */
    public String formatLines(FormatSettings settings, BitSet lines) {
        try {
            return LineFormatter.format(tree, settings.style(), lines);
        } catch (GuardFailure failure) {
            throw new Refusal("not formatted", failure);
        }
    }

    /** As {@link #formatLines}, for a selection. One of whole lines ends at the start of the next. */
    public String formatBetween(FormatSettings settings, int start, int end) {
        BitSet lines = new BitSet();
        lines.set(tree.lines().line(start), tree.lines().line(Math.max(start, end - 1)) + 1);
        return formatLines(settings, lines);
    }

    /** As {@link #formatLines}, for the changed lines. A file that was formatted before the edit is formatted whole. */
    public String formatChanges(FormatSettings settings, EditedFile edit) {
        String whole = formatIfChanged(settings);
        if (whole == null) {
            return text();
        }
        try {
            // Even a deletion can affect the layout of lines that did not change.
            return edit.originals().stream()
                            .allMatch(original -> TreeFormatter.isFormatted(Parser.parse(original), settings.style()))
                    ? whole
                    : LineFormatter.format(tree, settings.style(), edit::changedLinesIn);
        } catch (GuardFailure failure) {
            throw new Refusal("not formatted", failure);
        }
    }

    /** The findings in source order. A source with syntax errors has none, unless the project is for an editor. */
    public List<Finding> lint(Project project, @Nullable String location, RuleSettings rules) {
        return project.linter.lint(tree, location, rules);
    }

    /** Applies fixes until none is left, and formats the result. With an {@code edit}, keeps to the changed lines. */
    public Fixed fix(
            Project project,
            @Nullable String location,
            RuleSettings rules,
            boolean unsafe,
            FormatSettings settings,
            @Nullable EditedFile edit) {
        Function<SyntaxTree, String> layout = next -> edit == null
                ? new ParsedSource(next).format(settings)
                : new ParsedSource(next).formatChanges(settings, edit);
        try {
            var fixed = Fixer.fix(
                    tree,
                    next -> new ParsedSource(next).lint(project, location, rules),
                    unsafe,
                    layout,
                    edit == null ? null : edit::changedLinesIn);
            return new Fixed(new ParsedSource(fixed.tree()), fixed.applied(), fixed.remaining());
        } catch (RewriteFailure failure) {
            throw new Refusal("not rewritten", failure);
        }
    }

    /**
     * Applies one fix as an editor should. A formatted source stays formatted, since a fix can affect the layout around
     * it. In any other source, only the lines that the fix touched are formatted, and in one with syntax errors none.
     *
     * @return nothing if the fix would add a syntax error
     */
    public Optional<String> apply(Fix fix, boolean isFormatted, FormatSettings settings) {
        List<Edit> edits = fix.edits();
        ParsedSource result = parse(Edits.apply(text(), edits));
        if (result.tree.errors().size() > tree.errors().size()) {
            return Optional.empty();
        }
        if (!result.tree.errors().isEmpty()) {
            return Optional.of(result.text());
        }
        if (isFormatted) {
            return Optional.of(result.format(settings));
        }
        int end = edits.get(edits.size() - 1).end() + result.text().length() - text().length();
        return Optional.of(result.formatBetween(settings, edits.get(0).start(), end));
    }

    /** Rewrites every chain as plain Ori: eager, or as nested calls where that is safe. Other text stays. */
    public Desugared desugar(Project project, @Nullable String location, boolean nested) {
        var result = project.linter.desugar(tree, location, nested);
        return new Desugared(result.text(), Findings.ofErrors(Findings.DESUGAR, result.errors()));
    }

    public Dependencies dependencies() {
        return Dependencies.of(tree);
    }

    /** A source with syntax errors has hints in the statements that parse. */
    public Hints hints(Project project, @Nullable String location) {
        return new Hints(project.linter.assists(tree, location), lines());
    }

    /** What may be typed at the offset, best first. The source may be unfinished. */
    public List<Completion> completions(Project project, @Nullable String location, int offset) {
        return Completion.at(project.linter.file(tree, location), offset);
    }

    /** Hovers, signatures, definitions, references, symbols and renaming. */
    public Navigation navigation(Project project, @Nullable String location) {
        return new Navigation(project.linter.file(tree, location));
    }

    /** How many spaces the formatter would put before a line, if that can be told. The source may be unfinished. */
    public OptionalInt indentation(int line) {
        return Indenter.columns(tree, line);
    }

    /** What to colour, in source order. A source with syntax errors has colours too. */
    public List<Highlight> highlights() {
        return Highlight.of(tree);
    }

    /** The syntax tree, to show. A source with syntax errors has one too. */
    public List<TreeRow> treeRows() {
        return TreeRows.of(tree);
    }
}
