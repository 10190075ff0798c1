package dev.orifmt.cli.lsp;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.internal.facade.Completion;
import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.internal.facade.Hints;
import dev.orifmt.internal.facade.Navigation;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known about one version of a buffer, under one state of its settings and imports. Worked out on demand. */
final class Analysis {
    // An import is often written, and saved, before its first use.
    private static final String UNUSED_IMPORT = "unused-import";

    final Buffer buffer;
    final Snapshot snapshot;
    final BufferSettings place;

    private final Imports imports;
    private final Project modules;
    private @Nullable List<Finding> findings;
    private @Nullable Boolean isFormatted;
    private @Nullable String fixed;
    private ParsedSource.@Nullable Desugared desugared;
    private @Nullable Hints hints;
    private @Nullable List<Hints.Step> steps;

    Analysis(Buffer buffer, BufferSettings place, Imports imports) {
        this.buffer = buffer;
        this.place = place;
        this.imports = imports;
        snapshot = buffer.snapshot();
        modules = Project.forEditor(imports);
    }

    boolean isCurrent(BufferSettings now) {
        return snapshot == buffer.snapshot() && place.equals(now) && imports.areUnchanged();
    }

    /** Whether the command line would format the file. */
    boolean isWorkable() {
        return !place.isIgnored()
                && place.problem() == null
                && snapshot.errors().isEmpty();
    }

    /** Whether the file gets findings and other help. Unlike formatting, these need no faultless syntax. */
    boolean isReadable() {
        return !place.isIgnored() && place.problem() == null && !snapshot.isTooLarge();
    }

    ParsedSource parsed() {
        return snapshot.parsed();
    }

    /** The line ending is the buffer's: an editor that holds LF text turns it into the file's ending by itself. */
    FormatSettings style() {
        return place.settings().style().keepingLineEnding();
    }

    List<Finding> findings() {
        if (findings == null) {
            findings = parsed().lint(modules, location(), rules());
        }
        return findings;
    }

    boolean isFormatted() {
        if (isFormatted == null) {
            isFormatted = parsed().format(style()).equals(snapshot.text());
        }
        return isFormatted;
    }

    /** The text that {@code --fix} would write, but with every import. */
    String fixed() {
        if (fixed == null) {
            fixed = parsed().fix(modules, location(), rulesOnSave(), false, style(), null)
                    .source()
                    .text();
        }
        return fixed;
    }

    ParsedSource.Desugared desugared() {
        if (desugared == null) {
            desugared = parsed().desugar(new Project(imports), location(), false);
        }
        return desugared;
    }

    List<Completion> completions(int offset) {
        return parsed().completions(modules, location(), offset);
    }

    Navigation navigation() {
        return parsed().navigation(modules, location());
    }

    Hints hints() {
        if (hints == null) {
            hints = parsed().hints(modules, location());
        }
        return hints;
    }

    List<Hints.Step> steps() {
        if (steps == null) {
            steps = hints().steps();
        }
        return steps;
    }

    /** Whether fixing on save changes anything. */
    boolean hasFixOnSave() {
        return findings().stream()
                .anyMatch(finding -> !finding.rule().equals(UNUSED_IMPORT)
                        && finding.fix().filter(Fix::safe).isPresent());
    }

    private RuleSettings rulesOnSave() {
        return rules().withLevel(UNUSED_IMPORT, Level.OFF);
    }

    private RuleSettings rules() {
        return place.settings().rules();
    }

    String location() {
        return FileNames.text(place.realPath());
    }
}
