package dev.orifmt.cli.lsp;

import java.util.Optional;

/**
 * The editor's process. Its death does not always end the server's input, since a child of it may hold the pipe open.
 *
 * @param hadCommand whether its program could be seen at first
 */
record ClientProcess(ProcessHandle handle, boolean hadCommand) {
    /** Finds none if the editor is outside the server's container, which must not be taken for its death. */
    static Optional<ClientProcess> find(long id) {
        return id <= 0
                ? Optional.empty()
                : ProcessHandle.of(id).map(handle -> new ClientProcess(handle, hasCommand(handle)));
    }

    boolean hasEnded() {
        // A process that its parent has not yet waited for counts as alive, but has lost its program.
        return !handle.isAlive() || (hadCommand && !hasCommand(handle));
    }

    private static boolean hasCommand(ProcessHandle handle) {
        return handle.info().command().isPresent();
    }
}
