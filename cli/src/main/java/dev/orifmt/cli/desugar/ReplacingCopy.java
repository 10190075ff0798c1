package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.process.Sink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies a stream as it arrives, with some texts replaced. It waits for no line end, so a prompt shows at once, and
 * all other bytes pass as they are.
 */
final class ReplacingCopy implements Runnable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int PATIENCE_MILLIS = 100;
    private static final int POLL_MILLIS = 5;

    private final InputStream in;
    private final Sink out;
    private final List<byte[]> texts = new ArrayList<>();
    private final List<byte[]> replacements = new ArrayList<>();
    private final int ordinaryStart;
    private volatile Sink.@Nullable Failure failure;

    /**
     * @param replaced the first that fits is applied
     * @param ordinaryStart how the texts start, as far as other output may well end so
     */
    ReplacingCopy(InputStream in, Sink out, Map<String, String> replaced, String ordinaryStart) {
        this.in = in;
        this.out = out;
        this.ordinaryStart = FileNames.encode(ordinaryStart).length;
        replaced.forEach((text, replacement) -> {
            texts.add(FileNames.encode(text));
            replacements.add(FileNames.encode(replacement));
        });
    }

    /** Closes the input at the end, so that a writer learns when the output takes no more. */
    @Override
    public void run() {
        byte[] buffer = new byte[BUFFER_BYTES];
        int held = 0;
        try (in) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer, held, buffer.length - held)) {
                held = pass(buffer, held + count, false);
                if (held > 0 && held <= ordinaryStart && !moreArrives()) {
                    held = pass(buffer, held, true);
                }
            }
            pass(buffer, held, true);
        } catch (Sink.Failure e) {
            failure = e;
        } catch (IOException ended) {
            // The JDK closes the stream of a process that is told to end.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Throws if output was lost, unless its reader had left. */
    void requireComplete() {
        Sink.Failure lost = failure;
        if (lost != null && !lost.readerLeft()) {
            throw lost;
        }
    }

    /** Writes the bytes, but for an end that may yet become a text. That moves to the front; gives its length. */
    private int pass(byte[] bytes, int length, boolean isAll) {
        ByteArrayOutputStream result = new ByteArrayOutputStream(length);
        int copied = 0;
        int at = 0;
        while (at < length) {
            int text = textAt(bytes, at, length, isAll);
            if (text < 0) {
                at++;
            } else if (at + texts.get(text).length > length) {
                break;
            } else {
                result.write(bytes, copied, at - copied);
                result.writeBytes(replacements.get(text));
                at += texts.get(text).length;
                copied = at;
            }
        }
        result.write(bytes, copied, at - copied);
        out.write(result.toByteArray());
        out.flush();
        System.arraycopy(bytes, at, bytes, 0, length - at);
        return length - at;
    }

    /** The index of the first text that stands there, or that might with more bytes; else -1. */
    private int textAt(byte[] bytes, int at, int length, boolean isAll) {
        for (int i = 0; i < texts.size(); i++) {
            byte[] text = texts.get(i);
            int known = Math.min(text.length, length - at);
            if (bytes[at] == text[0]
                    && (known == text.length || !isAll)
                    && Arrays.equals(bytes, at, at + known, text, 0, known)) {
                return i;
            }
        }
        return -1;
    }

    private boolean moreArrives() throws IOException, InterruptedException {
        for (int waited = 0; in.available() == 0 && waited < PATIENCE_MILLIS; waited += POLL_MILLIS) {
            Thread.sleep(POLL_MILLIS);
        }
        return in.available() > 0;
    }
}
