package dev.orifmt.cli.arguments;

/** The command line makes no sense. Nothing has been read or written. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message, null, false, false);
    }
}
