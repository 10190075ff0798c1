package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.lint.model.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A name that completion may offer.
 *
 * @param name as it is written, with any module's alias or dot before it
 */
record Candidate(
        String name,
        Kind kind,
        @Nullable Definition definition,
        @Nullable Signature signature,
        KnownType type) {
    static Candidate of(String name, @Nullable Definition definition, Meaning meaning, Types types) {
        Signature signature = meaning instanceof Meaning.Value value && value.lambda() != null
                ? types.signatureOf(value.lambda())
                : meaning.signature();
        Definition found = definition != null ? definition : Definition.of(signature);
        Kind kind = found != null ? found.kind() : Kind.UNKNOWN;
        if (found == null || Lookup.isBuiltIn(found.home())) {
            kind = Character.isUpperCase(name.charAt(0)) ? Kind.VARIANT : kind;
        }
        return new Candidate(kind == Kind.CONSTANT ? "$" + name : name, kind, found, signature, meaning.valueType());
    }

    /** One of which only the name is known. */
    static Candidate word(String name, Kind kind) {
        return new Candidate(name, kind, null, null, KnownType.UNKNOWN);
    }

    Candidate behind(String prefix) {
        return renamed(prefix + name);
    }

    /** The parameters without a default. */
    List<Parameter> required() {
        List<Parameter> required = new ArrayList<>(signature == null ? List.of() : signature.parameters());
        if (signature != null && signature.isVariadic() && required.size() > 1) {
            required.remove(required.size() - 1);
        }
        required.removeIf(parameter -> parameter.fallback() != Parameter.Default.NONE);
        return required;
    }

    Offer asName() {
        return offer(name, name.replace("$", "\\$"));
    }

    /** As a call with a placeholder for each required argument, apart from the one that a pipe fills. */
    Offer asCall(@Nullable Parameter piped) {
        List<String> arguments = new ArrayList<>();
        Set<String> words = new HashSet<>();
        for (Parameter parameter : required()) {
            if (!parameter.equals(piped)) {
                String label = parameter.name();
                String word = label != null ? label : takesFunction(parameter) ? "function" : "value";
                int number = arguments.size() + 1;
                String placeholder = "${" + number + ":" + (words.add(word) ? word : word + number) + "}";
                arguments.add(label == null ? placeholder : label + ": " + placeholder);
            }
        }
        if (signature == null || (piped != null && arguments.isEmpty())) {
            return asName();
        }
        return offer(arguments.isEmpty() ? name + "()" : name, name + "(" + String.join(", ", arguments) + ")");
    }

    /** As the label of an argument or a field. */
    Offer asLabel() {
        return renamed(name + ":").offer(name + ": ", name + ": ");
    }

    private boolean takesFunction(Parameter parameter) {
        return signature != null && signature.typeOf(parameter).kind() == KnownType.Kind.FUNCTION;
    }

    private Candidate renamed(String other) {
        return new Candidate(other, kind, definition, signature, type);
    }

    private Offer offer(String text, String snippet) {
        String detail = signature != null ? Descriptions.signature(signature) : type.isKnown() ? type.toString() : "";
        return new Offer(
                name, kind, detail, definition == null ? "" : Descriptions.documentation(definition), text, snippet);
    }
}
