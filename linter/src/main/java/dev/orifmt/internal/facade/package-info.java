/**
 * What the command line, the language server and the playground use of the libraries' internals. Start at
 * {@link dev.orifmt.internal.facade.ParsedSource}: one text, parsed once, which can be formatted, linted, fixed and
 * desugared.
 */
package dev.orifmt.internal.facade;
