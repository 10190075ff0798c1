package dev.orifmt.cli.desugar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.CliTest;
import dev.orifmt.cli.process.Sink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReplacingCopyTest {
    @Test
    void theResultDoesNotDependOnHowTheBytesArrive() {
        Map<String, String> replaced = new LinkedHashMap<>();
        replaced.put("/tmp/copy/home/app/", "");
        replaced.put("/tmp/copy/", "/");
        byte[] bytes = "\u00ff\0 //tmp/copy/home/app/a.ori /tmp/other /tmp/copy/home/lib/b.ori /tmp/copy/home"
                .getBytes(ISO_8859_1);
        for (int size = 1; size <= bytes.length; size++) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new ReplacingCopy(inPieces(bytes, size), new Sink(out, new CliTest.Device(false, false)), replaced, "")
                    .run();
            assertThat(out.toString(ISO_8859_1)).isEqualTo("\u00ff\0 /a.ori /tmp/other /home/lib/b.ori /home");
        }
    }

    private static InputStream inPieces(byte[] bytes, int size) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, size));
            }
        };
    }
}
