/**
 * Ori's style. Start at {@link dev.orifmt.internal.format.TreeFormatter}.
 *
 * <p>Each {@code Layout} class describes one family of constructs to the layout engine. All of them write through
 * {@code TokenWriter}, which checks that each token is the source's next one and places every comment. The
 * {@link dev.orifmt.internal.format.Guard} then refuses any output that differs from the source in more than layout.
 */
package dev.orifmt.internal.format;
