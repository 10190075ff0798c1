/** The rules about code that nothing uses or reaches. Editors fade what they report. */
package dev.orifmt.internal.lint.rules.unused;
