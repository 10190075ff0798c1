package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** A local name: a parameter, a {@code let} or a pattern's variable. */
public final class Binding {
    final Positions uses = new Positions();
    final Positions assignments = new Positions();
    final List<Expr.Name> names = new ArrayList<>(0);
    boolean isCaptured;
    boolean hidesLocal;
    boolean mayBeKey;
    private final int token;
    private final Node site;

    Binding(int token, Node site) {
        this.token = token;
        this.site = site;
    }

    /** The pattern that declares it. */
    public Node site() {
        return site;
    }

    /** The token that declares it. */
    public int token() {
        return token;
    }

    public boolean isAssigned() {
        return assignments.size() > 0;
    }

    /** Whether a local of the same name was in scope before it. */
    public boolean hidesLocal() {
        return hidesLocal;
    }

    /** Whether a lambda uses it from outside. */
    public boolean isCaptured() {
        return isCaptured;
    }

    /** The tokens that read or assign it, puns included. */
    public Positions uses() {
        return uses;
    }

    /** The tokens among {@link #uses} that assign it, or one of its fields or elements. */
    public Positions assignments() {
        return assignments;
    }

    /** The expressions that use it. A pun is none. */
    public List<Expr.Name> names() {
        return names;
    }

    /** The token of its use, if it has exactly one and is never assigned; else -1. Puns and interpolations count. */
    public int onlyUse() {
        return uses.size() == 1 && !isAssigned() && !mayBeKey ? uses.get(0) : -1;
    }
}
