package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepositoriesTest extends GitTest {
    @Test
    void aSearchSkipsASubmoduleUnlessItIsNamed() throws IOException, InterruptedException {
        addSubmodule("vendor/lib");
        write("own.ori", MESSY);
        assertThat(reportedPaths(run("--check").out())).containsExactly("own.ori");
        assertThat(run("--check", "vendor").exit()).isZero();
        assertThat(reportedPaths(run("--check", ".", "vendor/lib").out()))
                .containsExactly("own.ori", "vendor/lib/a.ori");
        assertThat(run("--check", "vendor/lib/a.ori").exit()).isEqualTo(1);
        assertThat(run("--check", "--no-ignore", "vendor").exit()).isEqualTo(1);
        workingFolder = path("vendor/lib");
        assertThat(reportedPaths(run("--check").out())).containsExactly("a.ori");
    }

    @Test
    void repositoriesSideBySideInAPlainFolderAreSearched() throws IOException, InterruptedException {
        addSubmodule("lib");
        write("own.ori", MESSY);
        workingFolder = path("..").normalize();
        assertThat(reportedPaths(run("--check").out())).containsExactly("repo/own.ori", "upstream/a.ori");
        assertThat(run("--check", "--output-format", "github", "repo").out()).startsWith("::error file=own.ori,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            github | file=%s,
            sarif  | "uri": "%s"
            gitlab | "path": "%s"
            """)
    void servicesGetPathsFromTheRoot(String format, String shape) throws IOException, InterruptedException {
        addSubmodule("lib");
        write("app/src/a.ori", MESSY);
        workingFolder = path("app");
        String expected = shape.replace("%s", "app/src/a.ori");
        for (String named : List.of(".", "../app/src", path("app/src/a.ori").toString())) {
            assertThat(run("--check", "--output-format", format, named).out()).contains(expected);
        }
        assertThat(pipe(MESSY, "--check", "--output-format", format, "--stdin-filename", "src/a.ori")
                        .out())
                .contains(expected);
        assertThat(run("--check", "--output-format", format, "../lib").out())
                .contains(shape.replace("%s", "lib/a.ori"));
    }

    @Test
    void peopleAndScriptsGetPathsFromTheWorkingFolder() throws IOException {
        write("app/a.ori", MESSY);
        workingFolder = path("app");
        assertThat(run("--check").out()).startsWith("a.ori:");
        assertThat(run("--check", "--output-format", "json").out()).contains("\"path\": \"a.ori\"");
    }
}
