/**
 * The linter's public API. Start at {@link dev.orifmt.linter.Linter}, which takes {@link dev.orifmt.linter.RuleSettings}
 * and a {@link dev.orifmt.linter.ModuleSource}. Everything public here keeps working in later releases.
 */
package dev.orifmt.linter;
