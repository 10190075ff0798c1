/**
 * Reads {@code allow} comments, finds the code that each one covers, and silences the findings there.
 */
package dev.orifmt.internal.lint.allow;
