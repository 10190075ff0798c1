/** Rules about names, arguments and imports that lead nowhere. */
package dev.orifmt.internal.lint.rules.names;
