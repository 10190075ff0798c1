package dev.orifmt.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompactTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "plain", "§1", "a—b—", "日本 🙂 é\u007F\u0080ÿ"})
    void agreesWithAStringAtEveryOffset(String string) {
        CompactText text = Objects.requireNonNull(CompactText.ofUtf8(string.getBytes(UTF_8)));
        assertThat(text.toString()).isEqualTo(string);
        assertThat(text.matches(0, CompactText.of(string), 0, string.length())).isTrue();
        for (int start = 0; start < string.length(); start++) {
            assertThat(text.charAt(start)).isEqualTo(string.charAt(start));
            for (int end = start; end <= string.length(); end++) {
                TextBuilder copy = new TextBuilder(0);
                copy.append(text, start, end);
                assertThat(copy.build().toString())
                        .isEqualTo(text.subSequence(start, end))
                        .isEqualTo(string.substring(start, end));
            }
        }
    }

    @Test
    void cutsLongRunsToo() {
        String run = "ascii ".repeat(20);
        CompactText text = CompactText.of(run + "é" + run);
        assertThat(text.subSequence(0, run.length())).isEqualTo(run);
        assertThat(text.subSequence(0, run.length() + 1)).isEqualTo(run + "é");
    }

    @Test
    void tellsWideCharactersApart() {
        assertThat(CompactText.of("é").matches(0, CompactText.of("è"), 0, 1)).isFalse();
    }

    @Test
    void refusesWhatIsNoPlainUtf8() {
        assertThat(CompactText.ofUtf8("café!".getBytes(ISO_8859_1))).isNull();
        assertThat(CompactText.ofUtf8("a\0b".getBytes(UTF_8))).isNull();
    }

    @Test
    void aBuilderTakesBackWideCharactersToo() {
        TextBuilder builder = new TextBuilder(0);
        builder.append("é日本");
        builder.truncate(1);
        builder.append("x語");
        assertThat(builder.build().toString()).isEqualTo("éx語");
    }
}
