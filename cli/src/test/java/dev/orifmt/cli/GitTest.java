package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Runs the command line in a real git repository. */
abstract class GitTest extends CliTest {
    @BeforeEach
    final void startRepository() throws InterruptedException {
        gitDoes("init", "-q", "-b", "main");
    }

    final void gitDoes(String... args) throws InterruptedException {
        List<String> all = new ArrayList<>(List.of("-c", "user.name=test", "-c", "user.email=test@example.invalid"));
        all.addAll(List.of(args));
        Result result = git(new byte[0], all.toArray(String[]::new));
        assertThat(result.exit()).as(result.err()).isZero();
    }

    final void commit() throws InterruptedException {
        gitDoes("add", "-A");
        gitDoes("commit", "-q", "--allow-empty", "-m", "step");
    }

    /** Adds a submodule with one untidy file, {@code a.ori}. */
    final void addSubmodule(String name) throws IOException, InterruptedException {
        write("../upstream/a.ori", MESSY);
        workingFolder = path("../upstream").normalize();
        startRepository();
        commit();
        workingFolder = root;
        gitDoes(
                "-c",
                "protocol.file.allow=always",
                "submodule",
                "add",
                "-q",
                path("../upstream").toString(),
                name);
    }
}
