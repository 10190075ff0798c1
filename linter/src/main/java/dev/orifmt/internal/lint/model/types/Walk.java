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
    private final Operations operations;
    private final Expectations expect;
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
        expect = new Expectations(resolver, facts);
        operations = new Operations(this, facts);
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

    Expectations expect() {
        return expect;
    }

    TypeScope scope() {
        return scope;
    }

    /** Walks a top-level item. */
    void item(Part.Item item) {
        capabilities.clear();
        visit(item);
    }

    /** Walks any node for the sake of the expressions in it. */
    void visit(Node node) {
        if (node instanceof Expr expression) {
            expression(expression, KnownType.UNKNOWN);
        } else if (node instanceof Declaration declaration) {
            declaration(declaration);
        } else if (node instanceof Pattern pattern) {
            patterns.bind(pattern, KnownType.UNKNOWN);
        } else if (node instanceof Part.Guard guard) {
            condition(guard.condition(), guard);
        } else if (node instanceof Part.Contract contract) {
            condition(contract.condition(), contract);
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
            containers.noteWrapped(postfix, expected);
            meaning = chains.postfix(postfix);
        } else if (expression instanceof Expr.Parenthesized parenthesized) {
            meaning = expression(parenthesized.inner(), expected);
        } else if (expression instanceof Expr.Lambda lambda) {
            meaning = new Meaning.Value(lambda(lambda, expected), lambda);
        } else {
            meaning = Meaning.of(value(expression, expected));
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

    /** The type of a {@code match}, or of {@code .match(…)}. */
    KnownType arms(List<Part.Arm> arms, Node subject, KnownType subjectType, KnownType expected) {
        List<Expr> bodies = new ArrayList<>();
        for (Part.Arm arm : arms) {
            patterns.match(arm.pattern(), subject, subjectType);
            condition(arm.guard(), arm);
            expression(arm.body(), expected);
            bodies.add(arm.body());
        }
        return common(bodies, expected);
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
                expect.ofType(body, facts.type(declaration), new Place(Place.Kind.RESULT, declaration));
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
        KnownType declared = scope.resolve(lambda.returnType());
        KnownType result = expression(lambda.body(), declared.isKnown() ? declared : expected.result())
                .valueType();
        expect.ofType(
                lambda.body(),
                declared.isKnown() || !fits ? declared : expected.result(),
                new Place(Place.Kind.RESULT, lambda));
        inTry = outerTry;
        visitAny(lambda.returnType());
        if (lambda.returnType() != null) {
            result = declared;
        } else if (!result.isFallible() && scopes.holdsQuestion(lambda.body())) {
            // The `?` may give the lambda a second type, and then either one could be the mistake.
            result = KnownType.UNKNOWN;
        }
        return isPlain ? KnownType.function(parameters, result) : KnownType.UNKNOWN;
    }

    private KnownType value(Expr expression, KnownType expected) {
        if (expression instanceof Expr.Pipe pipe) {
            return chains.pipe(pipe);
        } else if (expression instanceof Expr.Binary binary) {
            return operations.binary(binary);
        } else if (expression instanceof Expr.Prefix prefix) {
            return operations.prefix(prefix);
        } else if (expression instanceof Expr.Range range) {
            return operations.range(range);
        } else if (expression instanceof Expr.Assignment assignment) {
            operations.assignment(assignment);
            return KnownType.UNKNOWN;
        } else if (expression instanceof Expr.While loop) {
            condition(loop.condition(), loop);
            visit(loop.body());
            return KnownType.UNKNOWN;
        } else if (expression instanceof Expr.Block block) {
            return block(block, expected);
        } else if (expression instanceof Expr.Let let) {
            let(let);
            return KnownType.UNKNOWN;
        } else if (expression instanceof Expr.If conditional) {
            return conditional(conditional, expected);
        } else if (expression instanceof Expr.Match match) {
            return arms(match.arms(), match.subject(), typeOf(match.subject()), expected);
        } else if (expression instanceof Expr.For loop) {
            return loop(loop);
        } else if (expression instanceof Expr.ListLiteral list) {
            return containers.list(list, expected);
        } else if (expression instanceof Expr.Tuple tuple) {
            return containers.tuple(tuple);
        } else if (expression instanceof Expr.MapLiteral map) {
            return containers.map(map, expected);
        } else if (expression instanceof Expr.StructLiteral struct) {
            return containers.struct(struct);
        }
        expression.forEachChild(this::visit);
        if (expression instanceof Expr.With with) {
            return walked(with.body());
        }
        if (expression instanceof Expr.Spread spread) {
            containers.spread(spread, walked(spread.value()));
        }
        return expression instanceof Expr.Length ? KnownType.INT : Literals.typeOf(expression, tokens);
    }

    private KnownType block(Expr.Block block, KnownType expected) {
        Expr result = block.result();
        boolean outerTry = inTry;
        inTry |= block.kind() == Expr.BlockKind.TRY;
        for (Part.Statement statement : block.statements()) {
            boolean isResult = Shapes.same(statement.expression(), result) && block.kind() != Expr.BlockKind.TRY;
            expression(statement.expression(), isResult ? expected : KnownType.UNKNOWN);
        }
        inTry = outerTry;
        return result == null || block.kind() == Expr.BlockKind.TRY ? KnownType.UNKNOWN : walked(result);
    }

    private void let(Expr.Let let) {
        KnownType declared = scope.resolve(let.type());
        Meaning value = expression(let.value(), declared);
        visitAny(let.type());
        KnownType type = let.type() == null ? value.valueType() : declared;
        // In a try block, and among the arguments of the older `try(…)`, a let may unwrap its value.
        boolean mayUnwrap = inTry || !(scopes.parent(let) instanceof Part.Statement);
        if (!mayUnwrap && !let.isFallible()) {
            expect.ofType(let.value(), declared, new Place(Place.Kind.LET, let));
        }
        if (let.isFallible()) {
            type = let.pattern() instanceof Pattern.Name && let.type() == null ? type.payload() : KnownType.UNKNOWN;
        } else if (mayUnwrap && let.type() == null && !type.isSurelyInfallible()) {
            type = isDirectlyInTry(let) ? type.payload() : KnownType.UNKNOWN;
        }
        if (let.pattern() instanceof Pattern.Name name && value instanceof Meaning.Value known && !let.isFallible()) {
            declare(name.name(), new Meaning.Value(type, known.lambda()));
        } else {
            patterns.match(let.pattern(), let.value(), type);
        }
    }

    private boolean isDirectlyInTry(Expr.Let let) {
        return scopes.parent(let) instanceof Part.Statement statement
                && scopes.parent(statement) instanceof Expr.Block block
                && block.kind() == Expr.BlockKind.TRY;
    }

    private KnownType conditional(Expr.If conditional, KnownType expected) {
        for (Part.Branch branch : conditional.branches()) {
            condition(branch.condition(), branch);
            expression(branch.body(), expected);
        }
        if (conditional.otherwise() == null) {
            return KnownType.UNKNOWN;
        }
        expression(conditional.otherwise(), expected);
        return common(Shapes.branchesOf(conditional, tokens), expected);
    }

    private void condition(@Nullable Expr condition, Node owner) {
        if (condition != null) {
            visit(condition);
            expect.ofType(condition, KnownType.BOOL, new Place(Place.Kind.CONDITION, owner));
        }
    }

    /** The type of walked branches. Where the place expects a type, that and not a neighbour tells which one is wrong. */
    private KnownType common(List<Expr> branches, KnownType expected) {
        List<KnownType> types = new ArrayList<>(branches.size());
        for (Expr branch : branches) {
            types.add(walked(branch));
        }
        if (!expected.isKnown()) {
            expect.alike(branches, types);
        }
        return KnownType.common(types);
    }

    private KnownType loop(Expr.For loop) {
        boolean makesList = tokens.kind(loop.body().first() - 1) == TokenKind.YIELD;
        for (Part.ForClause clause : loop.clauses()) {
            KnownType walked = typeOf(clause.source());
            KnownType source = Shapes.isCompileTime(loop, tokens) ? KnownType.UNKNOWN : walked;
            if (source.kind() == KnownType.Kind.RESULT) {
                expect.withMethod(clause.source(), source, "iter", new Place(Place.Kind.WALKED, clause));
            }
            patterns.bind(clause.pattern(), operators.element(source));
            condition(clause.filter(), clause);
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
