package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import java.util.List;

/** What a name means at the top level of a module. */
public sealed interface Symbol {
    /** The clauses of a function, in order. */
    record Function(Namespace home, List<Part.Item> clauses) implements Symbol {}

    record ExternFunction(Namespace home, Declaration.Extern block, Declaration.ExternFunction function)
            implements Symbol {}

    record Constant(Namespace home, Declaration.Constant declaration) implements Symbol {}

    /** {@code derives} names the traits that the compiler implements for it. */
    record TypeName(Namespace home, Declaration.TypeDefinition definition, List<String> derives) implements Symbol {
        public List<String> variantNames() {
            return definition.body() instanceof Part.SumBody sum
                    ? sum.variants().stream()
                            .map(variant -> home.tokens().text(variant.first()))
                            .toList()
                    : List.of();
        }
    }

    record Trait(Namespace home, Declaration.Trait declaration) implements Symbol {}

    record Variant(TypeName type, Part.Variant variant) implements Symbol {}

    /** The {@code m} of {@code use "./x" as m}. */
    record Alias(Namespace target) implements Symbol {}

    /** The name is taken, so it hides the prelude's, but what it means is not known. */
    record Unresolved(boolean isConstant) implements Symbol {}
}
