/**
 * What syntax alone tells about some declarations: their nodes, their locals, and the uses of each name.
 */
package dev.orifmt.internal.lint.model.scopes;
