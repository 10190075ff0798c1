package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.editor.Assists;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an editor shows and offers in one source, whatever rules are on. One thread uses it. */
public final class Hints {
    /**
     * What a pipe step does.
     *
     * @param operator its {@code |>}
     * @param parameter the parameter that the pipe fills ({@code self} in a method step), if that is known and has a name.
     *     A lambda has none, since it spells its own
     * @param call the call that it stands for, on one line, if that is known
     * @param type the type that flows through the {@code |>}, with {@code _} for each unknown part, if any is known
     */
    public record Step(
            Span operator,
            Span span,
            @Nullable String parameter,
            @Nullable String call,
            @Nullable String type) {}

    private final Assists assists;
    private final Lines lines;

    Hints(Assists assists, Lines lines) {
        this.assists = assists;
        this.lines = lines;
    }

    /** Every step, in source order. */
    public List<Step> steps() {
        return assists.steps().stream()
                .map(step -> new Step(
                        lines.span(step.operator(), step.operator() + "|>".length()),
                        lines.span(step.start(), step.end()),
                        step.parameter(),
                        step.call(),
                        step.type()))
                .toList();
    }

    /** The rewrites between chains and plain code that are possible at the offset. */
    public List<Fix> refactorings(int offset) {
        return assists.refactorings(offset);
    }

    /** The comment that silences a finding. There is none for a finding about a comment. */
    public Optional<Fix> allow(Finding finding) {
        return assists.allow(finding.rule(), finding.start());
    }
}
