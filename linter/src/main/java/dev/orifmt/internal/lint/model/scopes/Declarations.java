package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;

/** Questions about what declares a name. */
public final class Declarations {
    private Declarations() {}

    /** The name of a function, type or constant; else {@link Tokens#NONE}. */
    public static int nameOf(Declaration declaration) {
        if (declaration instanceof Declaration.Function function) {
            return function.name();
        }
        if (declaration instanceof Declaration.TypeDefinition type) {
            return type.name();
        }
        return declaration instanceof Declaration.Constant constant ? constant.name() : Tokens.NONE;
    }

    /** Whether the name starts with {@code _}. */
    public static boolean isUnusedOnPurpose(int name, Tokens tokens) {
        return tokens.characters().charAt(tokens.start(name)) == '_';
    }

    /** Whether the test runner calls it. The February compiler takes any {@code test_…} for a test. */
    public static boolean isTest(Declaration.Function function, Tokens tokens) {
        for (int token = function.name(); token < function.open(); token++) {
            if (tokens.kind(token) == TokenKind.TESTS) {
                return true;
            }
        }
        return tokens.text(function.name()).startsWith("test_");
    }

    /** Whether it is the {@code $name} of an arm or a clause, which may compare with a constant and bind nothing. */
    public static boolean mayCompare(Binding binding, Scopes scopes, Tokens tokens) {
        if (tokens.kind(binding.token() - 1) != TokenKind.DOLLAR || !(binding.site() instanceof Pattern.Name)) {
            return false;
        }
        Node owner = binding.site();
        while (owner instanceof Pattern) {
            owner = scopes.parent(owner);
        }
        return owner instanceof Part.Arm || (owner instanceof Part.Parameter && tokens.looksLikeType(binding.token()));
    }
}
