package dev.orifmt.cli.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Code actions for a client that takes only commands. A command carries its edit, which the server sends back. */
final class ActionCommands {
    static final String APPLY = "orifmt.applyEdit";

    private ActionCommands() {}

    static List<Command> of(List<CodeAction> actions, Buffer buffer) {
        return actions.stream()
                .map(action -> new Command(
                        action.getTitle(),
                        APPLY,
                        List.of(
                                buffer.uri,
                                version(buffer),
                                Map.of("label", action.getTitle(), "edit", action.getEdit()))))
                .toList();
    }

    static void execute(ExecuteCommandParams params, Workspace workspace, Connection connection) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        if (!APPLY.equals(params.getCommand())
                || arguments.size() != 3
                || !(arguments.get(0) instanceof JsonPrimitive uri)
                || !(arguments.get(1) instanceof JsonPrimitive version)
                || !(arguments.get(2) instanceof JsonObject edit)) {
            throw Params.refusal(ResponseErrorCode.InvalidParams, "orifmt did not offer this command");
        }
        Buffer buffer = workspace.find(uri.getAsString());
        if (buffer == null || !version(buffer).equals(version.getAsString())) {
            throw Params.refusal(ResponseErrorCode.ContentModified, "the text has changed since this was offered");
        }
        connection.ask("workspace/applyEdit", edit);
    }

    private static String version(Buffer buffer) {
        return String.valueOf(buffer.version());
    }
}
