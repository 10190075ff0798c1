package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which other files keep a private function from being reported as unused. */
class ProjectSearchTest extends CliTest {
    private static final String SPARE = "@spare () -> int = 1;\n";

    @BeforeEach
    void writeProject() throws IOException {
        write("ori.toml", "");
        write("app/lib.ori", SPARE);
        write("app/twin.ori", SPARE);
    }

    private boolean isReported() {
        return isReported(pipe("", "lint", "--select", "unused-private", "app/lib.ori"));
    }

    private static boolean isReported(Result result) {
        return result.out().contains("unused-private");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            user.ori              | use "./app/lib" { ::spare as other };
            ignored/user.ori      | use "../app/lib" { ::spare };
            .hidden/user.ori      | use "../app/lib.ori" { ::spare };
            broken.ori            | use "./app/lib" { ::spare, , };
            lost.ori              | use "./nowhere" { ::spare };
            app/_test/a.test.ori  | use "../lib" { spare };
            app/_test/a.test.ori  | use "../lib" as lib; @spare () -> int = lib.spare();
            a.test.ori            | @check tests @spare () -> void = ();
            """)
    void theseFilesNameIt(String file, String text) throws IOException {
        write(".gitignore", "ignored/\n");
        assertThat(isReported()).isTrue();
        write(file, text);
        assertThat(isReported()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            user.ori              | use "./app/twin" { ::spare };
            user.ori              | // use "./app/lib" { ::spare };
            user.txt              | use "./app/lib" { ::spare };
            node_modules/user.ori | use "../app/lib" { ::spare };
            app/_test/a.test.ori  | use "../twin" { spare }; @check tests @spare () -> int = spare();
            app/_test/a.test.ori  | @spare () -> int = 2; @check tests @spare () -> int = spare();
            """)
    void theseFilesDoNot(String file, String text) throws IOException {
        write(file, text);
        assertThat(isReported()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ori.toml", "oripk.toml", ".git"})
    void theNearestMarkEndsTheProject(String mark) throws IOException {
        write("user.ori", "use \"./app/lib\" { ::spare };");
        assertThat(isReported()).isFalse();
        write("app/" + mark, "");
        assertThat(isReported()).isTrue();
    }

    @Test
    void withNoMarkTheWorkingFolderIsTheProject() throws IOException {
        Files.delete(path("ori.toml"));
        assertThat(isReported()).isTrue();
        write("user.ori", "use \"./app/lib\" { ::spare };");
        assertThat(isReported()).isFalse();
    }

    @Test
    void standardInputMayBeAnyModule() throws IOException {
        assertThat(isReported(pipe(SPARE, "lint", "--select", "unused-private", "-")))
                .isTrue();
        write("user.ori", "use \"./app/lib\" { ::spare };");
        assertThat(isReported(pipe(SPARE, "lint", "--select", "unused-private", "-")))
                .isFalse();
    }
}
