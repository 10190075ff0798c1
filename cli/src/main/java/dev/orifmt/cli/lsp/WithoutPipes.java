package dev.orifmt.cli.lsp;

import static java.util.stream.Collectors.joining;

import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Refusal;
import dev.orifmt.linter.Finding;
import java.util.List;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** orifmt's own request, for what {@code orifmt desugar} would print of a buffer. */
final class WithoutPipes {
    static final String METHOD = "orifmt/withoutPipes";

    private WithoutPipes() {}

    static String of(Analysis file) {
        String problem = file.place.problem();
        if (problem != null) {
            throw failure(problem);
        }
        requireNone(file.snapshot.errors(), file);
        try {
            ParsedSource.Desugared plain = file.desugared();
            requireNone(plain.errors(), file);
            return plain.text();
        } catch (Refusal refusal) {
            throw failure(String.valueOf(refusal.getMessage()));
        }
    }

    private static void requireNone(List<Finding> errors, Analysis file) {
        Lines lines = new Lines(file.snapshot.source());
        if (!errors.isEmpty()) {
            throw failure(errors.stream()
                    .map(error -> "line " + lines.line(error.start()) + ": " + error.message())
                    .collect(joining("\n")));
        }
    }

    private static ResponseErrorException failure(String message) {
        return Params.refusal(ResponseErrorCode.RequestFailed, message);
    }
}
