package dev.orifmt.cli.run;

import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.settings.Warning;
import dev.orifmt.internal.facade.EditedFile;
import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import dev.orifmt.internal.facade.Span;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The linter of one run, with the command line's choice of rules on top of each file's settings. */
public final class Linting {
    /** For a run that only formats, and so reads no other module. */
    static final Linting OF_LAYOUT = new Linting(ModuleSource.NONE, List.of(), List.of(), false);

    private static final String BREAK_RULE = "misleading-break";

    private final Project modules;
    private final List<String> selected;
    private final List<String> ignored;
    private final boolean unsafeFixes;
    private final Map<RuleSettings, RuleSettings> withFlags = new ConcurrentHashMap<>();

    /** The selectors must be known ones. With none selected, each file's settings choose. */
    public Linting(ModuleSource imports, List<String> selected, List<String> ignored, boolean unsafeFixes) {
        modules = new Project(imports);
        this.selected = selected;
        this.ignored = ignored;
        this.unsafeFixes = unsafeFixes;
    }

    /** With an {@code edit}, only the findings that touch its changed lines. */
    public List<Diagnostic> lint(Source source, @Nullable EditedFile edit) {
        List<Finding> findings = source.parsed().lint(modules, source.location(), rules(source));
        if (edit != null && !findings.isEmpty()) {
            BitSet lines = edit.changedLinesIn(source.parsed().text());
            findings = findings.stream()
                    .filter(finding -> source.parsed().lines().span(finding).touches(lines))
                    .toList();
        }
        return Diagnostic.of(findings, source.parsed());
    }

    boolean checksBreaks(Source source) {
        return rules(source).level(BREAK_RULE) != Level.OFF;
    }

    /** The findings about line breaks. Formatting removes the evidence, so it must tell of them first. */
    List<Warning> erasedByFormatting(Source source, @Nullable BitSet lines) {
        ParsedSource parsed = source.parsed();
        List<Warning> warnings = new ArrayList<>();
        for (Finding finding : parsed.lint(modules, null, rules(source).select(List.of(BREAK_RULE)))) {
            Span span = parsed.lines().span(finding);
            if (lines == null || span.touches(lines)) {
                String message =
                        "before formatting, this line was misleading: " + finding.message() + " [" + BREAK_RULE + "]";
                warnings.add(new Warning(source.file().path(), span.line(), message));
            }
        }
        return warnings;
    }

    ParsedSource.Fixed fix(Source source, FormatSettings style, @Nullable EditedFile edit) {
        return source.parsed().fix(modules, source.location(), rules(source), unsafeFixes, style, edit);
    }

    private RuleSettings rules(Source source) {
        RuleSettings own = source.settings().rules();
        if (selected.isEmpty() && ignored.isEmpty()) {
            return own;
        }
        return withFlags.computeIfAbsent(
                own, rules -> (selected.isEmpty() ? rules : rules.select(selected)).ignore(ignored));
    }
}
