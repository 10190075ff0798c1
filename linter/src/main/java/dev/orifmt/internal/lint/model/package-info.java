/**
 * What every word of a file stands for. {@link dev.orifmt.internal.lint.model.Model} joins the scopes, names and types
 * of the packages below, and adds pipe steps and calls. It never guesses: what is not sure is unknown.
 */
package dev.orifmt.internal.lint.model;
