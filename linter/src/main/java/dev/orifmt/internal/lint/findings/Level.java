package dev.orifmt.internal.lint.findings;

/** How a rule reports. The public API mirrors these by name. */
public enum Level {
    ERROR,
    WARNING,
    OFF
}
