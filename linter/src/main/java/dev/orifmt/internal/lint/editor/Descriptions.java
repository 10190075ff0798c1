package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes declarations, signatures and doc comments as an editor shows them. */
final class Descriptions {
    private static final int MOST_TOKENS = 120;

    private Descriptions() {}

    /** The declaration on one line, without a function's body or a trait's members. */
    static String code(Definition definition) {
        Tokens tokens = definition.home().tokens();
        Declaration declaration = definition.innermostItem().declaration();
        Node part = declaration;
        if (isPart(definition)) {
            for (Node node = part; node != null; node = Cursors.childAt(node, definition.token())) {
                part = node instanceof Pattern ? part : node;
            }
        }
        int end = part.end();
        if (part instanceof Declaration.Function function && function.body() != null) {
            end = function.body().first() - 1;
        } else if (part instanceof Declaration.Trait trait) {
            end = trait.members().first();
        }
        return line(tokens, part.first(), end);
    }

    /** The comment above the declaration. For a field or parameter, also its {@code * name:} line in its owner's. */
    static String documentation(Definition definition) {
        Tokens tokens = definition.home().tokens();
        if (definition.kind() == Kind.LOCAL || definition.kind() == Kind.TYPE_PARAMETER) {
            return "";
        }
        String owners = proseAbove(tokens, definition.innermostItem().first());
        if (!isPart(definition)) {
            return owners;
        }
        String bullet = "\n* " + definition.name() + ":";
        int start = ("\n" + owners).indexOf(bullet);
        if (start >= 0) {
            return owners.substring(start + bullet.length() - 1, (owners + "\n").indexOf('\n', start))
                    .trim();
        }
        return proseAbove(tokens, definition.token() - (tokens.kind(definition.token() - 1) == TokenKind.BAR ? 1 : 0));
    }

    /** The offset of the name in the {@code * name:} line that documents a field or parameter, or -1. */
    static int bulletOf(Definition definition) {
        Tokens tokens = definition.home().tokens();
        String bullet = "* " + definition.name() + ":";
        for (int comment : commentsAbove(tokens, definition.innermostItem().first())) {
            String text = textOf(tokens, comment);
            if (text.startsWith(bullet)) {
                return tokens.comments().end(comment) - text.length() + 2;
            }
        }
        return -1;
    }

    /** {@code (value: int, by: int) -> int} */
    static String signature(Signature signature) {
        return "(" + String.join(", ", parameters(signature)) + ")" + result(signature);
    }

    static List<String> parameters(Signature signature) {
        List<String> all = new ArrayList<>();
        Declaration.Function function = signature.declaration();
        for (Parameter parameter : signature.parameters()) {
            Part.Parameter written = function == null
                    ? null
                    : function.parameters().get(parameter.index() + (signature.isMethod() ? 1 : 0));
            String type = (written != null && written.isVariadic() ? "..." : "")
                    + type(signature, signature.typeOf(parameter), written == null ? null : written.type());
            String text = parameter.name() == null
                    ? type
                    : type.equals("_") ? parameter.name() : parameter.name() + ": " + type;
            Expr fallback = written == null ? null : written.defaultValue();
            all.add(fallback == null ? text : text + " = " + written(signature, fallback));
        }
        return all;
    }

    static String result(Signature signature) {
        Declaration.Function function = signature.declaration();
        String type = type(signature, signature.asType().result(), function == null ? null : function.returnType());
        return type.equals("_") ? "" : " -> " + type;
    }

    /** The tokens with one space wherever the source has a gap, and none inside the brackets of a broken list. */
    static String line(Tokens tokens, int first, int end) {
        StringBuilder text = new StringBuilder();
        for (int token = first; token < Math.min(end, first + MOST_TOKENS); token++) {
            if (tokens.kind(token) == TokenKind.COMMA
                    && tokens.kind(token + 1).isCloser()
                    && tokens.startsLine(token + 1)) {
                continue;
            }
            boolean isTight = token == first
                    || tokens.touchesPrevious(token)
                    || tokens.kind(token) == TokenKind.CLOSE_PAREN
                    || tokens.kind(token - 1) == TokenKind.OPEN_PAREN;
            text.append(isTight ? "" : " ").append(tokens.text(token));
        }
        return end - first > MOST_TOKENS ? text + " …" : text.toString();
    }

    /** The type that is known here if all of it is, since {@code int} says more than {@code T}, and {@code T} more than {@code _}. */
    private static String type(Signature signature, KnownType known, @Nullable Type written) {
        return written == null || !known.toString().contains("_") ? known.toString() : written(signature, written);
    }

    private static String written(Signature signature, Node node) {
        return line(Objects.requireNonNull(signature.home()).tokens(), node.first(), node.end());
    }

    private static boolean isPart(Definition definition) {
        return switch (definition.kind()) {
            case FIELD, PARAMETER, VARIANT, TYPE_PARAMETER -> true;
            default -> false;
        };
    }

    private static String proseAbove(Tokens tokens, int token) {
        List<String> lines = new ArrayList<>();
        commentsAbove(tokens, token).forEach(comment -> lines.add(textOf(tokens, comment)));
        return String.join("\n", lines);
    }

    /** The lines directly above the token, without orifmt's own directives. */
    private static List<Integer> commentsAbove(Tokens tokens, int token) {
        Comments comments = tokens.comments();
        int earliest = token == 0 ? 0 : tokens.commentsBefore(token - 1);
        List<Integer> found = new ArrayList<>();
        for (int comment = tokens.commentsBefore(token) - 1;
                comment >= earliest && comments.startsLine(comment) && !comments.precedesBlankLine(comment);
                comment--) {
            String text = textOf(tokens, comment);
            if (text.startsWith("====") || text.startsWith("----")) {
                // A ruler ends a section's title, which is not about this declaration.
                break;
            }
            if (comments.directivesIn(comment).isEmpty()) {
                found.add(comment);
            }
        }
        Collections.reverse(found);
        return found;
    }

    private static String textOf(Tokens tokens, int comment) {
        Comments comments = tokens.comments();
        String text = tokens.characters()
                .subSequence(comments.start(comment), comments.end(comment))
                .toString();
        int start = text.startsWith("///") ? 3 : 2;
        return text.substring(text.startsWith(" ", start) ? start + 1 : start);
    }
}
