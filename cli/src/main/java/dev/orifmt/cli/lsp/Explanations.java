package dev.orifmt.cli.lsp;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.internal.facade.Navigation;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Hovers and signature help. */
final class Explanations {
    private Explanations() {}

    static SignatureHelpOptions offer() {
        return new SignatureHelpOptions(List.of("(", ","), List.of(":"));
    }

    static @Nullable Hover hover(Analysis file, @Nullable Position position, Client client) {
        int offset = file.buffer.offset(Params.required(position, "position"));
        Hover step = Steps.hover(file, offset, client);
        Navigation.Description found = file.navigation().describe(offset).orElse(null);
        if (step != null || found == null) {
            return step;
        }
        boolean markdown = client.prefersMarkdown();
        String text = (markdown ? CodeFence.around(found.code()) : found.code())
                + (found.documentation().isEmpty() ? "" : "\n\n" + found.documentation());
        return new Hover(
                new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                file.buffer.range(found.start(), found.end()));
    }

    static @Nullable SignatureHelp signature(Analysis file, @Nullable Position position, Client client) {
        Navigation.Call call = file.navigation()
                .call(file.buffer.offset(Params.required(position, "position")))
                .orElse(null);
        if (call == null) {
            return null;
        }
        List<ParameterInformation> parameters = new ArrayList<>();
        for (Navigation.Description parameter : call.parameters()) {
            ParameterInformation information = new ParameterInformation(parameter.code());
            // Clients disagree on what an offset counts in a label that is not ASCII.
            if (client.takesLabelOffsets() && FileNames.isAscii(call.label())) {
                information.setLabel(Tuple.two(parameter.start(), parameter.end()));
            }
            if (!parameter.documentation().isEmpty()) {
                information.setDocumentation(parameter.documentation());
            }
            parameters.add(information);
        }
        SignatureInformation signature = new SignatureInformation(call.label());
        signature.setParameters(parameters);
        if (!call.documentation().isEmpty()) {
            signature.setDocumentation(call.documentation());
        }
        // Editors mark no parameter for an index past the last.
        return new SignatureHelp(List.of(signature), 0, call.active() < 0 ? parameters.size() : call.active());
    }
}
