/**
 * What each name in some declarations stands for: a local, a function, a type, a field, a method or a parameter, in
 * this module or another. One list of occurrences serves colours, hovers, navigation and renaming.
 */
package dev.orifmt.internal.lint.model.definitions;
