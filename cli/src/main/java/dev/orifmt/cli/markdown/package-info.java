/**
 * Formats the Ori code in Markdown pages. commonmark-java finds the fences, each is formatted by itself, and the result
 * is spliced into the page's own text. A page is never rendered again, so no character outside a fence can change.
 */
package dev.orifmt.cli.markdown;
