/**
 * The formatter's public API. Start at {@link dev.orifmt.formatter.Formatter}, which takes source text and
 * {@link dev.orifmt.formatter.FormatOptions}. Everything public here keeps working in later releases.
 */
package dev.orifmt.formatter;
