package dev.orifmt.internal.lint.fix;

/** Fixing a file did not give valid Ori, so the file must stay as it was. The message says why. */
public final class RewriteFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RewriteFailure(String message) {
        super(message);
    }
}
