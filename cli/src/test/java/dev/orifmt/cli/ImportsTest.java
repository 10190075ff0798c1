package dev.orifmt.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.project.DiskModules;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A step that gives the only parameter is reported just when the module with that signature was found. */
class ImportsTest extends CliTest {
    private static final String ONE_PARAMETER = "pub @g (a: int) -> int = a;\n";
    private static final String TWO_PARAMETERS = "pub @g (a: int, b: int) -> int = a;\n";

    private boolean findsOneParameter(String use) {
        Result result = pipe(use + "\n@f () -> int = 1 |> g(a: 2);\n", "lint", "--stdin-filename", "src/é/main.ori");
        assertThat(result.err()).isEmpty();
        return result.out().contains("pipe-nothing-to-fill");
    }

    @Test
    void aRelativeImportIsTheFileThenTheFolder() throws IOException {
        String use = "use \"./x\" { g };";
        assertThat(findsOneParameter(use)).isFalse();
        write("src/é/x/mod.ori", Encoding.UTF_16BE.encode(ONE_PARAMETER));
        assertThat(findsOneParameter(use)).isTrue();
        write("src/é/x.ori", TWO_PARAMETERS);
        assertThat(findsOneParameter(use)).isFalse();
        write("src/up.ori", ONE_PARAMETER);
        assertThat(findsOneParameter("use \"../up\" { g };")).isTrue();
    }

    @Test
    void theLibraryIsTheVariableThenTheNearestAncestorThenHome() throws IOException {
        String use = "use std.m { g };";
        variables.put("HOME", path("home").toString());
        write("home/.local/share/ori/library/std/m.ori", ONE_PARAMETER);
        assertThat(findsOneParameter(use)).isTrue();
        write("library/std/m/mod.ori", TWO_PARAMETERS);
        assertThat(findsOneParameter(use)).isFalse();
        write("src/library/std/m.ori", ONE_PARAMETER);
        assertThat(findsOneParameter(use)).isTrue();
        write("named/std/m.ori", TWO_PARAMETERS);
        for (String value : List.of("named", path("named/std").toString())) {
            variables.put("ORI_STDLIB", value);
            assertThat(findsOneParameter(use)).isFalse();
        }
    }

    @Test
    void thePreludeNeedsNoImport() throws IOException {
        write("library/std/prelude.ori", ONE_PARAMETER);
        assertThat(findsOneParameter("")).isTrue();
    }

    @Test
    void aModuleThatCannotBeReadIsUnknownAndNoError() throws IOException {
        write("src/é/latin.ori", ("// é\n" + ONE_PARAMETER).getBytes(ISO_8859_1));
        write("src/é/folder.ori/a.txt", "");
        write("src/é/cycle.ori", "pub use \"./here/cycle\" { g };\n");
        link("src/é/here", ".");
        for (String name : List.of("latin", "folder", "cycle", "nul\\0", "n".repeat(5000))) {
            assertThat(findsOneParameter("use \"./" + name + "\" { g };")).isFalse();
        }
    }

    @Test
    void aModuleHasOneLocationHoweverItIsReached() throws IOException {
        Path module = write("a/x.ori", ONE_PARAMETER);
        link("b", "a");
        DiskModules modules = new DiskModules(
                environment(new byte[0], OutputStream.nullOutputStream(), OutputStream.nullOutputStream()));
        for (String candidate : List.of("./a/x.ori", "./b/x.ori", "./a/../a/x.ori")) {
            assertThat(modules.findBeside(FileNames.text(path("main.ori")), List.of(candidate)))
                    .contains(FileNames.text(module));
        }
    }
}
