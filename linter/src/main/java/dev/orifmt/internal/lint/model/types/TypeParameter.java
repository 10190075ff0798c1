package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Node;
import java.util.List;
import java.util.function.Supplier;

/**
 * A type parameter, or a trait's {@code Self}.
 *
 * @param declaration the node that declares it, by which alone two are told apart
 * @param bounds resolves its traits, which may name the parameter itself
 */
record TypeParameter(Node declaration, Supplier<List<KnownType>> bounds) {}
