package dev.orifmt.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Parses a file, its items and their members. */
final class DeclarationParser {
    private enum Place {
        FILE,
        MEMBERS,
        EXTERN
    }

    private final Parser parser;
    private final Cursor in;

    DeclarationParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** A file's attribute or item, or a broken item in its place. Attributes with {@code #!} must come first. */
    Node topLevel(boolean takesFileAttribute) {
        int first = in.position();
        parser.lookahead.startItem(first);
        try {
            boolean isAttribute = takesFileAttribute && in.at(TokenKind.HASH) && in.peek(1) == TokenKind.BANG;
            return isAttribute ? attribute(true) : item(Place.FILE);
        } catch (SyntaxFailure failure) {
            return brokenItem(failure, Cursor.TOP_LEVEL, first, in.tokens.count() - 1);
        }
    }

    private void addItems(NodeList<Part.Item> items, Place place, int limit) {
        Cursor.Mark outside = in.mark();
        while (in.position() != limit && !in.at(TokenKind.END_OF_FILE)) {
            int first = in.position();
            try {
                items.append(item(place));
            } catch (SyntaxFailure failure) {
                items.append(brokenItem(failure, outside, first, limit));
            }
        }
    }

    /** Skips an item that does not parse. If only a function's body is at fault, the function keeps its signature. */
    private Part.Item brokenItem(SyntaxFailure failure, Cursor.Mark outside, int first, int limit) {
        int failedAt = in.position();
        int end = parser.recovery.skipItem(failure, first, limit);
        in.resume(outside, first);
        Part.Item item = withBrokenBody(failedAt, end);
        in.resume(outside, end);
        return item != null
                ? item
                : new Part.Item(first, end, NodeList.empty(), false, new Declaration.Broken(first, end));
    }

    private Part.@Nullable Item withBrokenBody(int failedAt, int end) {
        int first = in.position();
        int errors = parser.recovery.count();
        try {
            NodeList<Part.Attribute> attributes = attributes();
            boolean isPublic = in.eat(TokenKind.PUB);
            if (!in.at(TokenKind.AT) && !(in.at(TokenKind.DOLLAR) && startsCompileTimeFunction())) {
                return null;
            }
            Declaration function = parser.signatures.function(end);
            boolean reachesBody = in.position() <= failedAt && in.peek(-1) == TokenKind.ASSIGN;
            return reachesBody ? new Part.Item(first, end, attributes, isPublic, function) : null;
        } catch (SyntaxFailure inSignature) {
            return null;
        } finally {
            // An error inside a default value is known already.
            parser.recovery.forgetFrom(errors);
        }
    }

    private Part.Item item(Place place) {
        int first = in.position();
        NodeList<Part.Attribute> attributes =
                place != Place.EXTERN && in.at(TokenKind.HASH) ? attributes() : NodeList.empty();
        boolean isPublic = in.eat(TokenKind.PUB);
        Declaration declaration =
                switch (place) {
                    case FILE -> topLevelDeclaration();
                    case MEMBERS -> member();
                    case EXTERN -> parser.signatures.externFunction();
                };
        boolean ended = in.eat(TokenKind.SEMICOLON)
                || in.peek(-1) == TokenKind.CLOSE_BRACE
                || in.at(TokenKind.CLOSE_BRACE)
                || in.at(TokenKind.END_OF_FILE)
                || Lookahead.startsItem(in.tokens, in.position());
        if (!ended) {
            throw in.missing(TokenKind.SEMICOLON, "`;`");
        }
        return new Part.Item(first, in.position(), attributes, isPublic, declaration);
    }

    NodeList<Part.Attribute> attributes() {
        NodeList<Part.Attribute> attributes = new NodeList<>();
        while (in.at(TokenKind.HASH)) {
            attributes.append(attribute(false));
        }
        return attributes;
    }

    private Part.Attribute attribute(boolean forFile) {
        int first = in.advance();
        if (in.at(TokenKind.BANG) && !forFile) {
            throw in.failure(first, "a `#!` attribute must come before everything else in the file");
        }
        in.eat(TokenKind.BANG);
        boolean bracketed = in.at(TokenKind.OPEN_BRACKET);
        if (bracketed) {
            in.open(TokenKind.OPEN_BRACKET);
        }
        int name = in.expectWord("an attribute's name");
        NodeList<Part.Argument> arguments =
                in.at(TokenKind.OPEN_PAREN) ? parser.expressions.arguments(false) : NodeList.empty();
        if (bracketed) {
            in.close(TokenKind.CLOSE_BRACKET);
        }
        return new Part.Attribute(first, in.position(), name, arguments);
    }

    private Declaration topLevelDeclaration() {
        return switch (in.kind()) {
            case AT -> parser.signatures.function();
            case DOLLAR -> {
                if (in.peek(2) == TokenKind.PIPE) {
                    throw Diagnosis.notADeclaration(in.tokens, in.position());
                }
                yield startsCompileTimeFunction() ? parser.signatures.function() : constant();
            }
            case LET -> constant();
            case USE, EXTENSION -> importDeclaration();
            case TYPE -> parser.types.definition();
            case TRAIT -> trait();
            case IMPL, DEF, EXTEND -> impl();
            case EXTERN -> extern();
            default -> capset();
        };
    }

    private boolean startsCompileTimeFunction() {
        return in.peek(2) == TokenKind.OPEN_PAREN || in.peek(2) == TokenKind.LESS;
    }

    private Declaration member() {
        if (in.at(TokenKind.AT) || (in.at(TokenKind.DOLLAR) && startsCompileTimeFunction())) {
            return parser.signatures.function();
        }
        return in.at(TokenKind.DOLLAR) ? associatedConstant() : associatedType();
    }

    private Declaration associatedType() {
        int first = in.expect(TokenKind.TYPE, "a method, an associated type or `}`");
        int name = in.expect(TokenKind.NAME, "the type's name");
        Type bounds = in.eat(TokenKind.COLON) ? parser.types.type() : null;
        Type value = in.eat(TokenKind.ASSIGN) ? parser.types.type() : null;
        return new Declaration.AssociatedType(first, in.position(), name, bounds, value);
    }

    private Declaration associatedConstant() {
        int first = in.advance();
        int name = in.expect(TokenKind.NAME, "the constant's name");
        Type type = in.eat(TokenKind.COLON) ? parser.types.type() : null;
        if (type == null && !in.at(TokenKind.ASSIGN)) {
            throw in.expected("`:` or `=`");
        }
        Expr value = in.eat(TokenKind.ASSIGN) ? parser.expressions.expression() : null;
        return new Declaration.AssociatedConstant(first, in.position(), name, type, value);
    }

    private Declaration constant() {
        int first = in.position();
        in.eat(TokenKind.LET);
        in.expect(TokenKind.DOLLAR, "`$`, since a binding outside a function is a constant");
        int name = in.expect(TokenKind.NAME, "the constant's name");
        Type type = in.eat(TokenKind.COLON) ? parser.types.type() : null;
        in.expect(TokenKind.ASSIGN);
        Expr value = parser.expressions.expression();
        return new Declaration.Constant(first, in.position(), name, type, value);
    }

    private Declaration importDeclaration() {
        boolean isExtension = in.at(TokenKind.EXTENSION);
        int first = in.advance();
        if (!in.eat(TokenKind.STRING)) {
            in.expect(TokenKind.NAME, "a module's name, or a path in quotes");
            while (in.eat(TokenKind.DOT)) {
                in.expectWord("a module's name");
            }
        }
        int pathEnd = in.position();
        int alias = isExtension ? Tokens.NONE : alias();
        int open = Tokens.NONE;
        NodeList<Part.ImportName> names = new NodeList<>();
        if (isExtension || (alias == Tokens.NONE && in.at(TokenKind.OPEN_BRACE))) {
            open = in.open(TokenKind.OPEN_BRACE);
            while (in.nextElement(TokenKind.CLOSE_BRACE, names.isEmpty())) {
                names.append(importName(isExtension));
            }
        }
        return new Declaration.Import(first, in.position(), isExtension, pathEnd, alias, open, names);
    }

    private Part.ImportName importName(boolean isExtension) {
        int first = in.position();
        in.eat(TokenKind.DOUBLE_COLON);
        in.eat(TokenKind.DOLLAR);
        int name = in.expect(TokenKind.NAME, "a name to import");
        if (isExtension) {
            in.expect(TokenKind.DOT);
            in.expectWord("a method's name");
        } else if (in.eatName("without")) {
            in.expect(TokenKind.DEF);
        }
        int alias = alias();
        return new Part.ImportName(first, in.position(), name, alias);
    }

    private int alias() {
        return in.eat(TokenKind.AS) ? in.expect(TokenKind.NAME, "a name after `as`") : Tokens.NONE;
    }

    private Declaration trait() {
        int first = in.advance();
        int name = in.expect(TokenKind.NAME, "the trait's name");
        Part.Generics generics = parser.signatures.generics();
        Type bounds = in.eat(TokenKind.COLON) ? parser.types.typeBeforeClauses() : null;
        Part.Where where = parser.signatures.where();
        Part.Members members = members(Place.MEMBERS);
        return new Declaration.Trait(first, in.position(), name, generics, bounds, where, members);
    }

    private Declaration impl() {
        int first = in.position();
        Declaration.ImplKind kind = Declaration.ImplKind.EXTEND;
        if (!in.eat(TokenKind.EXTEND)) {
            kind = in.eat(TokenKind.DEF) ? Declaration.ImplKind.DEFAULT : Declaration.ImplKind.INHERENT;
            in.expect(TokenKind.IMPL);
        }
        Part.Generics generics = parser.signatures.generics();
        Type leading = parser.types.typeBeforeClauses();
        Type trailing = null;
        if (kind == Declaration.ImplKind.INHERENT && (in.at(TokenKind.COLON) || in.at(TokenKind.FOR))) {
            kind = in.at(TokenKind.FOR) ? Declaration.ImplKind.TRAIT_FOR_TYPE : Declaration.ImplKind.TYPE_WITH_TRAIT;
            in.advance();
            trailing = parser.types.typeBeforeClauses();
        }
        Part.Where where = parser.signatures.where();
        Part.Members members = members(Place.MEMBERS);
        return new Declaration.Impl(first, in.position(), kind, generics, leading, trailing, where, members);
    }

    private Declaration extern() {
        int first = in.advance();
        in.expect(TokenKind.STRING, "a calling convention, such as \"c\"");
        if (in.eatName("from")) {
            in.expect(TokenKind.STRING, "the library's name in quotes");
        }
        NodeList<Part.Attribute> attributes = attributes();
        Part.Members members = members(Place.EXTERN);
        return new Declaration.Extern(first, in.position(), attributes, members);
    }

    private Part.Members members(Place place) {
        int open = in.expect(TokenKind.OPEN_BRACE);
        int closer = in.tokens.closer(open);
        if (closer == Tokens.NONE) {
            throw in.failure(open, "this `{` is never closed: a `}` is missing here or in one of its members");
        }
        NodeList<Part.Item> items = new NodeList<>();
        addItems(items, place, closer);
        in.expect(TokenKind.CLOSE_BRACE);
        return new Part.Members(open, in.position(), items);
    }

    private Declaration capset() {
        int first = in.position();
        if (!in.eatName("capset")) {
            throw Diagnosis.notADeclaration(in.tokens, first);
        }
        int name = in.expect(TokenKind.NAME, "the capability set's name");
        in.expect(TokenKind.ASSIGN);
        parser.signatures.capabilities();
        return new Declaration.Capset(first, in.position(), name);
    }
}
