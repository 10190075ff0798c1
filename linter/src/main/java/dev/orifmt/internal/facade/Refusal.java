package dev.orifmt.internal.facade;

/** orifmt found its own output wrong and withholds it. The message says so, as in "not formatted, since ...". */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String outcome, RuntimeException cause) {
        super(outcome + ", since " + cause.getMessage(), cause);
    }
}
