package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;

/** Walks the expressions that operators and assignments make, and tells what each expects of its operands. */
final class Operations {
    private final Walk walk;
    private final Facts facts;
    private final Tokens tokens;

    Operations(Walk walk, Facts facts) {
        this.walk = walk;
        this.facts = facts;
        tokens = walk.tokens();
    }

    KnownType binary(Expr.Binary binary) {
        List<Expr> operands = binary.operands();
        Precedence level = binary.precedence();
        KnownType first = walk.typeOf(operands.get(0));
        KnownType type = first;
        for (int i = 1; i < operands.size(); i++) {
            KnownType right = walk.typeOf(operands.get(i));
            if (level == Precedence.COALESCE) {
                type = Operators.coalesce(first, right);
                continue;
            }
            Expr left = operands.get(i - 1);
            if (type.holdsFallible() || right.holdsFallible()) {
                int known = facts.misfits.size();
                expectOperands(binary, left, type, operands.get(i), right);
                if (facts.misfits.size() > known) {
                    // Going on as if the `?` were there finds the next one too.
                    type = type.isFallible() ? type.payload() : type;
                    right = right.isFallible() ? right.payload() : right;
                }
            }
            type = walk.operators().infix(level, tokens.kind(left.end()), type, right);
        }
        // Powers join from the right, which makes no difference only among numbers.
        boolean isTower = level == Precedence.POWER && operands.size() > 2;
        return isTower && type.kind() != KnownType.Kind.BUILT_IN ? KnownType.UNKNOWN : type;
    }

    KnownType prefix(Expr.Prefix prefix) {
        Expr operand = prefix.operand();
        KnownType type = walk.typeOf(operand);
        if (type.isFallible()) {
            String method =
                    Operators.overloadOfPrefix(tokens.kind(operand.first() - 1)).method();
            walk.expect().withMethod(operand, type, method, new Place(Place.Kind.OPERAND, prefix));
        }
        for (int token = operand.first() - 1; token >= prefix.first(); token--) {
            type = walk.operators().prefix(tokens.kind(token), type);
        }
        return type;
    }

    KnownType range(Expr.Range range) {
        range.forEachChild(
                bound -> walk.expect().plain(bound, walk.typeOf((Expr) bound), new Place(Place.Kind.OPERAND, range)));
        return KnownType.builtIn("Range", facts.meaning(range.from()).valueType());
    }

    void assignment(Expr.Assignment assignment) {
        Expr target = assignment.target();
        int known = facts.misfits.size();
        KnownType wanted = walk.typeOf(target);
        // The target is not read: `ages[name] = 1` stores the payload of what `ages[name]` would give.
        facts.misfits
                .subList(known, facts.misfits.size())
                .removeIf(misfit -> misfit.found().maker() instanceof Part.Index);
        if (Shapes.lastSuffix(target) instanceof Part.Index index) {
            KnownType owner = facts.type(index);
            wanted = owner.is(KnownType.MAP) ? wanted.payload() : owner.is(KnownType.LIST) ? wanted : KnownType.UNKNOWN;
        }
        KnownType type = walk.expression(assignment.value(), wanted).valueType();
        if (tokens.kind(target.end()) == TokenKind.ASSIGN) {
            walk.expect().ofType(assignment.value(), wanted, new Place(Place.Kind.ASSIGNED, assignment));
        } else if (wanted.isFallible()
                && target instanceof Expr.Name
                && !walk.resolver().absences().mayBeWritten(wanted, "add")) {
            walk.expect().plain(target, wanted, new Place(Place.Kind.OPERAND, assignment));
        } else if (wanted.kind() == KnownType.Kind.BUILT_IN) {
            walk.expect().plain(assignment.value(), type, new Place(Place.Kind.ASSIGNED, assignment));
        }
    }

    /** @param leftType the type of all that stands before the operator */
    private void expectOperands(Expr.Binary binary, Expr left, KnownType leftType, Expr right, KnownType rightType) {
        Expectations expect = walk.expect();
        Precedence level = binary.precedence();
        if (level == Precedence.AND || level == Precedence.OR) {
            expect.ofType(left, leftType, KnownType.BOOL, new Place(Place.Kind.OPERAND, binary));
            expect.ofType(right, rightType, KnownType.BOOL, new Place(Place.Kind.OPERAND, binary));
            return;
        }
        if (level == Precedence.EQUALITY || level == Precedence.COMPARISON) {
            expect.alike(List.of(left, right), List.of(leftType, rightType));
            return;
        }
        Operators.Overload overload = Operators.overloadOf(tokens.kind(left.end()));
        if (overload == null) {
            return;
        }
        if (left.first() == binary.first()) {
            expect.withMethod(left, leftType, overload.method(), new Place(Place.Kind.OPERAND, binary));
        }
        Signature written = walk.members().throughTrait(leftType, overload.trait(), overload.method());
        if (leftType.kind() == KnownType.Kind.DECLARED && written != null) {
            expect.ofType(right, rightType, written.asType().parameterType(0), new Place(Place.Kind.OPERAND, binary));
        } else if ((leftType.isFallible() || leftType.kind() == KnownType.Kind.BUILT_IN)
                && !walk.resolver().absences().mayBeWritten(leftType, overload.method())) {
            expect.plain(right, rightType, new Place(Place.Kind.OPERAND, binary));
        }
    }
}
