package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.names.ImportPath;
import dev.orifmt.internal.lint.model.names.ImportedModules;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A name that is not in scope, with the likely cause. The linter and desugaring share it, so both say the same.
 *
 * @param cause why it is unknown and what to write instead, for a sentence that has named it
 * @param hasCause whether that shows how the mistake came about, and is more than a guess
 * @param meant the name in scope that was likely meant, if any
 */
public record UnknownName(
        int token,
        String name,
        String cause,
        @Nullable Fix fix,
        boolean hasCause,
        @Nullable String meant) {
    private static final String NOT_IN_SCOPE = "this file neither declares nor imports it";
    // Locals are sought this many tokens back, which keeps the cost flat in a huge function.
    private static final int REACH = 1_000;

    /** Whether the value that is named at the token surely does not exist, in this file or in any release of Ori. */
    public static boolean isUndefined(Model model, int token) {
        return isUnbound(model, token)
                && model.file().names().isComplete()
                && !model.file().names().imports().mayBring(model.tokens().text(token));
    }

    /** Whether nothing in sight gives the value that is named at the token. An import might still bring it unnamed. */
    public static boolean isUnbound(Model model, int token) {
        if (model.tokens().kind(token) != TokenKind.NAME || model.scopes().bindingAt(token) != null) {
            return false;
        }
        String name = model.tokens().text(token);
        Namespace names = model.file().names();
        return !names.hasOwn(name)
                && !ProvidedNames.isValue(name)
                && !name.equals("_")
                && names.lookUp(name) == null
                && !isIntroducedAround(model, token, name);
    }

    /** Diagnoses the name at the token, which that step calls if one is given. */
    public static UnknownName of(Model model, int token, @Nullable Step step) {
        String name = model.tokens().text(token);
        if (step != null && step.input().isKnown() && model.types().mayHaveMethod(step.input(), name)) {
            return method(model, token, step, true);
        }
        UnknownName imported = forgottenImport(model, token, name);
        if (imported != null) {
            return imported;
        }
        // A name that Ori provides is no misspelling, though it may need an import or the library.
        List<String> candidates =
                ProvidedNames.isValue(name) ? List.of() : candidates(model, token, name, step != null);
        String typo = Spelling.typo(name, candidates);
        if (step != null && !step.input().isKnown() && model.types().mayHaveMethod(step.input(), name)) {
            return method(model, token, step, false);
        }
        String near = typo != null ? typo : Spelling.near(name, candidates);
        if (near == null) {
            return new UnknownName(token, name, NOT_IN_SCOPE, null, false, null);
        }
        // A name that merely holds the other, as `is_none` holds `one`, is too wild a guess to write into the code.
        boolean isLikely = typo != null || near.startsWith(name) || name.startsWith(near);
        return new UnknownName(
                token,
                name,
                NOT_IN_SCOPE + "; did you mean `" + near + "`?",
                isLikely ? replacement(model, token, near) : null,
                typo != null,
                isLikely ? near : null);
    }

    /** The member of {@code m.f}, if {@code m} is the alias of a module of the project that does not offer it. */
    public static @Nullable UnknownName ofAlias(Model model, int alias) {
        Tokens tokens = model.tokens();
        Namespace names = model.file().names();
        if (tokens.kind(alias + 1) != TokenKind.DOT || model.scopes().bindingAt(alias) != null) {
            return null;
        }
        Declaration.Import use = names.importOf(tokens.text(alias));
        if (use == null
                || use.alias() == Tokens.NONE
                || ImportPath.of(use, tokens).isInLibrary()
                || !(names.lookUp(tokens.text(alias)) instanceof Symbol.Alias module)) {
            return null;
        }
        int token = memberOf(alias, tokens);
        String name = tokens.text(token);
        String problem = ImportProblems.ofName(model.file(), use, name, names.isTestModule());
        if (problem == null) {
            return null;
        }
        String near = module.target().hasOwn(name)
                ? null
                : Spelling.near(name, module.target().namesAround(name, true));
        return new UnknownName(token, name, problem, near == null ? null : replacement(model, token, near), true, null);
    }

    private static int memberOf(int alias, Tokens tokens) {
        return alias + (tokens.kind(alias + 2) == TokenKind.DOLLAR ? 3 : 2);
    }

    /** The fix that writes another name for the one at the token. A pun keeps its own name as the label. */
    public static Fix replacement(Model model, int token, String other) {
        Node node = model.scopes().nodes().at(token);
        Tokens tokens = model.tokens();
        Edit edit = new Edit(tokens.start(token), tokens.end(token), other);
        if (node instanceof Part.Argument || node instanceof Part.Entry) {
            int end = model.tree().end(node);
            edit = new Edit(end, end, (node instanceof Part.Entry ? ": " : " ") + other);
        }
        return new Fix("Replace `" + tokens.text(token) + "` with `" + other + "`", false, List.of(edit));
    }

    public boolean hasAdvice() {
        return !cause.equals(NOT_IN_SCOPE);
    }

    public String message() {
        return "`" + name + "` is unknown: " + cause;
    }

    /** Whether the declarations around the token name it as a type parameter, a constant or a capability. */
    private static boolean isIntroducedAround(Model model, int token, String name) {
        Tokens tokens = model.tokens();
        boolean[] found = {false};
        for (Node node = model.scopes().nodes().at(token);
                node != null;
                node = model.scopes().parent(node)) {
            if (node instanceof Declaration || node instanceof Expr.With) {
                node.forEachChild(part -> found[0] |= introduces(part, name, tokens));
                // The constants of a trait may be declared in another file.
                found[0] |= tokens.kind(token - 1) == TokenKind.DOLLAR
                        && (node instanceof Declaration.Impl || node instanceof Declaration.Trait);
            }
        }
        return found[0];
    }

    private static boolean introduces(Node part, String name, Tokens tokens) {
        if (part instanceof Part.Generics generics) {
            return generics.parameters().stream().anyMatch(parameter -> tokens.isName(parameter.name(), name));
        }
        if (part instanceof Part.Uses) {
            return IntStream.range(part.first(), part.end()).anyMatch(token -> tokens.isName(token, name));
        }
        return part instanceof Part.Provision && tokens.isName(part.first(), name);
    }

    private static UnknownName method(Model model, int token, Step step, boolean isSure) {
        Tokens tokens = model.tokens();
        String name = tokens.text(token);
        String written = "." + name + (step.site().call() == null ? "()" : "");
        Fix fix = new Fix(
                "Call the method `." + name + "`",
                false,
                List.of(new Edit(tokens.start(token), tokens.end(token), written)));
        boolean isPlain = step.site().callee() instanceof Expr.Name;
        return new UnknownName(
                token,
                name,
                NOT_IN_SCOPE + "; did you mean the method, `|> ." + name + "(...)`?",
                isPlain ? fix : null,
                isSure,
                null);
    }

    private static @Nullable UnknownName forgottenImport(Model model, int token, String name) {
        Tokens tokens = model.tokens();
        for (ImportedModules.Entry entry : model.file().names().imports().entries()) {
            Declaration.Import use = entry.use();
            Namespace module = entry.module();
            if (module == null || use.isExtension() || module.export(name) == null) {
                continue;
            }
            String path = ImportProblems.path(tokens, use);
            if (use.alias() != Tokens.NONE) {
                String qualified = tokens.text(use.alias()) + "." + name;
                return new UnknownName(
                        token,
                        name,
                        NOT_IN_SCOPE + "; did you mean `" + qualified + "`?",
                        replacement(model, token, qualified),
                        true,
                        tokens.text(use.alias()));
            }
            int at = tokens.end(
                    use.names().isEmpty()
                            ? use.open()
                            : use.names().get(use.names().size() - 1).end() - 1);
            String text = (use.names().isEmpty() ? " " : ", ")
                    + (module.export(name) instanceof Symbol.Constant ? "$" : "")
                    + name;
            Fix fix = new Fix("Import `" + name + "` from " + path, false, List.of(new Edit(at, at, text)));
            return new UnknownName(
                    token, name, NOT_IN_SCOPE + "; did you mean to import it from " + path + "?", fix, true, null);
        }
        return null;
    }

    private static List<String> candidates(Model model, int token, String name, boolean isCalled) {
        Scopes scopes = model.scopes();
        List<String> names = new ArrayList<>();
        for (int earlier = token - 1; earlier >= Math.max(0, token - REACH); earlier--) {
            Binding local = scopes.bindingAt(earlier);
            if (local != null && local.token() == earlier && scopes.reaches(local, token)) {
                KnownType type = model.types().meaningOf(local).valueType();
                if (!isCalled || !type.isKnown() || type.kind() == KnownType.Kind.FUNCTION) {
                    names.add(model.tokens().text(earlier));
                }
            }
        }
        Namespace file = model.file().names();
        names.addAll(file.namesAround(name, false));
        Namespace prelude = file.prelude();
        names.addAll(prelude == null ? List.of() : prelude.namesAround(name, true));
        names.addAll(ProvidedNames.functions());
        // Every program has `main`, no code calls it, and it is one letter from `min`.
        names.removeIf(other -> other.equals("main") || other.equals(name));
        return names;
    }
}
