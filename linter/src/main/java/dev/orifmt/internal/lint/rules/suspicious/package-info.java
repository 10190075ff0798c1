/** Rules for code that runs, but most likely says something else than its author meant. */
package dev.orifmt.internal.lint.rules.suspicious;
