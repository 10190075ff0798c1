/** Rules for how declarations are named and how large they grow. None has a fix. */
package dev.orifmt.internal.lint.rules.readability;
