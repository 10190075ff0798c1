package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Modules;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.linter.ModuleSource;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What every file knows without a library. The declarations are parsed when the first is needed. */
final class BuiltIns {
    private static final Set<String> FUNCTIONS =
            Set.of("Some", "Ok", "Err", "int", "float", "str", "byte", "print", "panic");
    private static final List<String> TRAITS = List.of("Clone", "Comparable", "Debug", "Eq", "Hashable", "Printable");

    private static final class Parsed {
        static final Namespace MODULE =
                new Namespace(Parser.parse(BuiltInDeclarations.SOURCE), null, new Modules(ModuleSource.NONE));
        static final List<KnownType> COMMON_TRAITS = TRAITS.stream()
                .map(name -> KnownType.trait(Objects.requireNonNull(trait(name)), List.of()))
                .toList();
    }

    private BuiltIns() {}

    static Namespace module() {
        return Parsed.MODULE;
    }

    static Symbol.@Nullable Function function(String name) {
        return FUNCTIONS.contains(name) ? (Symbol.Function) module().lookUp(name) : null;
    }

    static Symbol.@Nullable Trait trait(String name) {
        return TRAITS.contains(name) ? (Symbol.Trait) module().lookUp(name) : null;
    }

    /** The traits whose methods mean the same on every built-in type that has them. */
    static List<KnownType> commonTraits() {
        return Parsed.COMMON_TRAITS;
    }
}
