package dev.orifmt.internal.syntax;

/** Parses patterns. */
final class PatternParser {
    private final Parser parser;
    private final Cursor in;

    PatternParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    Pattern pattern() {
        Pattern pattern = alternative();
        if (!in.at(TokenKind.BAR)) {
            return pattern;
        }
        NodeList<Pattern> alternatives = new NodeList<>();
        alternatives.append(pattern);
        while (in.eat(TokenKind.BAR)) {
            alternatives.append(alternative());
        }
        return new Pattern.Or(pattern.first(), in.position(), alternatives);
    }

    private Pattern alternative() {
        Pattern pattern = primary();
        if (!atGuard()) {
            return pattern;
        }
        in.advance();
        in.advance();
        in.open(TokenKind.OPEN_PAREN);
        Expr guard = parser.expressions.expression();
        in.eat(TokenKind.COMMA);
        in.close(TokenKind.CLOSE_PAREN);
        return new Pattern.Guarded(pattern.first(), in.position(), pattern, guard);
    }

    private boolean atGuard() {
        return in.at(TokenKind.DOT) && in.peek(1) == TokenKind.MATCH;
    }

    private Pattern primary() {
        int first = in.position();
        if (startsLiteral(0) || (in.at(TokenKind.DOLLAR) && in.peek(2).isRange() && startsBound(3))) {
            return literalOrRange();
        }
        return switch (in.kind()) {
            case OPEN_PAREN -> tuple();
            case OPEN_BRACKET -> list();
            case OPEN_BRACE -> struct(first);
            case DOLLAR, SELF -> nameOrAlias();
            case NAME, SELF_TYPE -> startsConstructor() ? constructor() : nameOrAlias();
            default -> throw in.missing(TokenKind.NAME, "a pattern");
        };
    }

    private boolean startsLiteral(int ahead) {
        return in.peek(ahead).isLiteral() || in.peek(ahead) == TokenKind.MINUS;
    }

    private boolean startsBound(int ahead) {
        return startsLiteral(ahead) || in.peek(ahead) == TokenKind.DOLLAR;
    }

    private Pattern literalOrRange() {
        int first = in.position();
        bound();
        if (in.kind().isRange()) {
            in.advance();
            if (startsBound(0)) {
                bound();
            }
        }
        return new Pattern.Literal(first, in.position());
    }

    private void bound() {
        if (in.eat(TokenKind.DOLLAR)) {
            in.expect(TokenKind.NAME, "a constant's name");
        } else if (in.eat(TokenKind.MINUS)) {
            in.expect(TokenKind.NUMBER, "a number");
        } else {
            in.advance();
        }
    }

    private Pattern nameOrAlias() {
        Pattern.Name name = name();
        if (!in.eat(TokenKind.AT)) {
            return name;
        }
        in.descend();
        Pattern pattern = primary();
        in.ascend();
        return new Pattern.Alias(name.first(), in.position(), name, pattern);
    }

    private Pattern.Name name() {
        int first = in.position();
        int name = in.eat(TokenKind.DOLLAR) ? in.expect(TokenKind.NAME, "a name") : in.advance();
        return new Pattern.Name(first, in.position(), name);
    }

    private boolean startsConstructor() {
        TokenKind next = in.peek(1);
        return next == TokenKind.OPEN_PAREN
                || next == TokenKind.OPEN_BRACE
                || (next == TokenKind.DOT && in.peek(2) != TokenKind.MATCH);
    }

    private Pattern constructor() {
        int first = in.advance();
        while (!atGuard() && in.eat(TokenKind.DOT)) {
            in.expectWord("a variant's name");
        }
        if (in.at(TokenKind.OPEN_BRACE)) {
            return struct(first);
        }
        if (!in.at(TokenKind.OPEN_PAREN)) {
            return new Pattern.Variant(first, in.position(), Tokens.NONE, NodeList.empty());
        }
        int open = in.open(TokenKind.OPEN_PAREN);
        NodeList<Pattern> fields = new NodeList<>();
        while (in.nextElement(TokenKind.CLOSE_PAREN, fields.isEmpty())) {
            fields.append(in.atKey() ? field() : pattern());
        }
        return new Pattern.Variant(first, in.position(), open, fields);
    }

    private Pattern struct(int first) {
        int open = in.open(TokenKind.OPEN_BRACE);
        NodeList<Pattern> fields = new NodeList<>();
        while (nextElementOrRest(TokenKind.CLOSE_BRACE, fields)) {
            fields.append(in.at(TokenKind.RANGE) ? rest() : field());
        }
        return new Pattern.Struct(first, in.position(), open, fields);
    }

    private Pattern field() {
        int first = in.position();
        in.eat(TokenKind.DOLLAR);
        int name = in.expectWord("a field's name");
        boolean hasPattern =
                in.eat(TokenKind.COLON) && !in.at(TokenKind.COMMA) && !in.kind().isCloser();
        Pattern pattern = hasPattern ? pattern() : null;
        return new Pattern.Field(first, in.position(), name, pattern);
    }

    private Pattern tuple() {
        int first = in.open(TokenKind.OPEN_PAREN);
        NodeList<Pattern> elements = new NodeList<>();
        while (in.nextElement(TokenKind.CLOSE_PAREN, elements.isEmpty())) {
            elements.append(pattern());
        }
        return new Pattern.Tuple(first, in.position(), elements);
    }

    private Pattern list() {
        int first = in.open(TokenKind.OPEN_BRACKET);
        NodeList<Pattern> elements = new NodeList<>();
        while (nextElementOrRest(TokenKind.CLOSE_BRACKET, elements)) {
            elements.append(in.at(TokenKind.RANGE) ? rest() : pattern());
        }
        return new Pattern.ListOf(first, in.position(), elements);
    }

    /** The comma before a rest may be left out. */
    private boolean nextElementOrRest(TokenKind closer, NodeList<Pattern> before) {
        return in.at(TokenKind.RANGE) || in.nextElement(closer, before.isEmpty());
    }

    private Pattern rest() {
        int first = in.advance();
        Pattern.Name name = in.at(TokenKind.NAME) || in.at(TokenKind.DOLLAR) ? name() : null;
        return new Pattern.Rest(first, in.position(), name);
    }
}
