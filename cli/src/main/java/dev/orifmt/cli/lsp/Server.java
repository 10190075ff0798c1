package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Params.refusal;

import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.Version;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The protocol's life cycle: {@code initialize}, a {@link Session}, {@code shutdown} and {@code exit}. */
public final class Server implements Connection.Service {
    private final Environment environment;
    private final Connection connection;
    private final List<ClientProcess> clientProcesses = new CopyOnWriteArrayList<>();
    private @Nullable Session session;
    private volatile boolean shutDown;

    private Server(Environment environment, Connection connection) {
        this.environment = environment;
        this.connection = connection;
    }

    /** Gives the exit code that the protocol prescribes: 0 after {@code shutdown}, else 1. */
    public static int serve(Environment environment, List<Long> clientProcessIds) throws InterruptedException {
        Connection connection = new Connection(environment.in(), environment.out().stream());
        Server server = new Server(environment, connection);
        clientProcessIds.forEach(server::endWith);
        connection.serve(server, () -> server.clientProcesses.stream().anyMatch(ClientProcess::hasEnded));
        return server.shutDown ? 0 : 1;
    }

    @Override
    public @Nullable Object answer(String method, Connection.Payload params) {
        if (shutDown) {
            throw refusal(ResponseErrorCode.InvalidRequest, "the server has been shut down");
        }
        if (method.equals("initialize")) {
            return initialize(params.as(InitializeParams.class));
        }
        if (session == null) {
            throw refusal(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
        }
        if (method.equals("shutdown")) {
            session = null;
            shutDown = true;
            return null;
        }
        return session.answer(method, params);
    }

    @Override
    public void notice(String method, Connection.Payload params) {
        if (method.equals("exit")) {
            connection.close();
        } else if (session != null) {
            session.notice(method, params);
        }
    }

    @Override
    public void missedMessage() {
        if (session != null) {
            session.missedMessage();
        }
    }

    @Override
    public long idle() {
        return session == null ? Long.MAX_VALUE : session.idle();
    }

    private void endWith(long processId) {
        ClientProcess.find(processId).ifPresent(clientProcesses::add);
    }

    private InitializeResult initialize(InitializeParams params) {
        if (session != null) {
            throw refusal(ResponseErrorCode.InvalidRequest, "`initialize` may come only once");
        }
        if (params.getProcessId() != null) {
            endWith(params.getProcessId());
        }
        session = new Session(connection, new Client(params, environment.workingFolder()), environment);
        return new InitializeResult(session.capabilities(), new ServerInfo("orifmt", Version.NUMBER));
    }
}
