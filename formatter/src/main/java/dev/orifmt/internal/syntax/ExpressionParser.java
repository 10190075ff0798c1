package dev.orifmt.internal.syntax;

import org.jspecify.annotations.Nullable;

/** The Pratt parser: infix, prefix and postfix operators, by the table in {@link Precedence}. */
final class ExpressionParser {
    private final Parser parser;
    private final Cursor in;
    private final Tokens tokens;

    ExpressionParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
        tokens = in.tokens;
    }

    Expr expression() {
        in.descend();
        Expr expression = tighterThan(Precedence.NONE);
        in.ascend();
        return expression;
    }

    Expr restricted(int restrictions) {
        int outer = in.restrict(restrictions);
        Expr expression = expression();
        in.restore(outer);
        return expression;
    }

    Expr tighterThan(Precedence floor) {
        return infix(prefix(), floor);
    }

    private Expr infix(Expr operand, Precedence floor) {
        Expr left = operand;
        Precedence ceiling = Precedence.POWER;
        for (Precedence level = operator();
                level.isTighterThan(floor) && ceiling.isTighterThan(level);
                level = operator()) {
            left = switch (level) {
                case ASSIGNMENT -> assignment(left);
                case PIPE -> pipe(left);
                case RANGE -> range(left);
                default -> chain(left, level);
            };
            ceiling = level;
        }
        return left;
    }

    /** The level of the infix operator that comes next, here and now. */
    Precedence operator() {
        TokenKind kind = in.kind();
        Precedence level = Precedence.of(kind);
        if (level == Precedence.NONE) {
            return level;
        }
        if (kind == TokenKind.GREATER) {
            level = greaterThanOperator();
        }
        boolean endsExpression = (level == Precedence.ASSIGNMENT && in.has(Cursor.NO_ASSIGNMENT))
                || (kind == TokenKind.AT && atDeclaration())
                || (kind == TokenKind.BAR && in.has(Cursor.IN_CONTRACT) && in.peek(1) == TokenKind.STRING);
        return endsExpression ? Precedence.NONE : level;
    }

    private Precedence greaterThanOperator() {
        if (in.has(Cursor.IN_ANGLES) && !parser.lookahead.isShiftInAngles(in.position())) {
            return Precedence.NONE;
        }
        if (!touches(1, TokenKind.GREATER)) {
            return Precedence.COMPARISON;
        }
        return touches(2, TokenKind.ASSIGN) ? Precedence.ASSIGNMENT : Precedence.SHIFT;
    }

    private boolean touches(int ahead, TokenKind kind) {
        return in.peek(ahead) == kind && tokens.parsesAsTouching(in.position() + ahead);
    }

    private boolean atDeclaration() {
        int at = in.position();
        boolean placedAsOne = in.has(Cursor.BETWEEN_ITEMS)
                && in.peek(1).isWord()
                && tokens.parsesAsTouching(at + 1)
                && (tokens.parsesAsLineStart(at) || in.peek(-1) == TokenKind.CLOSE_BRACE);
        // In a guard, the `->` or `=` that would show a signature belongs to the arm or the function.
        return placedAsOne
                || (!in.has(Cursor.NO_LAMBDA | Cursor.NO_ASSIGNMENT) && parser.lookahead.startsSignature(at));
    }

    private void skipOperator() {
        boolean startsWithGreater = in.at(TokenKind.GREATER);
        in.advance();
        if (startsWithGreater && touches(0, TokenKind.GREATER)) {
            in.advance();
        }
        if (startsWithGreater && touches(0, TokenKind.ASSIGN)) {
            in.advance();
        }
    }

    private Expr assignment(Expr target) {
        skipOperator();
        Expr value = expression();
        return new Expr.Assignment(target.first(), in.position(), target, value);
    }

    private Expr chain(Expr head, Precedence level) {
        NodeList<Expr> operands = new NodeList<>();
        operands.append(head);
        do {
            skipOperator();
            operands.append(tighterThan(level));
        } while (operator() == level);
        return new Expr.Binary(head.first(), in.position(), level, operands);
    }

    private Expr pipe(Expr head) {
        NodeList<Expr> steps = new NodeList<>();
        while (in.eat(TokenKind.PIPE)) {
            int first = in.position();
            if (in.at(TokenKind.QUESTION)) {
                throw Diagnosis.questionBeforeStep(tokens, first);
            }
            boolean onPipedValue = in.at(TokenKind.DOT) && startsMember(in.peek(1));
            Expr operand = onPipedValue ? power(suffixes(new Expr.PipedValue(first, first))) : prefix();
            steps.append(infix(operand, Precedence.PIPE));
        }
        return new Expr.Pipe(head.first(), in.position(), head, steps);
    }

    private static boolean startsMember(TokenKind afterDot) {
        return afterDot.isWord() || afterDot == TokenKind.NUMBER || afterDot == TokenKind.OPEN_BRACKET;
    }

    private Expr range(Expr from) {
        in.advance();
        Expr to = startsRangeEnd() ? tighterThan(Precedence.RANGE) : null;
        Expr step = atStep() && in.eat(TokenKind.NAME) ? tighterThan(Precedence.RANGE) : null;
        return new Expr.Range(from.first(), in.position(), from, to, step);
    }

    private boolean atStep() {
        return in.atName("by") && in.peek(1).startsExpression();
    }

    private boolean startsRangeEnd() {
        return switch (in.kind()) {
            case IF -> parser.lookahead.startsConditional(in.position());
            case FOR -> false;
            case DOLLAR -> in.peek(1) != TokenKind.FOR;
            case OPEN_BRACE -> !in.has(Cursor.NO_STRUCT);
            case HASH, LET -> !in.has(Cursor.BETWEEN_ITEMS);
            default -> in.kind().startsExpression() && !atStep();
        };
    }

    private Expr prefix() {
        int first = in.position();
        while (in.kind().isPrefixOperator()) {
            in.advance();
        }
        boolean hasOperator = in.position() > first;
        Expr operand = power(suffixes(parser.operands.operand()));
        return hasOperator ? new Expr.Prefix(first, in.position(), operand) : operand;
    }

    private Expr power(Expr base) {
        if (!in.at(TokenKind.POWER)) {
            return base;
        }
        NodeList<Expr> operands = new NodeList<>();
        operands.append(base);
        in.descend();
        while (in.eat(TokenKind.POWER)) {
            operands.append(in.kind().isPrefixOperator() ? prefix() : suffixes(parser.operands.operand()));
        }
        in.ascend();
        return new Expr.Binary(base.first(), in.position(), Precedence.POWER, operands);
    }

    private Expr suffixes(Expr head) {
        Part.Suffix suffix = suffix(head, null);
        if (suffix == null) {
            return head;
        }
        NodeList<Part.Suffix> suffixes = new NodeList<>();
        for (; suffix != null; suffix = suffix(head, suffix)) {
            suffixes.append(suffix);
        }
        return new Expr.Postfix(head.first(), in.position(), head, suffixes);
    }

    private Part.@Nullable Suffix suffix(Expr head, Part.@Nullable Suffix previous) {
        int first = in.position();
        return switch (in.kind()) {
            case DOT -> member();
            case OPEN_PAREN -> {
                if (previous instanceof Part.Member && tokens.parsesAsLineStart(first)) {
                    tokens.pin(first);
                }
                NodeList<Part.Argument> arguments =
                        arguments(previous == null && tokens.kind(head.first()) == TokenKind.FOR);
                yield new Part.Call(first, in.position(), arguments);
            }
            case OPEN_BRACKET -> {
                Expr index = bracketed();
                yield new Part.Index(first, in.position(), index);
            }
            case QUESTION -> new Part.Question(in.advance(), in.position());
            case AS -> {
                in.advance();
                in.eat(TokenKind.QUESTION);
                Type type = parser.types.castTarget();
                yield new Part.Cast(first, in.position(), type);
            }
            case LESS ->
                previous instanceof Part.Member || (previous == null && head instanceof Expr.Name)
                        ? typeArguments()
                        : null;
            default -> null;
        };
    }

    private Expr bracketed() {
        in.open(TokenKind.OPEN_BRACKET);
        Expr inner = expression();
        in.close(TokenKind.CLOSE_BRACKET);
        return inner;
    }

    private Part.Suffix member() {
        int first = in.advance();
        if (in.at(TokenKind.MATCH) && in.peek(1) == TokenKind.OPEN_PAREN) {
            in.advance();
            NodeList<Part.Arm> arms = parser.controlFlow.arms(TokenKind.OPEN_PAREN, TokenKind.CLOSE_PAREN);
            return new Part.MatchCall(first, in.position(), arms);
        }
        if (in.at(TokenKind.OPEN_BRACKET)) {
            Expr field = bracketed();
            return new Part.Splice(first, in.position(), field);
        }
        if (in.eat(TokenKind.DOLLAR)) {
            in.expect(TokenKind.NAME, "a constant's name");
        } else if (!in.eat(TokenKind.NUMBER)) {
            in.expectWord("a field or method name");
        }
        return new Part.Member(first, in.position());
    }

    private Part.@Nullable Suffix typeArguments() {
        int less = in.position();
        if (!parser.lookahead.opensTypeArguments(less)) {
            return null;
        }
        Cursor.Mark start = in.mark();
        Part.TypeArguments arguments;
        try {
            arguments = parser.types.arguments();
        } catch (SyntaxFailure notTypes) {
            arguments = null;
        }
        if (arguments != null && arguments.end() == parser.lookahead.angleCloser(less) + 1) {
            return arguments;
        }
        parser.lookahead.ruleOutGenerics(less);
        in.resume(start, less);
        return null;
    }

    /** Parses a call's parentheses. Those of {@code for(over: …)} take an arm after {@code match:}. */
    NodeList<Part.Argument> arguments(boolean takesArm) {
        in.open(TokenKind.OPEN_PAREN);
        NodeList<Part.Argument> arguments = in.at(TokenKind.CLOSE_PAREN) ? NodeList.empty() : new NodeList<>();
        while (in.nextElement(TokenKind.CLOSE_PAREN, arguments.isEmpty())) {
            arguments.append(argument(takesArm));
        }
        return arguments;
    }

    private Part.Argument argument(boolean takesArm) {
        int first = in.position();
        int name = Tokens.NONE;
        if (in.atKey() && !parser.lookahead.startsLabelled(first)) {
            name = in.advance();
            in.advance();
        }
        Expr value;
        if (name != Tokens.NONE && (in.at(TokenKind.COMMA) || in.at(TokenKind.CLOSE_PAREN))) {
            value = null;
        } else if (name != Tokens.NONE && takesArm && tokens.kind(name) == TokenKind.MATCH) {
            Part.Arm arm = parser.controlFlow.arm();
            value = new Expr.ArmValue(arm.first(), arm.end(), arm);
        } else {
            value = element();
        }
        return new Part.Argument(first, in.position(), name, value);
    }

    /** An expression or a spread. */
    Expr element() {
        int first = in.position();
        if (!in.eat(TokenKind.ELLIPSIS)) {
            return expression();
        }
        Expr value = expression();
        return new Expr.Spread(first, in.position(), value);
    }
}
