/**
 * What {@code golden/mutants} runs. It breaks the working projects in {@code golden/projects}, one edit at a time, and
 * counts how many of these mutants the linter finds. The edits come from the syntax tree alone and never from the
 * linter's model, so that they do not share its blind spots.
 */
package dev.orifmt.golden.mutants;
