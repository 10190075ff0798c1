package dev.orifmt.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapLimitTest {
    @ParameterizedTest
    @CsvSource({
        "-Xmx256m, 256",
        "-Xss1m -Xmx2G -ea, 2048",
        "-Xmx1g -Xmx65536k, 64",
        "-Xmx33554432, 32",
        "-Xmx1, 16",
        "-Dnote=-Xmx1g, 0",
        "-Xmx1gb, 0",
        "'', 0"
    })
    void readsTheLastSize(String flags, long mebibytes) {
        assertThat(HeapLimit.of(Map.of("JAVA_TOOL_OPTIONS", flags)::get)).isEqualTo(mebibytes << 20);
    }

    @Test
    void theVariablesRankAsInAJvm() {
        Map<String, String> both = Map.of("JAVA_TOOL_OPTIONS", "-Xmx1g", "JDK_JAVA_OPTIONS", "-Xmx64m");
        assertThat(HeapLimit.of(both::get)).isEqualTo(64 << 20);
    }
}
