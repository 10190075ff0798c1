package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Names;
import dev.orifmt.internal.lint.model.names.Modules;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import dev.orifmt.linter.ModuleSource;
import org.jspecify.annotations.Nullable;

/** The role of each token: a guess, corrected wherever the code parses. No other file is read. */
public final class Roles {
    private final Tokens tokens;
    private final Guesses guesses;
    private final Scopes scopes;
    private final @Nullable Role[] roles;
    private final Names names;

    public Roles(SyntaxTree tree) {
        tokens = tree.tokens();
        guesses = new Guesses(tokens);
        scopes = new Scopes(tokens, tree.root().items());
        roles = new Role[tokens.count()];
        for (int token = 0; token < roles.length; token++) {
            roles[token] = guesses.of(token);
        }
        names = new Names(new Namespace(tree, null, new Modules(ModuleSource.NONE)), scopes);
        visit(tree.root());
    }

    /** Punctuation has none. */
    public @Nullable Role of(int token) {
        return roles[token];
    }

    private void visit(Node node) {
        if (node instanceof Expr expression) {
            expression(expression);
        } else if (node instanceof Pattern pattern) {
            pattern(pattern);
        } else if (node instanceof Declaration declaration) {
            declaration(declaration);
        } else if (node instanceof Part part) {
            part(part);
        } else if (node instanceof Type.Named named) {
            path(named.first(), named.name(), Role.TYPE);
        } else if (node instanceof Type.ListOf list && list.capacity() != null) {
            set(list.capacity().first() - 1, Role.KEYWORD);
        }
        node.forEachChild(this::visit);
    }

    private void expression(Expr expression) {
        if (expression instanceof Expr.Name name && tokens.kind(name.name()) == TokenKind.NAME) {
            value(name.name(), name);
        } else if (expression instanceof Expr.StructLiteral literal) {
            path(literal.first(), literal.open() - 1, Role.TYPE);
        } else if (expression instanceof Expr.Range range && range.step() != null) {
            set(range.step().first() - 1, Role.KEYWORD);
        } else if (expression instanceof Expr.Handler
                || (expression instanceof Expr.Block block && block.kind() != Expr.BlockKind.PLAIN)) {
            set(expression.first(), Role.KEYWORD);
        } else if (expression instanceof Expr.Binary binary) {
            for (int i = 1; i < binary.operands().size(); i++) {
                int operator = binary.operands().get(i).first() - 1;
                if (tokens.kind(operator) == TokenKind.AT) {
                    set(operator, Role.OPERATOR);
                }
            }
        }
    }

    private void pattern(Pattern pattern) {
        if (pattern instanceof Pattern.Name name && tokens.kind(name.name()) != TokenKind.SELF) {
            value(name.name(), name);
        } else if (pattern instanceof Pattern.Variant variant) {
            path(variant.first(), (variant.open() == Tokens.NONE ? variant.end() : variant.open()) - 1, Role.VARIANT);
        } else if (pattern instanceof Pattern.Field field && field.pattern() == null) {
            value(field.name(), field);
        } else if (pattern instanceof Pattern.Field field) {
            set(field.name(), Role.FIELD);
        } else if (pattern instanceof Pattern.Alias alias) {
            set(alias.name().end(), Role.OPERATOR);
        }
    }

    private void declaration(Declaration declaration) {
        if (declaration instanceof Declaration.Function function) {
            set(function.first(), Role.FUNCTION);
            set(function.name(), Role.FUNCTION);
        } else if (declaration instanceof Declaration.TypeDefinition type) {
            set(type.name(), Role.TYPE);
        } else if (declaration instanceof Declaration.Import use) {
            for (int token = use.first() + 1; token < use.pathEnd(); token++) {
                if (tokens.kind(token).isWord()) {
                    set(token, Role.MODULE);
                }
            }
            set(use.alias(), Role.MODULE);
        } else if (declaration instanceof Declaration.Extern extern) {
            keywords(
                    extern.first(),
                    (extern.attributes().isEmpty()
                                    ? extern.members()
                                    : extern.attributes().get(0))
                            .first());
        } else if (declaration instanceof Declaration.Capset) {
            set(declaration.first(), Role.KEYWORD);
        }
    }

    private void part(Part part) {
        if (part instanceof Part.Argument argument) {
            set(argument.name(), Role.PARAMETER);
        } else if (part instanceof Part.Entry entry) {
            set(entry.name(), Role.FIELD);
        } else if (part instanceof Part.Field) {
            set(part.first(), Role.FIELD);
        } else if (part instanceof Part.Variant) {
            set(part.first(), Role.VARIANT);
        } else if (part instanceof Part.Member member) {
            member(member.name());
        } else if (part instanceof Part.MatchCall) {
            set(part.first() + 1, Role.KEYWORD);
        } else if (part instanceof Part.Contract) {
            set(part.first(), Role.KEYWORD);
        } else if (part instanceof Part.Attribute attribute) {
            set(attribute.first(), Role.ATTRIBUTE);
            set(attribute.name(), Role.ATTRIBUTE);
        } else if (part instanceof Part.ImportName name) {
            imported(name);
        } else if (part instanceof Part.ExternParameter parameter && parameter.type() != null) {
            keywords(parameter.first(), parameter.type().first());
            set(parameter.name(), Role.PARAMETER);
        }
    }

    private void member(int name) {
        if (roles[name] == Role.TYPE) {
            set(name, guesses.typeOrVariant(name));
        } else if (roles[name] == Role.METHOD && roles[name - 2] == Role.MODULE) {
            set(name, Role.FUNCTION);
        }
    }

    private void imported(Part.ImportName name) {
        keywords(name.name() + 1, name.end());
        Role role = roles[name.name()] == Role.VARIABLE ? Role.FUNCTION : roles[name.name()];
        set(name.name(), role);
        set(name.alias(), role);
        if (tokens.kind(name.name() + 1) == TokenKind.DOT) {
            set(name.name() + 2, Role.METHOD);
        }
    }

    /** A name that is used or bound. */
    private void value(int token, Node place) {
        Definition definition = names.value(token, place);
        Role guess = tokens.looksLikeType(token)
                ? guesses.typeOrVariant(token)
                : guesses.isCalled(token) ? Role.FUNCTION : Role.VARIABLE;
        if (guesses.follows(token, TokenKind.DOLLAR)) {
            set(token, Role.CONSTANT);
        } else {
            set(token, definition == null ? guess : role(definition));
        }
    }

    private Role role(Definition definition) {
        boolean hasDollar = guesses.follows(definition.token(), TokenKind.DOLLAR);
        return switch (definition.kind()) {
            case LOCAL, UNKNOWN -> hasDollar ? Role.CONSTANT : Role.VARIABLE;
            case TYPE, TRAIT, TYPE_PARAMETER -> hasDollar ? Role.CONSTANT : Role.TYPE;
            case PARAMETER -> Role.PARAMETER;
            case CONSTANT -> Role.CONSTANT;
            case FUNCTION -> Role.FUNCTION;
            case METHOD -> Role.METHOD;
            case FIELD -> Role.FIELD;
            case VARIANT -> Role.VARIANT;
            case MODULE -> Role.MODULE;
        };
    }

    /** {@code module.Type.last} */
    private void path(int first, int last, Role role) {
        for (int token = first; token < last; token++) {
            if (tokens.kind(token) == TokenKind.NAME && !tokens.looksLikeType(token)) {
                set(token, Role.MODULE);
            }
        }
        if (tokens.kind(last).isWord()) {
            set(last, role);
        }
    }

    /** Words that are keywords only in this place. */
    private void keywords(int first, int end) {
        for (int token = first; token < end; token++) {
            if (tokens.kind(token) == TokenKind.NAME) {
                set(token, Role.KEYWORD);
            }
        }
    }

    private void set(int token, @Nullable Role role) {
        if (token != Tokens.NONE) {
            roles[token] = role;
        }
    }
}
