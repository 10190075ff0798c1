package dev.orifmt.cli.lsp;

import dev.orifmt.internal.facade.Hints;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Shows what the steps of a chain do. What is not known is left out. */
final class Steps {
    private Steps() {}

    /** Reads as {@code |> value: scale(by: 2)}. */
    static List<InlayHint> hints(Analysis file, @Nullable Range range) {
        Buffer.Selection span = file.buffer.span(range);
        List<InlayHint> hints = new ArrayList<>();
        for (Hints.Step step : file.steps()) {
            if (step.parameter() != null
                    && span.touches(step.span().start(), step.span().start())) {
                InlayHint hint = new InlayHint(
                        file.buffer.position(step.span().start()), Either.forLeft(step.parameter() + ":"));
                hint.setKind(InlayHintKind.Parameter);
                hint.setPaddingRight(true);
                hints.add(hint);
            }
        }
        return hints;
    }

    static @Nullable Hover hover(Analysis file, int offset, Client client) {
        String text = file.parsed().text();
        if (!text.substring(Math.max(0, offset - 2), Math.min(text.length(), offset + 2))
                .contains("|>")) {
            return null;
        }
        for (Hints.Step step : file.steps()) {
            if (step.operator().start() <= offset && offset <= step.operator().end()) {
                boolean markdown = client.prefersMarkdown();
                String shown = describe(step, markdown);
                MarkupContent content = new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, shown);
                return shown.isEmpty() ? null : new Hover(content, file.buffer.range(step.operator()));
            }
        }
        return null;
    }

    private static String describe(Hints.Step step, boolean markdown) {
        List<String> paragraphs = new ArrayList<>();
        if (step.call() != null) {
            paragraphs.add(markdown ? CodeFence.around(step.call()) : step.call());
        }
        if (step.type() != null) {
            paragraphs.add("Piped value: " + (markdown ? "`" + step.type() + "`" : step.type()));
        }
        return String.join("\n\n", paragraphs);
    }
}
