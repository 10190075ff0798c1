package dev.orifmt.internal.syntax;

/** Parses types and type definitions. */
final class TypeParser {
    private enum Place {
        ANYWHERE,
        /** A {@code where} that follows belongs to the declaration. */
        BEFORE_CLAUSES,
        /** Operators follow, so the type stops where the compiler stops it. */
        CAST
    }

    private final Parser parser;
    private final Cursor in;

    TypeParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    Type type() {
        return type(Place.ANYWHERE);
    }

    Type typeBeforeClauses() {
        return type(Place.BEFORE_CLAUSES);
    }

    Type castTarget() {
        Type type = type(Place.CAST);
        boolean couldJoin = in.at(TokenKind.PLUS) || in.at(TokenKind.DOT) || in.at(TokenKind.LESS);
        if (couldJoin && endsInDeclaredName(type)) {
            in.tokens.pin(in.position());
        }
        return type;
    }

    private boolean endsInDeclaredName(Type type) {
        if (type instanceof Type.Function function) {
            return endsInDeclaredName(function.result());
        }
        return type instanceof Type.Bounds
                || type instanceof Type.Opaque
                || (type instanceof Type.Named named && !in.tokens.isPrimitiveType(named.first()));
    }

    private Type type(Place place) {
        return switch (in.kind()) {
            case OPEN_BRACKET -> list();
            case OPEN_BRACE -> map();
            case OPEN_PAREN -> tupleOrFunction(place);
            case IMPL -> opaque(place);
            default -> bounds(place);
        };
    }

    private Type nested(Place place) {
        in.descend();
        Type type = type(place);
        in.ascend();
        return type;
    }

    private Type bounds(Place place) {
        Type type = named(place);
        if (!joinsBound(type, place)) {
            return type;
        }
        NodeList<Type> bounds = new NodeList<>();
        bounds.append(type);
        while (joinsBound(type, place)) {
            in.advance();
            bounds.append(named(place));
        }
        return new Type.Bounds(type.first(), in.position(), bounds);
    }

    private boolean joinsBound(Type head, Place place) {
        return in.at(TokenKind.PLUS)
                && (place != Place.CAST || (continuesCast(head.first()) && in.peek(1) == TokenKind.NAME));
    }

    private boolean continuesCast(int head) {
        return !in.tokens.parsesAsLineStart(in.position()) && !in.tokens.isPrimitiveType(head);
    }

    private Type named(Place place) {
        int first = in.position();
        if (in.at(TokenKind.DOLLAR) && in.tokens.looksLikeType(first + 1)) {
            in.advance();
        }
        if (!in.kind().startsTypeName()) {
            throw in.missing(TokenKind.NAME, "a type");
        }
        int name = in.advance();
        NodeList<Part.TypeArguments> arguments = NodeList.empty();
        while (true) {
            if (in.at(TokenKind.LESS) && opensArguments(first, place)) {
                arguments = arguments.isEmpty() ? new NodeList<>() : arguments;
                arguments.append(arguments());
            }
            boolean joins = in.at(TokenKind.DOT) || in.at(TokenKind.DOUBLE_COLON);
            if (!joins || (place == Place.CAST && !(continuesCast(first) && in.peek(1) == TokenKind.NAME))) {
                return new Type.Named(first, in.position(), name, arguments);
            }
            in.advance();
            name = in.expectWord("a type's name");
        }
    }

    private boolean opensArguments(int head, Place place) {
        return place != Place.CAST
                || (continuesCast(head) && parser.lookahead.angleCloser(in.position()) != Tokens.NONE);
    }

    Part.TypeArguments arguments() {
        int first = in.open(TokenKind.LESS);
        NodeList<Type> arguments = new NodeList<>();
        while (in.nextElement(TokenKind.GREATER, arguments.isEmpty())) {
            arguments.append(argument(first));
        }
        return new Part.TypeArguments(first, in.position(), arguments);
    }

    private Type argument(int less) {
        if (startsConstantArgument(in.position())) {
            return constantInAngles();
        }
        Type type = type();
        // Only a compile-time intrinsic spells out a bound in its call.
        if (!in.at(TokenKind.COLON) || less < 2 || in.tokens.kind(less - 2) != TokenKind.DOLLAR) {
            return type;
        }
        in.advance();
        Type bounds = type();
        return new Type.Bounded(type.first(), in.position(), type, bounds);
    }

    private boolean startsConstantArgument(int first) {
        return startsConstant(first)
                || opensListOfConstants(first)
                || continuesConstant(parser.lookahead.afterType(first));
    }

    /** Whether what seemed a type goes on as a constant, as in {@code N * 2} and {@code T.$rank}. */
    private boolean continuesConstant(int after) {
        return after != Tokens.NONE
                && (Precedence.of(in.tokens.kind(after)).isTighterThan(Precedence.RANGE)
                        || (in.tokens.kind(after) == TokenKind.DOT && in.tokens.kind(after + 1) == TokenKind.DOLLAR));
    }

    /** Tells the shape in {@code Tensor<float, [3, N]>} from the types {@code [T]} and {@code [T, max N]}. */
    private boolean opensListOfConstants(int bracket) {
        if (in.tokens.kind(bracket) != TokenKind.OPEN_BRACKET) {
            return false;
        }
        int after = parser.lookahead.afterType(bracket + 1);
        if (after == Tokens.NONE) {
            return in.tokens.kind(bracket + 1) == TokenKind.CLOSE_BRACKET || startsConstant(bracket + 1);
        }
        return continuesConstant(after)
                || (in.tokens.kind(after) == TokenKind.COMMA
                        && in.tokens.kind(after + 1) != TokenKind.CLOSE_BRACKET
                        && !in.tokens.isName(after + 1, "max"));
    }

    /** Whether the first operand, inside any parentheses, shows a constant expression and no type. */
    boolean startsConstant(int first) {
        int token = first;
        while (in.tokens.kind(token) == TokenKind.OPEN_PAREN && token - first < Cursor.MAX_NESTING) {
            token++;
        }
        TokenKind kind = in.tokens.kind(token);
        if (kind.isLiteral() || kind.isPrefixOperator() || kind == TokenKind.DOLLAR) {
            return true;
        }
        if (token == first) {
            return false;
        }
        int after = parser.lookahead.afterType(token);
        return continuesConstant(after)
                || (after != Tokens.NONE && Precedence.of(in.tokens.kind(after)).isTighterThan(Precedence.PIPE));
    }

    Type constantInAngles() {
        int outer = in.restrict(Cursor.IN_ANGLES | Cursor.NO_LAMBDA | Cursor.NO_STRUCT);
        Expr value = parser.expressions.tighterThan(Precedence.RANGE);
        in.restore(outer);
        return new Type.Constant(value.first(), value.end(), value);
    }

    Type list() {
        int first = in.open(TokenKind.OPEN_BRACKET);
        Type element = type();
        Expr capacity = null;
        if (in.eat(TokenKind.COMMA) && in.eatName("max")) {
            capacity = parser.expressions.expression();
            in.eat(TokenKind.COMMA);
        }
        in.close(TokenKind.CLOSE_BRACKET);
        return new Type.ListOf(first, in.position(), element, capacity);
    }

    private Type map() {
        int first = in.open(TokenKind.OPEN_BRACE);
        Type key = type();
        in.expect(TokenKind.COLON);
        Type value = type();
        in.eat(TokenKind.COMMA);
        in.close(TokenKind.CLOSE_BRACE);
        return new Type.MapOf(first, in.position(), key, value);
    }

    private Type tupleOrFunction(Place place) {
        int first = in.open(TokenKind.OPEN_PAREN);
        NodeList<Type> elements = new NodeList<>();
        while (in.nextElement(TokenKind.CLOSE_PAREN, elements.isEmpty())) {
            elements.append(type());
        }
        Type.Tuple tuple = new Type.Tuple(first, in.position(), elements);
        if (!in.eat(TokenKind.ARROW)) {
            return tuple;
        }
        Type result = nested(place);
        return new Type.Function(first, in.position(), tuple, result);
    }

    private Type opaque(Place place) {
        int first = in.advance();
        Type bounds = bounds(place);
        if (place != Place.ANYWHERE || !in.at(TokenKind.WHERE)) {
            return new Type.Opaque(first, in.position(), bounds, null);
        }
        int where = in.position();
        NodeList<Part.Constraint> constraints = new NodeList<>();
        do {
            in.advance();
            Type subject = named(place);
            if (!in.eat(TokenKind.COLON)) {
                in.expect(TokenKind.EQUAL);
            }
            Type requirement = nested(place);
            constraints.append(new Part.Constraint(subject.first(), in.position(), subject, requirement));
        } while (in.at(TokenKind.COMMA) && in.peek(1) == TokenKind.NAME && in.peek(2) == TokenKind.EQUAL);
        return new Type.Opaque(first, in.position(), bounds, new Part.Where(where, in.position(), constraints));
    }

    Declaration definition() {
        int first = in.advance();
        in.eat(TokenKind.DOLLAR);
        int name = in.expect(TokenKind.NAME, "the type's name");
        Part.Generics generics = parser.signatures.generics();
        NodeList<Part.Derived> traits = derivedTraits();
        Part.Where where = parser.signatures.where();
        in.expect(TokenKind.ASSIGN);
        Node body = definitionBody();
        Part.Where trailingWhere = parser.signatures.where();
        return new Declaration.TypeDefinition(first, in.position(), name, generics, traits, where, body, trailingWhere);
    }

    private NodeList<Part.Derived> derivedTraits() {
        NodeList<Part.Derived> traits = new NodeList<>();
        for (boolean more = in.eat(TokenKind.COLON); more; more = in.eat(TokenKind.COMMA) && in.at(TokenKind.NAME)) {
            if (!in.at(TokenKind.NAME)) {
                throw in.expected("a trait's name");
            }
            Type trait = bounds(Place.BEFORE_CLAUSES);
            NodeList<Part.Argument> constants =
                    in.at(TokenKind.OPEN_PAREN) ? parser.expressions.arguments(false) : NodeList.empty();
            traits.append(new Part.Derived(trait.first(), in.position(), trait, constants));
        }
        return traits;
    }

    private Node definitionBody() {
        int first = in.position();
        if (in.at(TokenKind.OPEN_BRACE) && !opensMapType()) {
            NodeList<Part.Field> fields = fields(TokenKind.OPEN_BRACE, TokenKind.CLOSE_BRACE);
            return new Part.StructBody(first, in.position(), fields);
        }
        boolean startsVariant =
                in.at(TokenKind.NAME) && (in.peek(1) == TokenKind.BAR || in.peek(1) == TokenKind.OPEN_PAREN);
        if (!in.eat(TokenKind.BAR) && !startsVariant) {
            return typeBeforeClauses();
        }
        NodeList<Part.Variant> variants = new NodeList<>();
        do {
            int name = in.expect(TokenKind.NAME, "a variant's name");
            NodeList<Part.Field> fields = in.at(TokenKind.OPEN_PAREN)
                    ? fields(TokenKind.OPEN_PAREN, TokenKind.CLOSE_PAREN)
                    : NodeList.empty();
            variants.append(new Part.Variant(name, in.position(), fields));
        } while (in.eat(TokenKind.BAR));
        return new Part.SumBody(first, in.position(), variants);
    }

    /** Whether the braces of a definition hold one entry whose key is a type, as in {@code {str: int}}. */
    private boolean opensMapType() {
        int key = in.position() + 1;
        if (in.peek(1).isWord() && in.peek(2) == TokenKind.COLON) {
            int after = parser.lookahead.afterType(key + 2);
            return in.tokens.isPrimitiveType(key)
                    && after != Tokens.NONE
                    && in.tokens.kind(in.tokens.kind(after) == TokenKind.COMMA ? after + 1 : after)
                            == TokenKind.CLOSE_BRACE;
        }
        return parser.lookahead.kindAfterType(key) == TokenKind.COLON;
    }

    private NodeList<Part.Field> fields(TokenKind opener, TokenKind closer) {
        in.open(opener);
        NodeList<Part.Field> fields = new NodeList<>();
        while (in.nextElement(closer, fields.isEmpty())) {
            int name = in.expectWord("a field's name");
            in.expect(TokenKind.COLON);
            Type type = parser.signatures.ownedType();
            fields.append(new Part.Field(name, in.position(), type));
        }
        return fields;
    }
}
