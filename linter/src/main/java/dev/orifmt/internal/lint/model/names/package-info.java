/**
 * The top-level names of modules, and how imports lead from one module to another. A module is read and indexed once
 * in a run, and threads share it.
 */
package dev.orifmt.internal.lint.model.names;
