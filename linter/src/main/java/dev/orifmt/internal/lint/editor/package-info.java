/**
 * Answers an editor's questions about a file from its model, whichever rules are on.
 */
package dev.orifmt.internal.lint.editor;
