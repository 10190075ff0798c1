/** Rules for comments that have a fixed form: directives to orifmt, and doc lines. */
package dev.orifmt.internal.lint.rules.comments;
