package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** What a hover says about the name or the {@code ?} between two offsets. */
public record Tooltip(int start, int end, String code, String documentation) {
    public static @Nullable Tooltip at(SourceFile file, int offset) {
        Tokens tokens = file.tokens();
        int token = Cursors.tokenAt(tokens, offset);
        if (token == Tokens.NONE || !(tokens.kind(token).isWord() || tokens.kind(token) == TokenKind.QUESTION)) {
            return null;
        }
        Model model = Cursors.modelAt(file, token);
        if (model.scopes().nodes().at(token) instanceof Part.Question question) {
            return ofQuestion(model, question);
        }
        Occurrence occurrence = model.occurrences().at(token);
        Definition definition = occurrence == null ? null : occurrence.definition();
        Binding local = model.scopes().bindingAt(token);
        String code;
        if (local != null
                && (definition != null ? definition.kind() != Kind.VARIANT : tokens.kind(token) == TokenKind.SELF)) {
            KnownType type = model.types().meaningOf(local).valueType();
            code = tokens.text(token) + (type.isKnown() ? ": " + type : "");
        } else if (definition != null) {
            code = codeOf(model, definition);
        } else if (occurrence != null && model.scopes().nodes().at(token) instanceof Part.Argument argument) {
            code = ofLabel(model, argument);
        } else {
            code = occurrence != null && occurrence.kind() == Kind.UNKNOWN ? ofBuiltIn(model, token) : null;
        }
        return code == null
                ? null
                : new Tooltip(
                        tokens.start(token),
                        tokens.end(token),
                        code,
                        definition == null ? "" : Descriptions.documentation(definition));
    }

    private static String codeOf(Model model, Definition definition) {
        Binding local =
                definition.home().equals(model.file().names()) ? model.scopes().bindingAt(definition.token()) : null;
        KnownType type = local == null
                ? KnownType.UNKNOWN
                : model.types().meaningOf(local).valueType();
        return type.isKnown() ? definition.name() + ": " + type : Descriptions.code(definition);
    }

    /** An argument's name that no declaration has, as in a call of a built-in function or method. */
    private static @Nullable String ofLabel(Model model, Part.Argument argument) {
        OpenCall call = OpenCall.around(model, argument);
        Parameter parameter = call == null ? null : call.parameterOf(argument);
        if (call == null || parameter == null) {
            return null;
        }
        String label = model.tokens().text(argument.name());
        String described = Descriptions.parameters(call.signature()).get(parameter.index());
        if (label.equals(parameter.name())) {
            return described;
        }
        boolean takesAnyName = parameter.name() == null && call.signature().kind() == Signature.Kind.BUILT_IN_METHOD;
        return takesAnyName ? label + ": " + described : null;
    }

    private static @Nullable String ofBuiltIn(Model model, int token) {
        String name = model.tokens().text(token);
        Node node = model.scopes().nodes().at(token);
        if (!(node instanceof Expr.Name || node instanceof Pattern)) {
            return Lookup.builtInTypes().contains(name) ? "type " + name : null;
        }
        Meaning meaning = model.types().lookup().global(name);
        Signature signature = meaning.signature();
        if (signature != null) {
            return name + " " + Descriptions.signature(signature);
        }
        return meaning.valueType().isKnown() ? name + ": " + meaning.valueType() : null;
    }

    private static Tooltip ofQuestion(Model model, Part.Question question) {
        KnownType operand = model.types().operandOf(question);
        String effect =
                switch (operand.kind()) {
                    case RESULT -> "Gives the value of an `Ok`. An `Err` leaves";
                    case OPTION -> "Gives the value of a `Some`. A `None` leaves";
                    default -> "Gives the value of an `Ok` or `Some`. An `Err` or `None` leaves";
                };
        String code = operand.isFallible() ? operand + "? -> " + operand.payload() : "?";
        return new Tooltip(
                model.tree().start(question),
                model.tree().end(question),
                code,
                effect + " the " + leftBy(model, question) + ".");
    }

    private static String leftBy(Model model, Node question) {
        for (Node node = question; node != null; node = model.scopes().parent(node)) {
            if (node instanceof Expr.Lambda) {
                return "lambda";
            }
            if (node instanceof Expr.Block block && block.kind() == Expr.BlockKind.TRY) {
                return "`try` block";
            }
        }
        return "function";
    }
}
