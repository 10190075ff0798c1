/**
 * Rewrites a file without its pipes, for a compiler that has none. Only chains change, and every line keeps its
 * number.
 */
package dev.orifmt.internal.lint.desugar;
