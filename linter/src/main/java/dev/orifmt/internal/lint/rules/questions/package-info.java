/**
 * Rules about a {@code ?} that is missing, misplaced or needless.
 */
package dev.orifmt.internal.lint.rules.questions;
