package dev.orifmt.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LexerTest {
    private static final List<String> PIECES = Stream.concat(
                    Stream.of(TokenKind.values()).map(TokenKind::spelling),
                    Stream.of(" ", " ", "\n", "\t", "b", "T", "_", "1", "é", "'", "\"", "`", "\\", "x".repeat(600)))
            .toList();

    @Test
    void onlyAWholeWordIsAKeyword() {
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isKeyword()) {
                String word = kind.spelling();
                Tokens tokens = Lexer.tokenize(word + " " + word + "_ x" + word + " " + word + "é\n");
                assertThat(List.of(tokens.kind(0), tokens.kind(1), tokens.kind(2), tokens.kind(3)))
                        .containsExactly(kind, TokenKind.NAME, TokenKind.NAME, kind);
            }
        }
    }

    /** A text without a line feed does not take the shortcut. */
    @Test
    void theShortcutForUsualTokensChangesNothing() {
        Random random = new Random(1);
        for (int round = 0; round < 5_000; round++) {
            StringBuilder soup = new StringBuilder();
            for (int count = random.nextInt(80); count > 0; count--) {
                soup.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            String text = soup + "\n";
            assertThat(describe(text)).as(text).isEqualTo(describe(text.replace('\n', '\r')));
        }
    }

    private static List<List<Object>> describe(String text) {
        Tokens tokens = Lexer.tokenize(text);
        List<List<Object>> rows = new ArrayList<>();
        for (int token = 0; token < tokens.count(); token++) {
            rows.add(List.of(
                    tokens.kind(token),
                    tokens.start(token),
                    tokens.end(token),
                    tokens.closer(token),
                    tokens.commentsBefore(token),
                    tokens.startsLine(token),
                    tokens.followsBlankLine(token),
                    tokens.isPlain(token)));
        }
        return rows;
    }
}
