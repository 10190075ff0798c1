package dev.orifmt.internal.lint.findings;

import java.util.List;

/** A rewrite whose edits are in source order and do not overlap. A safe one is sure to keep the code's meaning. */
public record Fix(String title, boolean safe, List<Edit> edits) {}
