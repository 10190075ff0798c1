package dev.orifmt.cli.process;

/** The release that is running. */
public final class Version {
    /** Kept equal to the build's version by a test, since reading a resource would slow every start. */
    public static final String NUMBER = "0.2.0";

    private Version() {}
}
