package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/** The uses of top-level names in some items. The uses of a local are in its {@link Binding}. */
public final class References {
    private final Tokens tokens;
    private final Scopes scopes;
    private final List<Reference> all = new ArrayList<>();
    private int attributeEnd;

    public References(Tokens tokens, Scopes scopes) {
        this.tokens = tokens;
        this.scopes = scopes;
        Nodes nodes = scopes.nodes();
        for (int number = Nodes.ABSENT + 1; number < nodes.limit(); number++) {
            collect(nodes.get(number));
        }
    }

    public List<Reference> all() {
        return all;
    }

    private void collect(Node node) {
        if (node instanceof Expr.Name name) {
            addValue(name.name());
        } else if (node instanceof Part.Argument argument) {
            if (argument.value() == null) {
                addValue(argument.name());
            }
        } else if (node instanceof Type.Named || node instanceof Expr.StructLiteral) {
            add(afterDollar(node.first()), Reference.Role.TYPE);
        } else if (node instanceof Pattern pattern) {
            collect(pattern);
        } else if (node instanceof Part.Entry entry) {
            collect(entry);
        } else if (node instanceof Declaration.Function function) {
            for (int token = function.name() + 1; token < function.open(); token++) {
                if (tokens.kind(token - 1) == TokenKind.AT) {
                    add(token, Reference.Role.TESTED);
                }
            }
        } else if (node instanceof Part.Uses) {
            addAll(node.first() + 1, node.end(), Reference.Role.CAPABILITY);
        } else if (node instanceof Declaration.Capset capset) {
            addAll(capset.name() + 1, capset.end(), Reference.Role.CAPABILITY);
        } else if (node instanceof Part.Provision) {
            add(node.first(), Reference.Role.CAPABILITY);
        } else if (node instanceof Part.Attribute) {
            attributeEnd = node.end();
        }
    }

    private void collect(Pattern pattern) {
        if (pattern instanceof Pattern.Name name) {
            if (mayBeVariant(name.name())) {
                add(name.name(), Reference.Role.PATTERN);
            }
        } else if (pattern instanceof Pattern.Variant || pattern instanceof Pattern.Struct) {
            add(pattern.first(), Reference.Role.PATTERN);
        } else if (pattern instanceof Pattern.Literal) {
            addAll(pattern.first(), pattern.end(), Reference.Role.PATTERN);
        }
    }

    private void collect(Part.Entry entry) {
        if (entry.value() == null) {
            addValue(entry.name());
        } else if (entry.name() != Tokens.NONE && scopes.parent(entry) instanceof Expr.MapLiteral) {
            add(entry.name(), Reference.Role.KEY);
        }
    }

    private void addValue(int token) {
        Binding local = scopes.bindingAt(token);
        if (local == null) {
            add(token, token < attributeEnd ? Reference.Role.ATTRIBUTE : Reference.Role.VALUE);
        } else if (mayBeVariant(local.token())) {
            add(token, Reference.Role.PATTERN);
        }
    }

    private boolean mayBeVariant(int declaration) {
        return tokens.looksLikeType(declaration) && tokens.kind(declaration - 1) != TokenKind.DOLLAR;
    }

    private int afterDollar(int token) {
        return tokens.kind(token) == TokenKind.DOLLAR ? token + 1 : token;
    }

    private void addAll(int first, int end, Reference.Role role) {
        for (int token = first; token < end; token++) {
            if (tokens.kind(token - 1) != TokenKind.DOT) {
                add(token, role);
            }
        }
    }

    private void add(int token, Reference.Role role) {
        if (tokens.kind(token) == TokenKind.NAME && !tokens.isName(token, "_")) {
            all.add(new Reference(token, tokens.text(token), role));
        }
    }
}
