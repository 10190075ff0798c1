package dev.orifmt.internal.syntax;

/** Parses what operators work on: names, literals, collections, lambdas and blocks. */
final class OperandParser {
    private final Parser parser;
    private final Cursor in;
    private final Tokens tokens;

    OperandParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
        tokens = in.tokens;
    }

    Expr operand() {
        int first = in.position();
        return switch (in.kind()) {
            case NAME, SELF, SELF_TYPE, VOID -> startingWithName();
            case NUMBER, STRING, CHARACTER, TRUE, FALSE -> new Expr.Literal(in.advance(), in.position());
            case TEMPLATE -> new Expr.Template(in.advance(), in.position(), NodeList.empty());
            case TEMPLATE_HEAD -> template();
            case HASH -> new Expr.Length(in.advance(), in.position());
            case DOLLAR -> startingWithDollar();
            case OPEN_PAREN ->
                parser.lookahead.opensLambda(first) && !in.has(Cursor.NO_LAMBDA)
                        ? lambda(first, parser.signatures.parameters())
                        : parenthesized();
            case OPEN_BRACKET -> list();
            case OPEN_BRACE -> blockOrMap();
            case UNSAFE -> unsafe();
            default -> parser.controlFlow.keywordForm();
        };
    }

    Expr.Name name() {
        int name = in.advance();
        return new Expr.Name(name, name + 1, name);
    }

    private Expr startingWithDollar() {
        if (in.peek(1) == TokenKind.IF || in.peek(1) == TokenKind.FOR) {
            return parser.controlFlow.keywordForm();
        }
        int first = in.advance();
        int name = in.expect(TokenKind.NAME, "a constant's name");
        boolean opensStruct = in.at(TokenKind.OPEN_BRACE) && !in.has(Cursor.NO_STRUCT);
        return opensStruct ? structLiteral(first) : new Expr.Name(first, name + 1, name);
    }

    private Expr startingWithName() {
        int first = in.position();
        TokenKind next = in.peek(1);
        if (next == TokenKind.ARROW && !in.has(Cursor.NO_LAMBDA)) {
            Pattern name = new Pattern.Name(first, first + 1, in.advance());
            return lambda(first, NodeList.of(new Part.Parameter(first, first + 1, name, false, null, null)));
        }
        if (next == TokenKind.OPEN_BRACE && in.eatName("try")) {
            return block(first, Expr.BlockKind.TRY);
        }
        if (next == TokenKind.COLON
                && tokens.parsesAsTouching(first + 1)
                && in.peek(3) == TokenKind.OPEN_BRACE
                && in.eatName("block")) {
            parser.controlFlow.label();
            return block(first, Expr.BlockKind.LABELLED);
        }
        int afterPath = first + 1;
        while (tokens.kind(afterPath) == TokenKind.DOT && tokens.kind(afterPath + 1) == TokenKind.NAME) {
            afterPath += 2;
        }
        if (tokens.kind(afterPath) != TokenKind.OPEN_BRACE || in.has(Cursor.NO_STRUCT)) {
            return name();
        }
        in.moveTo(afterPath);
        return structLiteral(first);
    }

    private Expr structLiteral(int first) {
        int open = in.position();
        NodeList<Part.Entry> entries = entries(true);
        return new Expr.StructLiteral(first, in.position(), open, entries);
    }

    private Expr lambda(int first, NodeList<Part.Parameter> parameters) {
        int arrow = in.expect(TokenKind.ARROW);
        Type returnType = null;
        if (tokens.kind(first) == TokenKind.OPEN_PAREN && startsReturnType()) {
            returnType = parser.types.type();
            in.expect(TokenKind.ASSIGN);
        }
        Expr body = parser.expressions.expression();
        return new Expr.Lambda(first, in.position(), parameters, arrow, returnType, body);
    }

    /** Tells {@code () -> int = e} from a body that assigns, as in {@code () -> total = e}. */
    private boolean startsReturnType() {
        int after = parser.lookahead.afterType(in.position());
        if (after == Tokens.NONE || tokens.kind(after) != TokenKind.ASSIGN || in.has(Cursor.NO_ASSIGNMENT)) {
            return false;
        }
        // In `() -> a < b, c >= d` the closer of generics and the `=` are one operator.
        if (tokens.kind(after - 1) == TokenKind.GREATER && tokens.parsesAsTouching(after)) {
            return !parser.lookahead.namesValue(in.position(), after);
        }
        return tokens.kind(after - 1) != TokenKind.NAME || tokens.looksLikeType(after - 1);
    }

    private Expr template() {
        int first = in.position();
        if (tokens.closer(first) == Tokens.NONE) {
            throw Diagnosis.unclosedTemplate(tokens, first);
        }
        in.open(TokenKind.TEMPLATE_HEAD);
        NodeList<Expr> interpolations = new NodeList<>();
        do {
            interpolations.append(parser.expressions.expression());
            in.eat(TokenKind.FORMAT_SPEC);
        } while (in.eat(TokenKind.TEMPLATE_MIDDLE));
        if (!in.at(TokenKind.TEMPLATE_TAIL)) {
            throw in.expected("the `}` that ends the interpolation");
        }
        in.close(TokenKind.TEMPLATE_TAIL);
        return new Expr.Template(first, in.position(), interpolations);
    }

    private Expr parenthesized() {
        int first = in.open(TokenKind.OPEN_PAREN);
        NodeList<Expr> elements = new NodeList<>();
        while (in.nextElement(TokenKind.CLOSE_PAREN, elements.isEmpty())) {
            elements.append(parser.expressions.expression());
        }
        boolean groups = elements.size() == 1 && in.peek(-2) != TokenKind.COMMA;
        return groups
                ? new Expr.Parenthesized(first, in.position(), elements.get(0))
                : new Expr.Tuple(first, in.position(), elements);
    }

    private Expr list() {
        int first = in.position();
        if (opensFixedListType()) {
            Type type = parser.types.list();
            return new Expr.TypeOperand(first, in.position(), type);
        }
        in.open(TokenKind.OPEN_BRACKET);
        NodeList<Expr> elements = new NodeList<>();
        while (in.nextElement(TokenKind.CLOSE_BRACKET, elements.isEmpty())) {
            elements.append(parser.expressions.element());
        }
        return new Expr.ListLiteral(first, in.position(), elements);
    }

    /** Tells {@code [int, max 64]} from a list whose second element starts with a name {@code max}. */
    private boolean opensFixedListType() {
        int comma = parser.lookahead.afterType(in.position() + 1);
        if (comma == Tokens.NONE || tokens.kind(comma) != TokenKind.COMMA || !tokens.isName(comma + 1, "max")) {
            return false;
        }
        TokenKind capacity = tokens.kind(comma + 2);
        return capacity == TokenKind.NUMBER || capacity == TokenKind.NAME || capacity == TokenKind.DOLLAR;
    }

    private Expr blockOrMap() {
        int first = in.position();
        if (!parser.lookahead.opensMap(first)) {
            return block(first, Expr.BlockKind.PLAIN);
        }
        NodeList<Part.Entry> entries = entries(false);
        return new Expr.MapLiteral(first, in.position(), entries);
    }

    private Expr unsafe() {
        return block(in.advance(), Expr.BlockKind.UNSAFE);
    }

    /** The braces of a map, a handler or, with puns, a struct literal. */
    NodeList<Part.Entry> entries(boolean allowsPuns) {
        in.open(TokenKind.OPEN_BRACE);
        NodeList<Part.Entry> entries = new NodeList<>();
        while (in.nextElement(TokenKind.CLOSE_BRACE, entries.isEmpty())) {
            entries.append(entry(allowsPuns));
        }
        return entries;
    }

    private Part.Entry entry(boolean allowsPuns) {
        int first = in.position();
        if (in.at(TokenKind.ELLIPSIS)) {
            Expr spread = parser.expressions.element();
            return new Part.Entry(first, in.position(), Tokens.NONE, null, spread);
        }
        boolean named = allowsPuns || (in.atKey() && !in.kind().isLiteral());
        int name = named ? in.expectWord("a field's name") : Tokens.NONE;
        Expr key = named ? null : parser.expressions.expression();
        if (allowsPuns && !in.at(TokenKind.COLON) && tokens.kind(name) == TokenKind.NAME) {
            return new Part.Entry(first, in.position(), name, null, null);
        }
        in.expect(TokenKind.COLON);
        Expr value = parser.expressions.expression();
        return new Part.Entry(first, in.position(), name, key, value);
    }

    private Expr block(int first, Expr.BlockKind kind) {
        int open = in.open(TokenKind.OPEN_BRACE);
        Cursor.Mark inside = in.mark();
        NodeList<Part.Statement> statements = new NodeList<>();
        while (!in.at(TokenKind.CLOSE_BRACE)) {
            int start = in.position();
            try {
                statements.append(statement());
            } catch (SyntaxFailure failure) {
                statements.append(parser.recovery.skipStatement(failure, inside, start, tokens.closer(open)));
            }
        }
        in.close(TokenKind.CLOSE_BRACE);
        return new Expr.Block(first, in.position(), kind, open, statements);
    }

    private Part.Statement statement() {
        Expr expression = parser.expressions.expression();
        if (!in.eat(TokenKind.SEMICOLON) && !in.at(TokenKind.CLOSE_BRACE) && in.peek(-1) != TokenKind.CLOSE_BRACE) {
            throw in.missing(TokenKind.SEMICOLON, "`;` or `}`");
        }
        return new Part.Statement(expression.first(), in.position(), expression);
    }
}
