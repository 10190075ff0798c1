package dev.orifmt.internal.lint.desugar;

import dev.orifmt.internal.syntax.ParseError;
import java.util.List;

/**
 * A file without pipes, or the reasons why there is none.
 *
 * @param text the source with its chains rewritten; with errors, the source as it was
 * @param errors the steps that cannot be rewritten, in source order, with offsets into the source
 */
public record Desugared(String text, List<ParseError> errors) {}
