package dev.orifmt.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class ClientProcessTest extends ServerTest {
    private Process client;

    @BeforeEach
    void startClient() throws IOException {
        client = new ProcessBuilder("sleep", "60").start();
    }

    @AfterEach
    void stopClient() {
        client.destroyForcibly();
    }

    @Test
    void endsWithTheProcessThatInitializeNames() throws Exception {
        editor.ask("initialize", Map.of("processId", client.pid()));
        assertThat(formatted("a.ori", MESSY)).isEqualTo(TIDY);
        client.destroyForcibly();
        assertThat(editor.exitCode.get()).isOne();
    }

    @Test
    void endsWithTheProcessThatTheFlagNamesEvenAfterShutdown() throws Exception {
        stopServer();
        editor = new Editor(
                root, variables::get, new Device(false, true), "--stdio", "--clientProcessId=" + client.pid());
        initialize();
        editor.ask("shutdown", Map.of());
        client.destroyForcibly();
        assertThat(editor.exitCode.get()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void endsWithAProcessThatNobodyWaitsFor() throws Exception {
        client.destroyForcibly();
        client = new ProcessBuilder("sh", "-c", "sleep 60 & echo $!; exec sleep 60").start();
        long child = Long.parseLong(client.inputReader().readLine());
        editor.ask("initialize", Map.of("processId", child));
        ProcessHandle.of(child).orElseThrow().destroyForcibly();
        assertThat(editor.exitCode.get()).isOne();
    }

    @Test
    void aProcessThatCannotBeSeenIsNotWatched() throws Exception {
        assertThat(ClientProcess.find(client.pid()).map(ClientProcess::hasEnded))
                .contains(false);
        assertThat(ClientProcess.find(Integer.MAX_VALUE)).isEmpty();
        editor.ask("initialize", Map.of("processId", Integer.MAX_VALUE));
        assertThat(formatted("a.ori", MESSY)).isEqualTo(TIDY);
    }

    @Test
    void theFlagTakesANumber() {
        Result result = run("lsp", "--clientProcessId", "code");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("bad value `code` for --clientProcessId");
    }
}
