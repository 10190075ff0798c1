/**
 * The language server, {@code orifmt lsp}. {@code Connection} speaks JSON-RPC and runs all work on one thread, and
 * {@code Session} routes each message to the class for its feature. {@code Workspace} holds the open buffers, which
 * {@code TextSync} keeps equal to the editor's. A feature works from an {@code Analysis}, which caches what is known
 * about one version of a buffer.
 */
package dev.orifmt.cli.lsp;
