package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one walk over an item, in which each value is met before its uses. It notes what it finds in {@link Facts}. Only
 * real nesting uses the stack, and a chain of any kind takes time in proportion to its length.
 */
final class Walk {
    private final Resolver resolver;
    private final Scopes scopes;
    private final Facts facts;
    private final Tokens tokens;
    private final Operators operators;
    private final Patterns patterns;
    private final Chains chains;
    private final Containers containers;
    private final Set<String> capabilities = new HashSet<>();
    private TypeScope scope;
    private boolean inTry;

    Walk(Resolver resolver, Scopes scopes, Facts facts) {
        this.resolver = resolver;
        this.scopes = scopes;
        this.facts = facts;
        tokens = resolver.file().tokens();
        scope = TypeScope.of(resolver.file());
        operators = new Operators(resolver.members());
        patterns = new Patterns(this, facts);
        chains = new Chains(this, facts);
        containers = new Containers(this, chains);
    }

    Tokens tokens() {
        return tokens;
    }

    Scopes scopes() {
        return scopes;
    }

    Resolver resolver() {
        return resolver;
    }

    Members members() {
        return resolver.members();
    }

    Operators operators() {
        return operators;
    }

    TypeScope scope() {
        return scope;
    }

    /** Walks any node for the sake of the expressions in it. */
    void visit(Node node) {
        if (node instanceof Expr expression) {
            expression(expression, KnownType.UNKNOWN);
        } else if (node instanceof Declaration declaration) {
            declaration(declaration);
        } else if (node instanceof Pattern pattern) {
            patterns.bind(pattern, KnownType.UNKNOWN);
        } else if (node instanceof Part.Parameter parameter) {
            parameter(parameter, KnownType.UNKNOWN);
        } else {
            if (node instanceof Part.Uses) {
                for (int token = node.first() + 1; token < node.end(); token++) {
                    capabilities.add(tokens.text(token));
                }
            } else if (node instanceof Part.Provision) {
                capabilities.add(tokens.text(node.first()));
            }
            node.forEachChild(this::visit);
        }
    }

    KnownType typeOf(Expr expression) {
        return expression(expression, KnownType.UNKNOWN).valueType();
    }

    /** @param expected the type that the place wants, from which a lambda's parameters get theirs */
    Meaning expression(Expr expression, KnownType expected) {
        Meaning meaning;
        if (expression instanceof Expr.Name name) {
            meaning = name(name.name());
            meaning = meaning instanceof Meaning.Unknown && name.first() != name.name() ? Meaning.Value.ANY : meaning;
        } else if (expression instanceof Expr.Postfix postfix) {
            meaning = chains.postfix(postfix);
        } else if (expression instanceof Expr.Parenthesized parenthesized) {
            meaning = expression(parenthesized.inner(), expected);
        } else if (expression instanceof Expr.Lambda lambda) {
            meaning = new Meaning.Value(lambda(lambda, expected), lambda);
        } else {
            meaning = Meaning.of(value(expression));
        }
        facts.setMeaning(expression, meaning);
        return meaning;
    }

    /** What the name at that token stands for. */
    Meaning name(int token) {
        Binding binding = scopes.bindingAt(token);
        if (binding != null) {
            return facts.meaning(binding.site());
        }
        String text = tokens.text(token);
        KnownType type = tokens.kind(token) == TokenKind.SELF_TYPE ? scope.self() : scope.parameter(text);
        return type == null ? resolver.global(text) : new Meaning.TypeName(type);
    }

    /** Whether the expression names a capability that the item has asked for or provided. */
    boolean isCapability(Expr expression) {
        return !capabilities.isEmpty()
                && expression instanceof Expr.Name name
                && capabilities.contains(tokens.text(name.name()));
    }

    void declare(int token, Meaning meaning) {
        Binding binding = scopes.bindingAt(token);
        if (binding != null) {
            facts.setMeaning(binding.site(), binding.isAssigned() ? Meaning.of(meaning.valueType()) : meaning);
        }
    }

    KnownType arms(List<Part.Arm> arms, KnownType subject) {
        List<KnownType> results = new ArrayList<>();
        for (Part.Arm arm : arms) {
            patterns.bind(arm.pattern(), subject);
            visitAny(arm.guard());
            results.add(typeOf(arm.body()));
        }
        return KnownType.common(results);
    }

    private void declaration(Declaration declaration) {
        TypeScope outer = scope;
        if (declaration instanceof Declaration.Function function) {
            scope = scope.with(function);
            facts.setType(function, declaredResult(function));
        } else if (declaration instanceof Declaration.Impl impl) {
            scope = TypeScope.of(resolver.file(), impl);
        } else if (declaration instanceof Declaration.Trait trait) {
            scope = TypeScope.of(
                    resolver.file().lookUp(tokens.text(trait.name())) instanceof Symbol.Trait known
                            ? known
                            : new Symbol.Trait(resolver.file(), trait));
        }
        Expr body = declaration instanceof Declaration.Function function ? function.body() : null;
        declaration.forEachChild(child -> {
            if (body != null && Shapes.same(child, body)) {
                expression(body, facts.type(declaration));
            } else {
                visit(child);
            }
        });
        scope = outer;
    }

    private KnownType declaredResult(Declaration.Function function) {
        Node item = scopes.parent(function);
        if (function.returnType() != null || item == null || scopes.parent(item) != null) {
            return scope.resolve(function.returnType());
        }
        Signature signature = resolver.global(tokens.text(function.name())).signature();
        return signature == null ? KnownType.UNKNOWN : signature.declaredResult();
    }

    private KnownType parameter(Part.Parameter parameter, KnownType expected) {
        KnownType type = tokens.kind(parameter.first()) == TokenKind.SELF ? scope.self() : expected;
        type = parameter.type() == null ? type : scope.resolve(parameter.type());
        patterns.bind(parameter.pattern(), parameter.isVariadic() ? KnownType.builtIn(KnownType.LIST, type) : type);
        visitAny(parameter.type());
        visitAny(parameter.defaultValue());
        return type;
    }

    private KnownType lambda(Expr.Lambda lambda, KnownType expected) {
        facts.lambdaScopes.put(lambda, scope);
        boolean fits = expected.kind() == KnownType.Kind.FUNCTION
                && expected.arity() == lambda.parameters().size();
        boolean isPlain = true;
        List<KnownType> parameters = new ArrayList<>();
        for (Part.Parameter parameter : lambda.parameters()) {
            parameters.add(parameter(parameter, fits ? expected.argument(parameters.size()) : KnownType.UNKNOWN));
            isPlain &= parameter.defaultValue() == null && !parameter.isVariadic();
        }
        boolean outerTry = inTry;
        inTry = false;
        KnownType result = typeOf(lambda.body());
        inTry = outerTry;
        visitAny(lambda.returnType());
        if (lambda.returnType() != null) {
            result = scope.resolve(lambda.returnType());
        } else if (!result.isFallible() && scopes.holdsQuestion(lambda.body())) {
            // The `?` may give the lambda a second type, and then either one could be the mistake.
            result = KnownType.UNKNOWN;
        }
        return isPlain ? KnownType.function(parameters, result) : KnownType.UNKNOWN;
    }

    private KnownType value(Expr expression) {
        if (expression instanceof Expr.Pipe pipe) {
            return chains.pipe(pipe);
        } else if (expression instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expr.Prefix prefix) {
            return prefix(prefix);
        } else if (expression instanceof Expr.Block block) {
            return block(block);
        } else if (expression instanceof Expr.Let let) {
            let(let);
            return KnownType.UNKNOWN;
        } else if (expression instanceof Expr.If conditional) {
            return conditional(conditional);
        } else if (expression instanceof Expr.Match match) {
            return arms(match.arms(), typeOf(match.subject()));
        } else if (expression instanceof Expr.For loop) {
            return loop(loop);
        } else if (expression instanceof Expr.ListLiteral list) {
            return containers.list(list);
        } else if (expression instanceof Expr.Tuple tuple) {
            return containers.tuple(tuple);
        } else if (expression instanceof Expr.MapLiteral map) {
            return containers.map(map);
        } else if (expression instanceof Expr.StructLiteral struct) {
            return containers.struct(struct);
        }
        expression.forEachChild(this::visit);
        if (expression instanceof Expr.Range range) {
            return KnownType.builtIn("Range", walked(range.from()));
        } else if (expression instanceof Expr.With with) {
            return walked(with.body());
        }
        return expression instanceof Expr.Length ? KnownType.INT : Literals.typeOf(expression, tokens);
    }

    private KnownType binary(Expr.Binary binary) {
        List<Expr> operands = binary.operands();
        operands.forEach(this::visit);
        if (binary.precedence() == Precedence.COALESCE) {
            return Operators.coalesce(walked(operands.get(0)), walked(operands.get(operands.size() - 1)));
        }
        KnownType type = walked(operands.get(0));
        for (int i = 1; i < operands.size(); i++) {
            TokenKind operator = tokens.kind(operands.get(i - 1).end());
            type = operators.infix(binary.precedence(), operator, type, walked(operands.get(i)));
        }
        // Powers join from the right, which makes no difference only among numbers.
        boolean isTower = binary.precedence() == Precedence.POWER && operands.size() > 2;
        return isTower && type.kind() != KnownType.Kind.BUILT_IN ? KnownType.UNKNOWN : type;
    }

    private KnownType prefix(Expr.Prefix prefix) {
        KnownType type = typeOf(prefix.operand());
        for (int token = prefix.operand().first() - 1; token >= prefix.first(); token--) {
            type = operators.prefix(tokens.kind(token), type);
        }
        return type;
    }

    private KnownType block(Expr.Block block) {
        boolean outerTry = inTry;
        inTry |= block.kind() == Expr.BlockKind.TRY;
        for (Part.Statement statement : block.statements()) {
            visit(statement.expression());
        }
        inTry = outerTry;
        Expr result = block.result();
        return result == null || block.kind() == Expr.BlockKind.TRY ? KnownType.UNKNOWN : walked(result);
    }

    private void let(Expr.Let let) {
        KnownType declared = scope.resolve(let.type());
        Meaning value = expression(let.value(), declared);
        visitAny(let.type());
        KnownType type = let.type() == null ? value.valueType() : declared;
        // In a try block, and among the arguments of the older `try(…)`, a let may unwrap its value.
        boolean mayUnwrap = inTry || !(scopes.parent(let) instanceof Part.Statement);
        if (let.isFallible() || (mayUnwrap && let.type() == null && !type.isSurelyInfallible())) {
            type = KnownType.UNKNOWN;
        }
        if (let.pattern() instanceof Pattern.Name name && value instanceof Meaning.Value known && !let.isFallible()) {
            declare(name.name(), new Meaning.Value(type, known.lambda()));
        } else {
            patterns.bind(let.pattern(), type);
        }
    }

    private KnownType conditional(Expr.If conditional) {
        List<KnownType> results = new ArrayList<>();
        // The branches of a `$if` need not agree, since only one of them is compiled.
        boolean agree = true;
        for (Part.Branch branch : conditional.branches()) {
            agree &= !Shapes.isCompileTime(branch, tokens);
            visit(branch.condition());
            results.add(typeOf(branch.body()));
        }
        if (conditional.otherwise() == null) {
            return KnownType.UNKNOWN;
        }
        results.add(typeOf(conditional.otherwise()));
        return agree ? KnownType.common(results) : KnownType.UNKNOWN;
    }

    private KnownType loop(Expr.For loop) {
        boolean makesList = tokens.kind(loop.body().first() - 1) == TokenKind.YIELD;
        for (Part.ForClause clause : loop.clauses()) {
            KnownType walked = typeOf(clause.source());
            KnownType source = Shapes.isCompileTime(loop, tokens) ? KnownType.UNKNOWN : walked;
            patterns.bind(clause.pattern(), operators.element(source));
            visitAny(clause.filter());
            // Releases disagree on what a loop over an Option yields.
            makesList &= source.isSurelyInfallible();
        }
        KnownType element = typeOf(loop.body());
        return makesList ? KnownType.builtIn(KnownType.LIST, element) : KnownType.UNKNOWN;
    }

    private KnownType walked(Expr expression) {
        return facts.meaning(expression).valueType();
    }

    private void visitAny(@Nullable Node node) {
        if (node != null) {
            visit(node);
        }
    }
}
