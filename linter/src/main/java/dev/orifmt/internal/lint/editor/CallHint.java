package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The signature of the call around a cursor.
 *
 * @param parameters as they stand in the signature; the one that a pipe fills starts with {@code |>}
 * @param active the index of the parameter that is being typed, or -1
 */
public record CallHint(
        String name, List<String> parameters, List<String> notes, String result, String documentation, int active) {
    // Each parenthesis that turns out to be no call costs a parse.
    private static final int MOST_TRIES = 4;

    public static @Nullable CallHint at(SourceFile file, int offset) {
        Tokens tokens = file.tokens();
        int cursor = Cursors.tokenFrom(tokens, offset);
        int argument = Tokens.NONE;
        int depth = 0;
        int tries = 0;
        for (int token = cursor - 1;
                token > 0 && tries < MOST_TRIES && !Draft.startsDeclaration(file.tree(), token);
                token--) {
            TokenKind kind = tokens.kind(token);
            if (tokens.start(token) == tokens.end(token)) {
                continue;
            }
            if (kind.isCloser() || kind == TokenKind.TEMPLATE_TAIL) {
                depth++;
            } else if (kind == TokenKind.COMMA && depth == 0 && argument == Tokens.NONE) {
                argument = token + 1;
            } else if (kind.isOpener() && depth > 0) {
                depth--;
            } else if (kind.isOpener()) {
                if (kind == TokenKind.OPEN_PAREN) {
                    tries++;
                    CallHint hint = of(file, token, argument == Tokens.NONE ? token + 1 : argument, offset);
                    if (hint != null) {
                        return hint;
                    }
                }
                argument = Tokens.NONE;
            }
        }
        return null;
    }

    /** Reads the call from a draft in which the marker stands for the argument's value. */
    private static @Nullable CallHint of(SourceFile file, int open, int first, int offset) {
        Tokens tokens = file.tokens();
        boolean isNamed = tokens.kind(first).isWord() && tokens.kind(first + 1) == TokenKind.COLON;
        int start = tokens.end(isNamed ? first + 1 : first - 1);
        int closer = tokens.closer(open);
        int end = first;
        while (end < closer && tokens.kind(end) != TokenKind.COMMA) {
            end = Math.max(end, tokens.closer(end)) + 1;
        }
        Draft draft = Draft.of(file, start, Math.max(start, closer == Tokens.NONE ? offset : tokens.start(end)));
        if (draft == null || !(draft.parent(draft.node()) instanceof Part.Argument argument)) {
            return null;
        }
        OpenCall call = OpenCall.around(draft.model(), argument);
        return call == null ? null : of(call, argument);
    }

    private static CallHint of(OpenCall call, Part.Argument argument) {
        Definition callee = Definition.of(call.signature());
        Parameter piped = call.pipedParameter(argument);
        List<String> parameters = Descriptions.parameters(call.signature());
        List<String> notes = new ArrayList<>();
        for (Parameter parameter : call.signature().parameters()) {
            Definition declared = callee == null || parameter.name() == null ? null : callee.part(parameter.name());
            notes.add(declared == null ? "" : Descriptions.documentation(declared));
        }
        if (piped != null) {
            parameters.set(piped.index(), "|> " + parameters.get(piped.index()));
        }
        Parameter active = call.parameterOf(argument);
        return new CallHint(
                callee != null
                        ? callee.name()
                        : call.model().tokens().text(call.site().callee().end() - 1),
                parameters,
                notes,
                Descriptions.result(call.signature()),
                callee == null ? "" : Descriptions.documentation(callee),
                active == null ? -1 : active.index());
    }
}
