/**
 * Builds edits that keep the code's meaning and its comments. Fixes, refactorings and desugaring share them.
 */
package dev.orifmt.internal.lint.rewrite;
