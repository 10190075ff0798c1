/**
 * Rules about pipe steps, and about code that a chain would make plainer.
 */
package dev.orifmt.internal.lint.rules.pipes;
