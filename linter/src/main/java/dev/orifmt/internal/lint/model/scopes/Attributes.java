package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;

/** What an item's attributes mean to the linter. */
public final class Attributes {
    private Attributes() {}

    /** Whether it is a test that is skipped, or is meant not to compile. */
    public static boolean excuseErrors(List<Part.Attribute> attributes, Tokens tokens) {
        return has(attributes, "compile_fail", tokens) || has(attributes, "skip", tokens);
    }

    /** Whether it is compiled only for some targets or configurations. */
    public static boolean areConditional(List<Part.Attribute> attributes, Tokens tokens) {
        return has(attributes, "target", tokens) || has(attributes, "cfg", tokens);
    }

    /** Whether one is {@code #repr("c")}. */
    public static boolean askForLayoutOfC(List<Part.Attribute> attributes, Tokens tokens) {
        for (Part.Attribute attribute : attributes) {
            if (tokens.isName(attribute.name(), "repr")
                    && attribute.arguments().stream()
                            .anyMatch(it -> tokens.text(it.first()).equalsIgnoreCase("\"c\""))) {
                return true;
            }
        }
        return false;
    }

    public static boolean has(List<Part.Attribute> attributes, String name, Tokens tokens) {
        for (Part.Attribute attribute : attributes) {
            if (tokens.isName(attribute.name(), name)) {
                return true;
            }
        }
        return false;
    }
}
