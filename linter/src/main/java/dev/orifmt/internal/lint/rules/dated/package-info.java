/** Rules for spellings that Ori has dropped, or means to drop. Their fixes write the current one. */
package dev.orifmt.internal.lint.rules.dated;
