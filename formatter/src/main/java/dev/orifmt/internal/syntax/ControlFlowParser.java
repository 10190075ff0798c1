package dev.orifmt.internal.syntax;

/** Parses the expressions that start with a keyword. */
final class ControlFlowParser {
    private final Parser parser;
    private final Cursor in;

    ControlFlowParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    Expr keywordForm() {
        return switch (in.kind()) {
            case LET -> let();
            case IF -> conditional();
            case DOLLAR -> in.peek(1) == TokenKind.IF ? conditional() : forLoop();
            case MATCH -> match();
            case WHILE -> whileLoop();
            case LOOP -> loop();
            case FOR -> startsKeywordCall() ? parser.operands.name() : forLoop();
            case WITH -> in.peek(1) == TokenKind.OPEN_PAREN ? parser.operands.name() : with();
            case BREAK, CONTINUE -> jump();
            default -> throw notAnExpression();
        };
    }

    private boolean startsKeywordCall() {
        return in.peek(1) == TokenKind.OPEN_PAREN && in.peek(2).isWord() && in.peek(3) == TokenKind.COLON;
    }

    private SyntaxFailure notAnExpression() {
        boolean placeholder =
                in.at(TokenKind.DOT) && (in.peek(1) == TokenKind.COMMA || in.peek(1) == TokenKind.CLOSE_PAREN);
        SyntaxFailure failure =
                placeholder ? Diagnosis.dotPlaceholder(in.tokens, in.position()) : in.expected("an expression");
        return failure.wanting(TokenKind.NAME, in.position());
    }

    void label() {
        if (in.at(TokenKind.COLON) && in.tokens.parsesAsTouching(in.position())) {
            in.advance();
            in.expect(TokenKind.NAME, "a label");
        }
    }

    private Expr let() {
        int first = in.advance();
        in.eat(TokenKind.QUESTION);
        Pattern pattern = parser.patterns.pattern();
        Type type = in.eat(TokenKind.COLON) ? parser.types.type() : null;
        in.expect(TokenKind.ASSIGN);
        Expr value = parser.expressions.expression();
        return new Expr.Let(first, in.position(), pattern, type, value);
    }

    private Expr conditional() {
        int first = in.position();
        NodeList<Part.Branch> branches = new NodeList<>();
        Expr otherwise = null;
        while (otherwise == null && (branches.isEmpty() || in.eat(TokenKind.ELSE))) {
            if (in.atEitherForm(TokenKind.IF)) {
                branches.append(branch());
            } else {
                otherwise = parser.expressions.expression();
            }
        }
        return new Expr.If(first, in.position(), branches, otherwise);
    }

    private Part.Branch branch() {
        int first = keyword();
        Expr condition = parser.expressions.restricted(Cursor.NO_STRUCT);
        in.expect(TokenKind.THEN);
        Expr body = parser.expressions.expression();
        return new Part.Branch(first, in.position(), condition, body);
    }

    /** Steps over a keyword and its {@code $}, if it has one. Returns the first token. */
    private int keyword() {
        int first = in.position();
        in.eat(TokenKind.DOLLAR);
        in.advance();
        return first;
    }

    private Expr match() {
        int first = in.advance();
        if (in.at(TokenKind.OPEN_PAREN)) {
            in.tokens.pin(in.position());
        }
        Expr subject = parser.expressions.restricted(Cursor.NO_STRUCT);
        NodeList<Part.Arm> arms = arms(TokenKind.OPEN_BRACE, TokenKind.CLOSE_BRACE);
        return new Expr.Match(first, in.position(), subject, arms);
    }

    NodeList<Part.Arm> arms(TokenKind opener, TokenKind closer) {
        in.open(opener);
        NodeList<Part.Arm> arms = new NodeList<>();
        while (in.nextElement(closer, arms.isEmpty())) {
            arms.append(arm());
        }
        return arms;
    }

    Part.Arm arm() {
        Pattern pattern = parser.patterns.pattern();
        Expr guard = in.eat(TokenKind.IF) ? parser.expressions.restricted(Cursor.NO_LAMBDA) : null;
        in.expect(TokenKind.ARROW);
        Expr body = parser.expressions.expression();
        return new Part.Arm(pattern.first(), in.position(), pattern, guard, body);
    }

    private Expr whileLoop() {
        int first = in.advance();
        label();
        Expr condition = parser.expressions.restricted(Cursor.NO_STRUCT);
        in.expect(TokenKind.DO);
        Expr body = parser.expressions.expression();
        return new Expr.While(first, in.position(), condition, body);
    }

    private Expr loop() {
        int first = in.advance();
        label();
        Expr body = parser.expressions.expression();
        return new Expr.Loop(first, in.position(), body);
    }

    private Expr forLoop() {
        int first = in.position();
        // Without a `do`, the brace in `for x in xs {` is more likely a body than a struct literal.
        int restrictions = parser.lookahead.reachesLoopBody(first) ? 0 : Cursor.NO_STRUCT;
        NodeList<Part.ForClause> clauses = new NodeList<>();
        do {
            int start = keyword();
            if (start == first) {
                label();
            }
            Pattern pattern = parser.patterns.pattern();
            in.expect(TokenKind.IN);
            Expr source = parser.expressions.restricted(restrictions);
            Expr filter = in.eat(TokenKind.IF) ? parser.expressions.expression() : null;
            clauses.append(new Part.ForClause(start, in.position(), pattern, source, filter));
        } while (in.atEitherForm(TokenKind.FOR));
        if (!in.eat(TokenKind.YIELD)) {
            in.expect(TokenKind.DO, "`do` or `yield`");
        }
        Expr body = parser.expressions.expression();
        return new Expr.For(first, in.position(), clauses, body);
    }

    private Expr with() {
        int first = in.advance();
        NodeList<Part.Provision> provisions = new NodeList<>();
        do {
            int start = in.position();
            parser.signatures.capability();
            in.expect(TokenKind.ASSIGN);
            Expr value = startsHandler() ? handler() : parser.expressions.expression();
            provisions.append(new Part.Provision(start, in.position(), value));
        } while (in.eat(TokenKind.COMMA) && !in.at(TokenKind.IN));
        in.expect(TokenKind.IN);
        Expr body = parser.expressions.expression();
        return new Expr.With(first, in.position(), provisions, body);
    }

    private boolean startsHandler() {
        int closer = in.atName("handler") ? in.tokens.closer(in.position() + 1) : Tokens.NONE;
        if (closer == Tokens.NONE) {
            return false;
        }
        TokenKind after = in.tokens.kind(closer + 1);
        return in.peek(1) == TokenKind.OPEN_BRACE
                ? after == TokenKind.IN || after == TokenKind.COMMA
                : in.peek(1) == TokenKind.OPEN_PAREN && after == TokenKind.OPEN_BRACE;
    }

    private Expr handler() {
        int first = in.advance();
        boolean isStateless = in.at(TokenKind.OPEN_BRACE);
        NodeList<Part.Argument> arguments = isStateless ? NodeList.empty() : parser.expressions.arguments(false);
        int open = in.position();
        NodeList<Part.Entry> operations = parser.operands.entries(isStateless);
        return new Expr.Handler(first, in.position(), arguments, open, operations);
    }

    /** A value on the next line is read as the jump's, as the specification has it, and its line break is kept. */
    private Expr jump() {
        int first = in.advance();
        label();
        int next = in.position();
        boolean startsValue = in.kind().startsExpression()
                && !(in.at(TokenKind.OPEN_BRACE) && in.has(Cursor.NO_STRUCT))
                && !(in.has(Cursor.BETWEEN_ITEMS)
                        && in.tokens.parsesAsLineStart(next)
                        && Lookahead.startsItem(in.tokens, next));
        boolean continues = in.at(TokenKind.DOT)
                || in.at(TokenKind.QUESTION)
                || in.at(TokenKind.AS)
                || parser.expressions.operator() != Precedence.NONE;
        if (startsValue || continues) {
            in.tokens.pin(next);
        }
        Expr value = startsValue ? parser.expressions.expression() : null;
        return new Expr.Jump(first, in.position(), value);
    }
}
