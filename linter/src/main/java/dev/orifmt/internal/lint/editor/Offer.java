package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.definitions.Kind;

/**
 * One entry of a completion list.
 *
 * @param text what to insert where snippets are not understood
 * @param snippet what to insert, in the Language Server Protocol's syntax for placeholders
 */
public record Offer(String label, Kind kind, String detail, String documentation, String text, String snippet) {}
