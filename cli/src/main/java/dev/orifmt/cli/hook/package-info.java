/** The text of the git pre-commit hook that {@code install-hook} writes. */
package dev.orifmt.cli.hook;
