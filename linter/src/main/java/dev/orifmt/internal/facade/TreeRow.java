package dev.orifmt.internal.facade;

/**
 * A node, token or comment of the syntax tree, between two offsets. The kinds are for people to read, and may change.
 *
 * @param depth how many nodes hold it
 * @param kind such as {@code Expr.Pipe} for a node, and {@code NAME} or {@code COMMENT} for a leaf
 * @param isLeaf whether it is a token or a comment
 */
public record TreeRow(int depth, String kind, int start, int end, boolean isLeaf) {}
