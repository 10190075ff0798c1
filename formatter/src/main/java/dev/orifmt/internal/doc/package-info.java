/**
 * The layout engine, which knows nothing of Ori. A {@link dev.orifmt.internal.doc.Document} is text with the places
 * where a line may break, in nested groups. The engine breaks a group when it does not fit on its line, outermost
 * group first.
 */
package dev.orifmt.internal.doc;
