package dev.orifmt.formatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerVersionTest {
    @ParameterizedTest
    @ValueSource(strings = {"2026-02", "2026-2", "2026.02.06.1", "2026.2.6.12", "2026.02.06.1-alpha"})
    void readsAMonthOrABuild(String text) {
        assertThat(CompilerVersion.parse(text)).hasToString("2026-02");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "2026", "26-02", "2026-13", "2026-", "2026.02", "2026.02.40.1", "0.1.0-alpha.8", "july"})
    void refusesAnythingElse(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> CompilerVersion.parse(text));
    }

    @Test
    void ordersByYearAndThenByMonth() {
        CompilerVersion july = new CompilerVersion(2026, 7);
        assertThat(new CompilerVersion(2025, 12).isBefore(july)).isTrue();
        assertThat(CompilerVersion.parse("2026.07.01.1").isBefore(july)).isFalse();
        assertThat(new CompilerVersion(2027, 1).isBefore(july)).isFalse();
    }
}
