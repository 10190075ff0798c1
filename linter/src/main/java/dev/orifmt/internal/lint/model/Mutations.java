package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Positions;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.IdentityHashMap;
import java.util.List;

/** Where a local may get another value: by an assignment, or through a method that changes its receiver. */
public final class Mutations {
    // The built-in methods that change their receiver in some release of Ori start with one of these.
    private static final List<String> CHANGING = List.of(
            "push",
            "try_push",
            "pop",
            "insert",
            "remove",
            "set",
            "update",
            "sort",
            "reverse",
            "append",
            "prepend",
            "next",
            "clear",
            "merge",
            "drop",
            "close",
            "send",
            "rec",
            "try_rec");

    private final Model model;
    private final IdentityHashMap<Binding, Positions> changingCalls = new IdentityHashMap<>();

    Mutations(Model model) {
        this.model = model;
    }

    /** False only if the local, with all its fields and elements, surely stays the same in that run of tokens. */
    public boolean mayChange(Binding local, int first, int end) {
        return local.assignments().anyIn(first, end)
                || changingCalls.computeIfAbsent(local, this::findChangingCalls).anyIn(first, end);
    }

    /** Whether the local is an argument of an {@code extern} function, which may write to it. */
    public boolean reachesExtern(Binding local) {
        Scopes scopes = model.scopes();
        for (int i = 0; i < local.uses().size(); i++) {
            Node use = scopes.nodes().at(local.uses().get(i));
            Node argument = use instanceof Expr.Name ? scopes.parent(use) : use;
            if (argument instanceof Part.Argument
                    && scopes.parent(argument) instanceof Part.Call call
                    && model.file().names().lookUp(model.tokens().text(call.first() - 1))
                            instanceof Symbol.ExternFunction) {
                return true;
            }
        }
        return false;
    }

    private Positions findChangingCalls(Binding local) {
        Positions calls = new Positions();
        for (Expr.Name use : local.names()) {
            if (mayBeChangedReceiver(use)) {
                calls.add(use.first());
            }
        }
        return calls;
    }

    /** Follows fields, indexes and method steps to the first call. Later calls work on that call's result. */
    private boolean mayBeChangedReceiver(Expr.Name use) {
        Expr place = use;
        while (true) {
            Node parent = model.scopes().parent(place);
            if (parent instanceof Expr.Parenthesized parentheses) {
                place = parentheses;
                continue;
            }
            Expr.Postfix postfix = parent instanceof Expr.Postfix own ? own : MethodCall.methodStepAfter(place, model);
            if (postfix == null) {
                return false;
            }
            for (int i = 0; i < postfix.suffixes().size(); i++) {
                if (postfix.suffixes().get(i) instanceof Part.Call) {
                    return i > 0 && !onlyReads(postfix, i);
                }
            }
            place = postfix;
        }
    }

    private boolean onlyReads(Expr.Postfix postfix, int call) {
        Signature method = model.types().meaning(postfix, call).signature();
        Namespace home = method == null ? null : method.home();
        if (home == null
                || !Lookup.isBuiltIn(home)
                || !(postfix.suffixes().get(call - 1) instanceof Part.Member member)) {
            return false;
        }
        return CHANGING.stream().noneMatch(model.tokens().text(member.name())::startsWith);
    }
}
