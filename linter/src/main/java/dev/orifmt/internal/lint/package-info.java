/**
 * The catalogue of rules, and the one pass that runs them on a file. {@link dev.orifmt.internal.lint.TreeLinter} is the
 * way in.
 */
package dev.orifmt.internal.lint;
