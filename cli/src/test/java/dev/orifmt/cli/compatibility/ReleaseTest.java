package dev.orifmt.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.orifmt.cli.CliTest;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

/** What the tests of each release share: a small project, and a comparison that lets a report gain fields. */
abstract class ReleaseTest extends CliTest {
    static final String FORWARDING = "@f (text: str) -> str = text |> (v -> v.trim());\n";
    static final String FIXED = "@f (text: str) -> str = text |> .trim();\n";

    @BeforeEach
    final void writeProject() throws IOException {
        // The group `all` grows with each release, so this file must be clean under any rule.
        write("tidy.ori", "pub " + TIDY);
        write("messy.ori", MESSY);
        write("finding.ori", FORWARDING);
        write("broken.ori", BROKEN);
    }

    /** Runs a command line whose arguments hold no spaces, with an untidy program as its input. */
    Result orifmt(String line) {
        return pipe(MESSY, line.split(" ", -1));
    }

    void assertOutcome(String line, int exit, String printed) {
        Result result = orifmt(line);
        assertThat(result.exit()).as(result.err()).isEqualTo(exit);
        assertThat(result.out() + result.err()).contains(printed);
    }

    /** The report must have every member of {@code released}, with the same value. "*" stands for any text. */
    static void assertHolds(String report, String released) {
        assertHolds(JsonParser.parseString(report), JsonParser.parseString(released), "report");
    }

    private static void assertHolds(JsonElement actual, JsonElement released, String place) {
        assertThat(actual).as(place).isInstanceOf(released.getClass());
        if (released.isJsonObject()) {
            released.getAsJsonObject()
                    .asMap()
                    .forEach((name, value) ->
                            assertHolds(actual.getAsJsonObject().get(name), value, place + "." + name));
        } else if (released.isJsonArray()) {
            int count = released.getAsJsonArray().size();
            assertThat(actual.getAsJsonArray()).as(place).hasSizeGreaterThanOrEqualTo(count);
            for (int i = 0; i < count; i++) {
                assertHolds(
                        actual.getAsJsonArray().get(i),
                        released.getAsJsonArray().get(i),
                        place + "[" + i + "]");
            }
        } else if (released.isJsonPrimitive() && released.getAsString().equals("*")) {
            assertThat(actual.getAsString()).as(place).isNotEmpty();
        } else {
            assertThat(actual).as(place).isEqualTo(released);
        }
    }
}
