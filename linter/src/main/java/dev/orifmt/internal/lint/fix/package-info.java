/** Applies the fixes of findings to a file, round after round, until none is left. */
package dev.orifmt.internal.lint.fix;
