package dev.orifmt.internal.lint.rewrite;

/** Writes a step without its {@code |>}, in two halves with the piped value between them. Line breaks are kept. */
interface StepWriter {
    /** Whether the value can stand between the halves as an expression, and all still runs in the same order. */
    boolean keepsOrderWhenNested();

    void open(Rewrite out);

    /** Also writes the line breaks and comments between the token {@code previous} and the step. */
    void close(Rewrite out, int previous);

    /** Writes the second half of a chain's last step, and the brace that ends the chain's block. */
    void closeWithBlock(Rewrite out);
}
