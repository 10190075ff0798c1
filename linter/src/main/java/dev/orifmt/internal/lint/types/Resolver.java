package dev.orifmt.internal.lint.types;

import dev.orifmt.internal.lint.names.Namespace;
import dev.orifmt.internal.lint.names.Symbol;
import dev.orifmt.internal.lint.scopes.Binding;
import dev.orifmt.internal.lint.scopes.Scopes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says what the expressions of one file stand for, as far as declarations tell. It never guesses. */
public final class Resolver {
    // Each let may take its type from the one before. Past this many, a type is unknown and the stack is safe.
    private static final int MAX_BINDINGS_FOLLOWED = 64;

    private final Namespace file;
    private final Scopes scopes;
    private final Tokens tokens;
    private final Members members;
    private final Function<Expr.Pipe, KnownType> chainResult;
    private final IdentityHashMap<Expr.Postfix, Meaning[]> prefixes = new IdentityHashMap<>();
    private final IdentityHashMap<Node, KnownType> pipedTypes = new IdentityHashMap<>();
    private final IdentityHashMap<Binding, Meaning> bindings = new IdentityHashMap<>();
    private final IdentityHashMap<Symbol, Meaning> symbols = new IdentityHashMap<>();
    private final IdentityHashMap<Node, TypeScope> typeScopes = new IdentityHashMap<>();
    private int bindingsFollowed;

    public Resolver(Namespace file, Scopes scopes, Function<Expr.Pipe, KnownType> chainResult) {
        this.file = file;
        this.scopes = scopes;
        this.chainResult = chainResult;
        tokens = file.tokens();
        members = new Members(file);
    }

    /** Gives a method step's receiver or a lambda step's parameter its type. Call it before asking about that step. */
    public void setPipedType(Node receiver, KnownType type) {
        pipedTypes.put(receiver, type);
    }

    public Meaning meaning(Expr expression) {
        if (expression instanceof Expr.Name name) {
            return name(name);
        }
        if (expression instanceof Expr.Postfix postfix) {
            return meaning(postfix, postfix.suffixes().size());
        }
        if (expression instanceof Expr.Parenthesized parenthesized) {
            return meaning(parenthesized.inner());
        }
        if (expression instanceof Expr.Lambda lambda) {
            return new Meaning.Value(KnownType.UNKNOWN, lambda);
        }
        if (expression instanceof Expr.Pipe pipe) {
            return value(chainResult.apply(pipe));
        }
        if (expression instanceof Expr.StructLiteral struct) {
            return value(typeScope(struct).constructed(struct.first(), struct.open() - 1));
        }
        if (expression instanceof Expr.Literal || expression instanceof Expr.Template) {
            return value(TypeScope.of(file).ofLiteral(expression.first()));
        }
        return value(pipedTypes.getOrDefault(expression, KnownType.UNKNOWN));
    }

    /** The meaning of the head with its first {@code count} suffixes. */
    public Meaning meaning(Expr.Postfix postfix, int count) {
        Meaning[] meanings = prefixes.get(postfix);
        if (meanings == null) {
            List<Part.Suffix> suffixes = postfix.suffixes();
            meanings = new Meaning[suffixes.size() + 1];
            meanings[0] = meaning(postfix.head());
            for (int i = 0; i < suffixes.size(); i++) {
                meanings[i + 1] = after(meanings[i], suffixes.get(i));
            }
            prefixes.put(postfix, meanings);
        }
        return meanings[count];
    }

    /** What a suffix makes of what stands before it. */
    public Meaning after(Meaning before, Part.Suffix suffix) {
        if (suffix instanceof Part.Member member) {
            return member(before, tokens.text(member.name()));
        }
        if (suffix instanceof Part.TypeArguments) {
            return before;
        }
        if (suffix instanceof Part.Call call) {
            List<Part.Argument> arguments = call.arguments();
            Expr only = arguments.size() == 1 ? arguments.get(0).value() : null;
            if (only != null && wrapsArgument(before, call.first() - 1)) {
                return value(wrapped(before, meaning(only).valueType()));
            }
            return value(resultOf(before));
        }
        if (suffix instanceof Part.Cast cast) {
            KnownType target = resolve(cast.type(), cast);
            boolean mayFail = tokens.kind(cast.first() + 1) == TokenKind.QUESTION;
            return value(mayFail ? KnownType.wrapping(KnownType.Kind.OPTION, target) : target);
        }
        return suffix instanceof Part.Question ? value(before.valueType().payload()) : Meaning.Value.ANY;
    }

    /** The declared result of calling something. */
    public KnownType resultOf(Meaning callee) {
        Signature signature = callee.signature();
        if (signature != null) {
            return signature.result().get();
        }
        if (callee instanceof Meaning.Value value && value.lambda() != null) {
            return resolve(value.lambda().returnType(), value.lambda());
        }
        return callee.valueType().result();
    }

    /** Whether the callee, which ends with that token, is the built-in {@code Some} or {@code Ok}. */
    public boolean wrapsArgument(Meaning callee, int lastToken) {
        return callee instanceof Meaning.Callable callable
                && callable.signature().kind() == Signature.Kind.BUILT_IN
                && (tokens.isName(lastToken, "Some") || tokens.isName(lastToken, "Ok"));
    }

    /** The result of {@code Some} or {@code Ok} for an argument of that type. */
    public KnownType wrapped(Meaning callee, KnownType argument) {
        return KnownType.wrapping(resultOf(callee).kind(), argument);
    }

    public Signature signatureOf(Expr.Lambda lambda) {
        return Signatures.ofLambda(lambda, typeScope(lambda));
    }

    /** Resolves a type that is written at the given node of this file. */
    public KnownType resolve(@Nullable Type type, Node place) {
        return type == null ? KnownType.UNKNOWN : typeScope(place).resolve(type);
    }

    /** The result that a function of this file declares, in this clause or in its first. */
    public KnownType declaredResult(Declaration.Function function) {
        Node item = scopes.parent(function);
        if (function.returnType() == null && item != null && scopes.parent(item) == null) {
            return resultOf(symbol(file.lookUp(tokens.text(function.name())), false));
        }
        return resolve(function.returnType(), function);
    }

    private Meaning name(Expr.Name name) {
        Binding binding = scopes.bindingAt(name.name());
        if (binding != null) {
            return local(binding);
        }
        if (tokens.kind(name.name()) == TokenKind.SELF_TYPE) {
            return new Meaning.TypeName(typeScope(name).self());
        }
        String text = tokens.text(name.name());
        Symbol symbol = file.lookUpValue(text);
        Signature builtIn = Signatures.builtIn(text, file);
        // The prelude may declare Option and Result, whose variants are still the built-in ones.
        if (builtIn != null && (symbol == null || (symbol instanceof Symbol.Variant variant && isForeign(variant)))) {
            return new Meaning.Callable(builtIn, false);
        }
        Meaning meaning = symbol(symbol, false);
        boolean hasDollar = name.first() != name.name();
        return hasDollar && meaning instanceof Meaning.Unknown ? Meaning.Value.ANY : meaning;
    }

    private boolean isForeign(Symbol.Variant variant) {
        return !variant.type().home().equals(file);
    }

    private Meaning local(Binding binding) {
        Meaning meaning = bindings.get(binding);
        if (meaning != null) {
            return meaning;
        }
        Expr value = binding.value();
        Meaning initial = value(pipedTypes.getOrDefault(binding.site(), KnownType.UNKNOWN));
        if (value != null && bindingsFollowed < MAX_BINDINGS_FOLLOWED) {
            bindingsFollowed++;
            initial = meaning(value);
            bindingsFollowed--;
        }
        KnownType type = binding.type() != null ? resolve(binding.type(), binding.site()) : initial.valueType();
        if (binding.type() == null && tokens.kind(binding.token()) == TokenKind.SELF) {
            type = typeScope(binding.site()).self();
        }
        boolean staysLambda = initial instanceof Meaning.Value && !binding.isAssigned();
        meaning = new Meaning.Value(type, staysLambda ? ((Meaning.Value) initial).lambda() : null);
        bindings.put(binding, meaning);
        return meaning;
    }

    private Meaning member(Meaning owner, String name) {
        if (owner instanceof Meaning.Value value) {
            return members.ofValue(value.type(), name);
        }
        if (owner instanceof Meaning.TypeName type) {
            return members.ofType(type.type(), name);
        }
        if (owner instanceof Meaning.Container container && container.symbol instanceof Symbol.Alias alias) {
            return symbol(alias.target().export(name), true);
        }
        if (owner instanceof Meaning.Container container && container.symbol instanceof Symbol.Trait trait) {
            return members.ofTrait(trait, name);
        }
        return Meaning.Unknown.ANY;
    }

    private Meaning symbol(@Nullable Symbol symbol, boolean throughAlias) {
        if (symbol == null) {
            return Meaning.Unknown.ANY;
        }
        Meaning meaning = symbols.get(symbol);
        if (meaning == null) {
            meaning = read(symbol);
            symbols.put(symbol, meaning);
        }
        return throughAlias && meaning instanceof Meaning.Callable callable
                ? new Meaning.Callable(callable.signature(), true)
                : meaning;
    }

    private Meaning read(Symbol symbol) {
        if (symbol instanceof Symbol.Function function) {
            return callable(Signatures.ofClauses(function.clauses(), TypeScope.of(function.home()), false), false);
        }
        if (symbol instanceof Symbol.ExternFunction function) {
            return callable(Signatures.ofExtern(function), false);
        }
        if (symbol instanceof Symbol.Variant variant) {
            return callable(Signatures.ofVariant(variant), true);
        }
        if (symbol instanceof Symbol.Constant constant) {
            return value(
                    TypeScope.of(constant.home()).resolve(constant.declaration().type()));
        }
        if (symbol instanceof Symbol.TypeName type) {
            return new Meaning.TypeName(KnownType.declared(type, null, List.of()));
        }
        if (symbol instanceof Symbol.Unresolved unresolved) {
            return unresolved.isConstant() ? Meaning.Value.ANY : Meaning.Unknown.ANY;
        }
        return new Meaning.Container(symbol);
    }

    private static Meaning callable(@Nullable Signature signature, boolean ignoresNames) {
        return signature == null ? Meaning.Unknown.ANY : new Meaning.Callable(signature, ignoresNames);
    }

    private static Meaning value(KnownType type) {
        return new Meaning.Value(type, null);
    }

    private TypeScope typeScope(@Nullable Node place) {
        Node owner = place;
        while (owner != null && !(owner instanceof Declaration)) {
            owner = scopes.parent(owner);
        }
        if (owner == null) {
            return TypeScope.of(file);
        }
        TypeScope scope = typeScopes.get(owner);
        if (scope == null) {
            scope = typeScope(scopes.parent(owner));
            if (owner instanceof Declaration.Function function) {
                scope = scope.with(function.generics());
            } else if (owner instanceof Declaration.Trait trait) {
                scope = scope.with(trait.generics());
            } else if (owner instanceof Declaration.Impl impl) {
                scope = TypeScope.of(file, impl);
            }
            typeScopes.put(owner, scope);
        }
        return scope;
    }
}
