/**
 * Reads {@code .editorconfig}. {@code SettingsResolver} gives the {@code Settings} of a file from the sections that
 * match it, in its folder and those above.
 */
package dev.orifmt.cli.settings;
