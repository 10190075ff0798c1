/**
 * Turns text into tokens, and tokens into a tree. Start at {@link dev.orifmt.internal.syntax.Parser}.
 *
 * <p>Any text gives a tree, and the tree covers every token. Code that does not parse becomes a {@code Broken} node
 * and an entry in the tree's errors. A node is a range of token indexes. Comments are not nodes: each belongs to the
 * token that follows it.
 */
package dev.orifmt.internal.syntax;
