/**
 * What a rule is. Each package below holds a family of rules, and each file there holds one rule with its check, its
 * fix and its explanation.
 */
package dev.orifmt.internal.lint.rules;
