package dev.orifmt.internal.lint.types;

import dev.orifmt.internal.lint.scopes.Binding;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.IdentityHashMap;

/** What the walks over a file's items have found, by node. */
final class Facts {
    /** Of each expression, and for each suffix, of the expression up to there. */
    final IdentityHashMap<Node, Meaning> meanings = new IdentityHashMap<>();

    final IdentityHashMap<Part.Suffix, KnownType> operands = new IdentityHashMap<>();
    /** Of steps and functions. */
    final IdentityHashMap<Node, KnownType> results = new IdentityHashMap<>();

    final IdentityHashMap<Expr.Lambda, TypeScope> lambdaScopes = new IdentityHashMap<>();
    final IdentityHashMap<Binding, Meaning> locals = new IdentityHashMap<>();
}
