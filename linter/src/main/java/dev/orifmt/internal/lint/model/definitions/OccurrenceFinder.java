package dev.orifmt.internal.lint.model.definitions;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Nodes;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Types;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves the names that are each node's own. A node comes before the nodes inside it. */
final class OccurrenceFinder {
    private final Namespace file;
    private final Tokens tokens;
    private final Scopes scopes;
    private final Types types;
    private final Names names;
    private final List<Occurrence> found = new ArrayList<>();

    OccurrenceFinder(Namespace file, Scopes scopes, Types types) {
        this.file = file;
        this.scopes = scopes;
        this.types = types;
        tokens = file.tokens();
        names = new Names(file, scopes);
    }

    List<Occurrence> find() {
        Nodes nodes = scopes.nodes();
        for (int number = Nodes.ABSENT + 1; number < nodes.limit(); number++) {
            Node node = nodes.get(number);
            if (node instanceof Expr expression) {
                expression(expression);
            } else if (node instanceof Pattern pattern) {
                pattern(pattern);
            } else if (node instanceof Declaration declaration) {
                declaration(declaration);
            } else if (node instanceof Type.Named type) {
                int first = tokens.kind(type.first()) == TokenKind.DOLLAR ? type.first() + 1 : type.first();
                path(first, type.name(), names.type(first, type));
            } else {
                part(node);
            }
        }
        return found;
    }

    private void expression(Expr expression) {
        if (expression instanceof Expr.Name name) {
            use(name.name(), names.value(name.name(), name));
        } else if (expression instanceof Expr.Postfix postfix) {
            suffixes(postfix);
        } else if (expression instanceof Expr.StructLiteral struct) {
            Definition type = path(struct.first(), struct.open() - 1, names.type(struct.first(), struct));
            type = type != null
                    ? type
                    : Definition.of(Lookup.declarationOf(types.meaning(struct).valueType()));
            for (Part.Entry entry : struct.entries()) {
                label(entry.name(), Kind.FIELD, type, entry.value() == null, type == null ? null : type.name());
                if (entry.value() == null) {
                    punned(entry.name(), entry);
                }
            }
        } else if (expression instanceof Expr.Handler handler) {
            handler.operations().forEach(entry -> add(entry.name(), Kind.METHOD, null, Occurrence.Pun.NONE, null));
        }
    }

    private void suffixes(Expr.Postfix postfix) {
        // What the expression so far names, and how it is spelled.
        Definition named = null;
        String spelling = null;
        if (Shapes.withoutParentheses(postfix.head()) instanceof Expr.Name head) {
            boolean recurses = tokens.kind(head.name()) == TokenKind.SELF && scopes.bindingAt(head.name()) == null;
            named = recurses ? enclosingFunction(head) : names.value(head.name(), head);
            spelling = tokens.text(head.name());
        }
        for (int i = 0; i < postfix.suffixes().size(); i++) {
            Part.Suffix suffix = postfix.suffixes().get(i);
            if (suffix instanceof Part.Member member) {
                named = member(postfix, i, member.name());
                spelling = tokens.text(member.name());
            } else if (!(suffix instanceof Part.TypeArguments)) {
                if (suffix instanceof Part.Call call) {
                    arguments(call, named, spelling, types.meaning(postfix, i));
                }
                named = null;
                spelling = null;
            }
        }
    }

    private @Nullable Definition member(Expr.Postfix postfix, int index, int token) {
        String name = tokens.text(token);
        Meaning before = types.meaning(postfix, index);
        Namespace module = Lookup.moduleOf(before);
        if (module != null) {
            return use(token, Definition.of(module.export(name)));
        }
        KnownType type = before instanceof Meaning.TypeName named ? named.type() : before.valueType();
        Definition definition = before instanceof Meaning.TypeName
                ? Definition.of(types.lookup().variant(type, name))
                : null;
        if (definition == null) {
            definition = Definition.of(types.meaning(postfix, index + 1).signature());
        }
        Definition owner = Definition.of(Lookup.declarationOf(type));
        if (definition == null && owner != null) {
            definition = owner.part(name);
        }
        TokenKind next = tokens.kind(token + 1);
        boolean hasArguments =
                index + 1 < postfix.suffixes().size() && (next == TokenKind.OPEN_PAREN || next == TokenKind.LESS);
        Kind guess = hasArguments || before instanceof Meaning.TypeName ? Kind.METHOD : Kind.FIELD;
        add(
                token,
                Character.isUpperCase(name.charAt(0)) ? Kind.UNKNOWN : guess,
                definition,
                Occurrence.Pun.NONE,
                ownerName(type));
        return definition;
    }

    private void arguments(Part.Call call, @Nullable Definition callee, @Nullable String spelling, Meaning meaning) {
        for (Part.Argument argument : call.arguments()) {
            int token = argument.name();
            boolean isPun = argument.value() == null;
            if (token != Tokens.NONE && meaning instanceof Meaning.Value value && value.lambda() != null) {
                add(token, Kind.PARAMETER, parameterOf(value.lambda(), tokens.text(token)), pun(isPun), spelling);
            } else {
                label(token, Kind.PARAMETER, callee, isPun, callee == null ? spelling : null);
            }
        }
    }

    private @Nullable Definition parameterOf(Expr.Lambda lambda, String name) {
        for (Part.Parameter parameter : lambda.parameters()) {
            int token = Functions.nameOf(parameter);
            if (token != Tokens.NONE && tokens.isName(token, name)) {
                return Definition.at(Kind.PARAMETER, file, token);
            }
        }
        return null;
    }

    private void pattern(Pattern pattern) {
        if (pattern instanceof Pattern.Name name) {
            Binding binding = scopes.bindingAt(name.name());
            if (binding != null && names.isVariant(binding)) {
                use(name.name(), constructor(pattern, name.name()));
            } else if (binding != null) {
                declare(name.name(), names.local(binding), Occurrence.Pun.NONE, null);
            }
        } else if (pattern instanceof Pattern.Variant variant) {
            int last = (variant.open() == Tokens.NONE ? variant.end() : variant.open()) - 1;
            Definition start =
                    last == variant.first() ? constructor(pattern, last) : names.type(variant.first(), pattern);
            fields(variant.fields(), path(variant.first(), last, start));
        } else if (pattern instanceof Pattern.Struct struct) {
            fields(
                    struct.fields(),
                    struct.open() == struct.first() || tokens.kind(struct.first()) == TokenKind.SELF_TYPE
                            ? Definition.of(Lookup.declarationOf(types.matchedBy(struct)))
                            : path(struct.first(), struct.open() - 1, names.type(struct.first(), struct)));
        } else if (pattern instanceof Pattern.Literal) {
            globals(pattern.first(), pattern.end());
        }
    }

    /** The matched type decides which variant is meant, where several types have one of that name. */
    private @Nullable Definition constructor(Pattern pattern, int token) {
        Definition variant = Definition.of(types.lookup().variant(types.matchedBy(pattern), tokens.text(token)));
        return variant != null ? variant : names.global(tokens.text(token));
    }

    private void fields(List<Pattern> patterns, @Nullable Definition owner) {
        for (Pattern pattern : patterns) {
            if (pattern instanceof Pattern.Field field) {
                label(field.name(), Kind.FIELD, owner, field.pattern() == null, owner == null ? null : owner.name());
                Binding binding = scopes.bindingAt(field.name());
                if (binding != null) {
                    declare(field.name(), names.local(binding), Occurrence.Pun.VALUE, null);
                }
            }
        }
    }

    private void declaration(Declaration declaration) {
        if (declaration instanceof Declaration.Function function) {
            Definition definition = Functions.definition(file, function);
            String owner = definition.item().declaration() instanceof Declaration.Impl impl
                    ? ownerName(Lookup.targetOf(file, impl))
                    : null;
            declare(function.name(), definition, Occurrence.Pun.NONE, owner);
            for (int token = function.name() + 1; token < function.open(); token++) {
                if (tokens.kind(token - 1) == TokenKind.AT) {
                    globals(token, token + 1);
                }
            }
        } else if (declaration instanceof Declaration.ExternFunction function) {
            declare(function.name(), Kind.FUNCTION, null);
        } else if (declaration instanceof Declaration.Constant constant) {
            declare(constant.name(), Kind.CONSTANT, null);
        } else if (declaration instanceof Declaration.TypeDefinition type) {
            declare(type.name(), Kind.TYPE, null);
        } else if (declaration instanceof Declaration.Trait trait) {
            declare(trait.name(), Kind.TRAIT, null);
        } else if (declaration instanceof Declaration.Capset capset) {
            globals(capset.name() + 1, capset.end());
        } else if (declaration instanceof Declaration.Import use) {
            declare(use.alias(), Kind.MODULE, null);
            use.names().forEach(name -> imported(use, name));
        }
    }

    private void imported(Declaration.Import use, Part.ImportName name) {
        Namespace module = file.moduleOf(use);
        String text = tokens.text(name.name());
        Definition definition = module == null ? null : Definition.of(module.lookUp(text));
        use(name.name(), definition);
        use(name.alias(), definition);
        if (use.isExtension()) {
            int method = name.end() - 1;
            Declaration.Function function = module == null ? null : extension(module, text, tokens.text(method));
            add(
                    method,
                    Kind.METHOD,
                    module == null || function == null ? null : Functions.definition(module, function),
                    Occurrence.Pun.NONE,
                    text);
        }
    }

    private static Declaration.@Nullable Function extension(Namespace module, String type, String method) {
        for (Declaration.Impl impl : module.impls()) {
            for (Part.Item member : impl.members().items()) {
                if (member.declaration() instanceof Declaration.Function function
                        && module.tokens().isName(function.name(), method)
                        && module.tokens().isName(impl.target().first(), type)) {
                    return function;
                }
            }
        }
        return null;
    }

    private void part(Node part) {
        if (part instanceof Part.Argument argument && argument.value() == null) {
            punned(argument.name(), argument);
        } else if (part instanceof Part.GenericParameter parameter) {
            declare(parameter.name(), Kind.TYPE_PARAMETER, null);
        } else if (part instanceof Part.Variant) {
            declare(part.first(), Kind.VARIANT, null);
        } else if (part instanceof Part.Field) {
            Node owner = scopes.parent(part);
            Node holder = owner == null || owner instanceof Part.Variant ? owner : scopes.parent(owner);
            int name = holder instanceof Declaration.TypeDefinition struct
                    ? struct.name()
                    : Objects.requireNonNull(holder).first();
            declare(part.first(), Kind.FIELD, tokens.text(name));
        } else if (part instanceof Part.ExternParameter parameter) {
            declare(parameter.name(), Kind.PARAMETER, null);
        } else if (part instanceof Part.Uses) {
            globals(part.first(), part.end());
        } else if (part instanceof Part.Provision) {
            globals(part.first(), part.first() + 1);
        }
    }

    /** Resolves {@code module.Type.Variant}, of which the first name is resolved already. Gives what the last stands for. */
    private @Nullable Definition path(int first, int last, @Nullable Definition start) {
        Definition definition = use(first, start);
        Symbol symbol = last > first ? file.lookUp(tokens.text(first)) : null;
        for (int token = first + 2; token <= last; token += 2) {
            if (tokens.kind(token - 1) != TokenKind.DOT && tokens.kind(token - 1) != TokenKind.DOUBLE_COLON) {
                return null;
            }
            symbol = types.lookup().inside(symbol, tokens.text(token));
            definition = use(token, Definition.of(symbol));
        }
        return definition;
    }

    private void globals(int first, int end) {
        for (int token = first; token < end; token++) {
            if (tokens.kind(token) == TokenKind.NAME) {
                use(token, names.global(tokens.text(token)));
            }
        }
    }

    private @Nullable Definition enclosingFunction(Node place) {
        Node node = place;
        while (node != null && !(node instanceof Declaration.Function)) {
            node = scopes.parent(node);
        }
        return node instanceof Declaration.Function function ? Functions.definition(file, function) : null;
    }

    /** Null for a type that may stand for any other. */
    private static @Nullable String ownerName(KnownType type) {
        Symbol.TypeName declared = Lookup.declarationOf(type);
        if (declared != null && declared.definition().body() instanceof Type) {
            // Some compilers take `type A = B` for another name of B.
            return null;
        }
        return switch (type.kind()) {
            case UNKNOWN, UNRESOLVED, TRAIT, PARAMETER -> null;
            default -> type.name();
        };
    }

    private void label(int token, Kind kind, @Nullable Definition owner, boolean isPun, @Nullable String ownerName) {
        if (token != Tokens.NONE) {
            add(token, kind, owner == null ? null : owner.part(tokens.text(token)), pun(isPun), ownerName);
        }
    }

    private static Occurrence.Pun pun(boolean isPun) {
        return isPun ? Occurrence.Pun.LABEL : Occurrence.Pun.NONE;
    }

    private void punned(int token, Node place) {
        add(token, Kind.UNKNOWN, names.value(token, place), Occurrence.Pun.VALUE, null);
    }

    private @Nullable Definition use(int token, @Nullable Definition definition) {
        add(token, Kind.UNKNOWN, definition, Occurrence.Pun.NONE, null);
        return definition;
    }

    private void declare(int token, Kind kind, @Nullable String owner) {
        declare(token, Definition.at(kind, file, token), Occurrence.Pun.NONE, owner);
    }

    private void declare(int token, Definition definition, Occurrence.Pun pun, @Nullable String owner) {
        if (isName(token)) {
            found.add(new Occurrence(token, definition.kind(), definition, true, pun, owner));
        }
    }

    private void add(
            int token, Kind guess, @Nullable Definition definition, Occurrence.Pun pun, @Nullable String owner) {
        if (isName(token)) {
            found.add(new Occurrence(
                    token, definition == null ? guess : definition.kind(), definition, false, pun, owner));
        }
    }

    /** Keywords count where they name a field, a method or a parameter. */
    private boolean isName(int token) {
        if (token == Tokens.NONE
                || !tokens.kind(token).isWord()
                || tokens.isName(token, "_")
                || tokens.start(token) == tokens.end(token)) {
            return false;
        }
        TokenKind before = token == 0 ? TokenKind.END_OF_FILE : tokens.kind(token - 1);
        return tokens.kind(token) == TokenKind.NAME
                || before == TokenKind.DOT
                || before == TokenKind.AT
                || (tokens.kind(token + 1) == TokenKind.COLON && tokens.kind(token) != TokenKind.SELF);
    }
}
