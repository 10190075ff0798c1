package dev.orifmt.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Parses functions: their generics, parameters and clauses. */
final class SignatureParser {
    private final Parser parser;
    private final Cursor in;

    SignatureParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    Declaration function() {
        return function(Tokens.NONE);
    }

    /** With {@code brokenUpTo}, the body is not read: it is known to be broken, and to end at that token. */
    Declaration function(int brokenUpTo) {
        int first = in.advance();
        int name = in.expectWord("the function's name");
        Part.Generics generics = generics();
        while (in.eat(TokenKind.TESTS)) {
            if (!in.eatName("_")) {
                in.expect(TokenKind.AT, "the function under test, or `_`");
                in.expectWord("a function's name");
            }
        }
        int open = in.position();
        NodeList<Part.Parameter> parameters = parameters();
        Type returnType = in.eat(TokenKind.ARROW) ? parser.types.typeBeforeClauses() : null;
        NodeList<Part.Clause> clauses = clauses();
        Expr body = null;
        if (in.eat(TokenKind.ASSIGN)) {
            body = brokenUpTo == Tokens.NONE
                    ? parser.expressions.expression()
                    : new Expr.Broken(in.position(), brokenUpTo);
        } else {
            refuseBodyWithoutEquals(returnType != null);
        }
        int end = body == null ? in.position() : body.end();
        return new Declaration.Function(first, end, name, generics, open, parameters, returnType, clauses, body);
    }

    private void refuseBodyWithoutEquals(boolean hasReturnType) {
        String expected = hasReturnType ? "`=`" : "`->` or `=`";
        if (in.at(TokenKind.COLON)) {
            throw in.expected(expected);
        }
        int next = in.position();
        if (in.kind().startsExpression() && !Lookahead.startsItem(in.tokens, next)) {
            boolean isNear = in.at(TokenKind.OPEN_BRACE) || !in.tokens.startsLine(next);
            SyntaxFailure failure = isNear ? in.expected(expected) : Diagnosis.missingEquals(in.tokens, next, expected);
            throw failure.wanting(TokenKind.ASSIGN, next);
        }
    }

    NodeList<Part.Parameter> parameters() {
        in.open(TokenKind.OPEN_PAREN);
        NodeList<Part.Parameter> parameters = in.at(TokenKind.CLOSE_PAREN) ? NodeList.empty() : new NodeList<>();
        while (in.nextElement(TokenKind.CLOSE_PAREN, parameters.isEmpty())) {
            parameters.append(parameter());
        }
        return parameters;
    }

    private Part.Parameter parameter() {
        int first = in.position();
        Pattern pattern = in.atKey() && !in.kind().isLiteral()
                ? new Pattern.Name(first, first + 1, in.advance())
                : parser.patterns.pattern();
        boolean typed = in.eat(TokenKind.COLON);
        boolean isVariadic = typed && in.eat(TokenKind.ELLIPSIS);
        Type type = typed ? parameterType() : null;
        Expr defaultValue = in.eat(TokenKind.ASSIGN) ? parser.expressions.expression() : null;
        return new Part.Parameter(first, in.position(), pattern, isVariadic, type, defaultValue);
    }

    Part.@Nullable Generics generics() {
        if (!in.at(TokenKind.LESS)) {
            return null;
        }
        int first = in.open(TokenKind.LESS);
        NodeList<Part.GenericParameter> parameters = new NodeList<>();
        while (in.nextElement(TokenKind.GREATER, parameters.isEmpty())) {
            int start = in.position();
            boolean isConstant = in.eat(TokenKind.DOLLAR);
            int name = in.expect(TokenKind.NAME, "a generic parameter");
            Type bounds = in.eat(TokenKind.COLON) ? parser.types.type() : null;
            Type defaultValue = null;
            if (in.eat(TokenKind.ASSIGN)) {
                defaultValue = isConstant ? parser.types.constantInAngles() : parser.types.type();
            }
            parameters.append(new Part.GenericParameter(start, in.position(), name, bounds, defaultValue));
        }
        return new Part.Generics(first, in.position(), parameters);
    }

    private NodeList<Part.Clause> clauses() {
        NodeList<Part.Clause> clauses = in.at(TokenKind.ASSIGN) ? NodeList.empty() : new NodeList<>();
        for (Part.Clause clause = clause(); clause != null; clause = clause()) {
            clauses.append(clause);
        }
        return clauses;
    }

    private Part.@Nullable Clause clause() {
        int first = in.position();
        if (in.eat(TokenKind.USES)) {
            capabilities();
            return new Part.Uses(first, in.position());
        }
        // An `if` with a `then` is no guard, but a body that lacks its `=`.
        if (in.at(TokenKind.IF) && !parser.lookahead.startsConditional(first)) {
            in.advance();
            Expr condition = parser.expressions.restricted(Cursor.NO_ASSIGNMENT);
            return new Part.Guard(first, in.position(), condition);
        }
        return startsContract(first) ? contract() : where();
    }

    /** {@code Http, FFI("lib")} */
    void capabilities() {
        do {
            capability();
        } while (in.eat(TokenKind.COMMA) && in.at(TokenKind.NAME) && !endsClause(in.position()));
    }

    void capability() {
        in.expect(TokenKind.NAME, "a capability");
        while (in.eat(TokenKind.DOT)) {
            in.expectWord("a capability");
        }
        if (in.eat(TokenKind.OPEN_PAREN)) {
            in.expect(TokenKind.STRING, "a library's name in quotes");
            in.eat(TokenKind.COMMA);
            in.expect(TokenKind.CLOSE_PAREN);
        }
    }

    private boolean startsContract(int token) {
        return in.tokens.kind(token + 1) == TokenKind.OPEN_PAREN
                && (in.tokens.isName(token, "pre") || in.tokens.isName(token, "post"));
    }

    private Part.Clause contract() {
        int first = in.advance();
        in.open(TokenKind.OPEN_PAREN);
        Expr condition = parser.expressions.restricted(Cursor.IN_CONTRACT);
        int message = in.eat(TokenKind.BAR) ? in.expect(TokenKind.STRING, "a message in quotes") : Tokens.NONE;
        in.eat(TokenKind.COMMA);
        in.close(TokenKind.CLOSE_PAREN);
        return new Part.Contract(first, in.position(), condition, message);
    }

    Part.@Nullable Where where() {
        if (!in.at(TokenKind.WHERE)) {
            return null;
        }
        int first = in.advance();
        NodeList<Part.Constraint> constraints = new NodeList<>();
        do {
            constraints.append(constraint());
        } while (in.eat(TokenKind.COMMA) && !endsClause(in.position()));
        return new Part.Where(first, in.position(), constraints);
    }

    private Part.Constraint constraint() {
        int first = in.position();
        if (!constrainsType(first)) {
            Expr bound = parser.expressions.restricted(Cursor.NO_ASSIGNMENT | Cursor.NO_STRUCT);
            return new Part.Constraint(first, in.position(), new Type.Constant(first, in.position(), bound), null);
        }
        Type subject = parser.types.typeBeforeClauses();
        if (!in.eat(TokenKind.EQUAL)) {
            in.expect(TokenKind.COLON);
        }
        Type requirement = parser.types.typeBeforeClauses();
        return new Part.Constraint(first, in.position(), subject, requirement);
    }

    private boolean constrainsType(int first) {
        TokenKind relation = parser.lookahead.kindAfterType(first);
        if (relation != TokenKind.EQUAL || !in.kind().startsTypeName()) {
            return relation == TokenKind.COLON;
        }
        int right = parser.lookahead.afterType(first) + 1;
        int after = parser.lookahead.afterType(right);
        return after != Tokens.NONE
                && !parser.types.startsConstant(right)
                && (in.tokens.kind(after) == TokenKind.COMMA || endsClause(after));
    }

    private boolean endsClause(int token) {
        return switch (in.tokens.kind(token)) {
            case ASSIGN, OPEN_BRACE, CLOSE_BRACE, SEMICOLON, USES, WHERE, IF, END_OF_FILE -> true;
            case DOLLAR -> false;
            default -> startsContract(token) || Lookahead.startsItem(in.tokens, token);
        };
    }

    Declaration externFunction() {
        int first = in.expect(TokenKind.AT, "a function or `}`");
        int name = in.expectWord("the function's name");
        NodeList<Part.ExternParameter> parameters = new NodeList<>();
        Type returnType = null;
        if (!endsBareName()) {
            in.open(TokenKind.OPEN_PAREN);
            while (in.nextElement(TokenKind.CLOSE_PAREN, parameters.isEmpty())) {
                parameters.append(externParameter());
            }
            returnType = in.eat(TokenKind.ARROW) ? ownedType() : null;
        }
        NodeList<Part.Attribute> attributes = parser.declarations.attributes();
        if (in.eat(TokenKind.AS)) {
            in.expect(TokenKind.STRING, "the foreign name in quotes");
            parser.declarations.attributes().forEach(attributes::append);
        }
        Part.Where where = where();
        return new Declaration.ExternFunction(first, in.position(), name, parameters, returnType, attributes, where);
    }

    /** A function that a C header declares needs no signature. */
    private boolean endsBareName() {
        return switch (in.kind()) {
            case AT, PUB, HASH, AS, SEMICOLON, CLOSE_BRACE -> true;
            default -> false;
        };
    }

    private Part.ExternParameter externParameter() {
        int first = in.position();
        if (in.eat(TokenKind.ELLIPSIS)) {
            return new Part.ExternParameter(first, in.position(), Tokens.NONE, null);
        }
        skipModifier("out", "mut");
        int name = in.expectWord("a parameter's name");
        in.expect(TokenKind.COLON);
        Type type = parameterType();
        return new Part.ExternParameter(first, in.position(), name, type);
    }

    /** A handler that stands in for a foreign function repeats its modifiers, so any parameter may have them. */
    private Type parameterType() {
        skipModifier("out", "mut");
        return ownedType();
    }

    Type ownedType() {
        skipModifier("owned", "borrowed");
        return parser.types.type();
    }

    private void skipModifier(String one, String other) {
        if ((in.atName(one) || in.atName(other)) && in.peek(1).startsType()) {
            in.advance();
        }
    }
}
