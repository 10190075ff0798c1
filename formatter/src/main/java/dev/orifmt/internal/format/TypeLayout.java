package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Lays out types, generics and constraints. The compiler takes no break in any of them. */
final class TypeLayout {
    private final Layout layout;
    private final TokenWriter out;

    TypeLayout(Layout layout, TokenWriter out) {
        this.layout = layout;
        this.out = out;
    }

    void type(Type type) {
        if (type instanceof Type.Named named) {
            named(named);
        } else if (type instanceof Type.ListOf list) {
            list(list);
        } else if (type instanceof Type.Tuple tuple) {
            layout.lists.unbrokenTuple(tuple.elements());
        } else if (type instanceof Type.MapOf map) {
            map(map);
        } else if (type instanceof Type.Function function) {
            type(function.parameters());
            out.spaced(TokenKind.ARROW);
            type(function.result());
        } else if (type instanceof Type.Bounds bounds) {
            layout.lists.joined(bounds.bounds(), TokenKind.PLUS);
        } else if (type instanceof Type.Opaque opaque) {
            out.leading(TokenKind.IMPL);
            type(opaque.bounds());
            where(opaque.where());
        } else if (type instanceof Type.Bounded bounded) {
            type(bounded.subject());
            annotation(bounded.bounds());
        } else {
            layout.expressions.unbroken(((Type.Constant) type).value());
        }
    }

    // std.Result<T, E>
    private void named(Type.Named named) {
        for (int i = 0; i < named.arguments().size(); i++) {
            Part.TypeArguments arguments = named.arguments().get(i);
            out.tokensBefore(arguments.first());
            layout.lists.unbroken(arguments.arguments());
        }
        out.tokensBefore(named.end());
    }

    // [int, max 8]
    private void list(Type.ListOf list) {
        out.token(TokenKind.OPEN_BRACKET);
        type(list.element());
        Expr capacity = list.capacity();
        if (capacity != null) {
            out.separator(TokenKind.COMMA);
            out.spaced(TokenKind.NAME);
            layout.expressions.unbroken(capacity);
        }
        out.drop(TokenKind.COMMA);
        out.token(TokenKind.CLOSE_BRACKET);
    }

    // {str: int}
    private void map(Type.MapOf map) {
        out.token(TokenKind.OPEN_BRACE);
        type(map.key());
        annotation(map.value());
        out.drop(TokenKind.COMMA);
        out.token(TokenKind.CLOSE_BRACE);
    }

    // : ...int, or : out owned CPtr
    void annotation(@Nullable Type type) {
        if (type != null) {
            out.leading(TokenKind.COLON);
            if (out.at(TokenKind.ELLIPSIS)) {
                out.token();
            }
            out.wordsBefore(type.first());
            type(type);
        }
    }

    // = int
    void assigned(@Nullable Type type) {
        if (type != null) {
            out.spaced(TokenKind.ASSIGN);
            type(type);
        }
    }

    // name: str
    void field(Part.Field field) {
        out.token();
        annotation(field.type());
    }

    // <T: Eq, $N: int = 4>
    void generics(Part.@Nullable Generics generics) {
        if (generics != null) {
            layout.lists.unbroken(generics.parameters());
        }
    }

    void genericParameter(Part.GenericParameter parameter) {
        out.tokensBefore(parameter.name() + 1);
        annotation(parameter.bounds());
        assigned(parameter.defaultValue());
    }

    // where T: Eq, Item == int, N > 0
    void where(Part.@Nullable Where where) {
        if (where == null) {
            return;
        }
        out.spaced(TokenKind.WHERE);
        for (Part.Constraint constraint : where.constraints()) {
            if (out.next() < constraint.first()) {
                out.separator(TokenKind.COMMA);
                out.space();
            }
            constraint(constraint);
        }
        if (out.next() < where.end()) {
            out.drop(TokenKind.COMMA);
        }
    }

    private void constraint(Part.Constraint constraint) {
        type(constraint.subject());
        Type requirement = constraint.requirement();
        if (requirement != null && out.at(TokenKind.EQUAL)) {
            out.spaced(TokenKind.EQUAL);
            type(requirement);
        } else {
            annotation(requirement);
        }
    }
}
