/**
 * The types of expressions, as far as declarations and literals make them sure, and the signatures that calls reach.
 */
package dev.orifmt.internal.lint.model.types;
