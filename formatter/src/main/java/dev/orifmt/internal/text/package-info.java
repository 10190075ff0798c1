/**
 * Source text at one byte for each character, with those outside ASCII in a table beside it. The lexer and the
 * layout engine work on those bytes, so a file that is already formatted never becomes a {@code String}.
 */
package dev.orifmt.internal.text;
