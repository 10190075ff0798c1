package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import java.util.Set;

/** Refuses a new name that the language does not allow, or gives a meaning of its own. */
final class NewName {
    // Keywords to the lexer of February 2026. Ours reads them as names, since later releases allow some.
    private static final Set<String> RESERVED = Set.of(
            "Err",
            "Never",
            "None",
            "Ok",
            "Some",
            "asm",
            "async",
            "by",
            "dyn",
            "inline",
            "panic",
            "print",
            "return",
            "run",
            "skip",
            "static",
            "suspend",
            "todo",
            "try",
            "union",
            "unreachable",
            "view");

    private final Target target;
    private final Definition definition;
    private final String name;

    NewName(Target target, Definition definition, String name) {
        this.target = target;
        this.definition = definition;
        this.name = name;
    }

    /** Takes the files that mention the definition. */
    void requireValid(List<Mentions> files) {
        Tokens tokens = Parser.parse(name).tokens();
        if (name.equals("_")) {
            throw new RenameRefusal("`_` ignores a value, and cannot name one");
        }
        if (tokens.count() != 2 || !tokens.kind(0).isWord() || !tokens.text(0).equals(name)) {
            throw new RenameRefusal(
                    "`" + name + "` is not a name. Use ASCII letters, digits and `_`, and start with no digit");
        }
        // The compiler may prefer its own to the file's, and says nothing.
        if (isTopLevel() && isBuiltIn()) {
            throw new RenameRefusal("`" + name + "` is built in");
        }
        if (tokens.kind(0).isKeyword() || tokens.isPrimitiveType(0) || RESERVED.contains(name)) {
            throw new RenameRefusal("`" + name + "` is a reserved word");
        }
        requireCase();
        if ((definition.kind() == Kind.FUNCTION && name.equals("main"))
                || (definition.kind() == Kind.METHOD && ProvidedNames.isCalledImplicitly(name))
                || (CallSite.isBuiltInForm(name) && files.stream().anyMatch(this::isCalledIn))) {
            throw new RenameRefusal("`" + name + "` means something to the compiler");
        }
    }

    private boolean isTopLevel() {
        return switch (definition.kind()) {
            case FUNCTION, CONSTANT, TYPE, TRAIT, VARIANT, MODULE -> true;
            default -> false;
        };
    }

    private boolean isBuiltIn() {
        Namespace prelude = target.file().names().prelude();
        return ProvidedNames.isValue(name) || (prelude != null && prelude.export(name) != null);
    }

    private void requireCase() {
        boolean isCapital = Character.isUpperCase(name.charAt(0));
        Kind kind = definition.kind();
        boolean takesAnyCase =
                kind == Kind.CONSTANT || definition.home().tokens().kind(definition.token() - 1) == TokenKind.DOLLAR;
        boolean isType = kind == Kind.TYPE || kind == Kind.TRAIT || kind == Kind.VARIANT || kind == Kind.TYPE_PARAMETER;
        if (!takesAnyCase
                && isCapital != isType
                && isCapital != Character.isUpperCase(target.name().charAt(0))) {
            throw new RenameRefusal(
                    isType
                            ? "the name of a type, trait or variant must start with a capital"
                            : "a name that starts with a capital would be read as a type or variant");
        }
    }

    /** A word such as {@code timeout} is a keyword only before a parenthesis, which a step gets when it is desugared. */
    private boolean isCalledIn(Mentions mentions) {
        Tokens tokens = mentions.file().tokens();
        for (Occurrence occurrence : mentions.of(definition)) {
            int token = occurrence.token();
            if (tokens.kind(token + 1) == TokenKind.OPEN_PAREN || tokens.kind(token - 1) == TokenKind.PIPE) {
                return true;
            }
        }
        return false;
    }
}
