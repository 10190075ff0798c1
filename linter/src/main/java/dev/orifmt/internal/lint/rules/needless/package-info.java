/** Rules for code that does more than it has to, and has a plainer or cheaper form. */
package dev.orifmt.internal.lint.rules.needless;
