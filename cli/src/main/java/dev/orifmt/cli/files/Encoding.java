package dev.orifmt.cli.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The encodings that are read. All but the first start with a byte-order mark. */
public enum Encoding {
    UTF_8(0, "UTF-8"),
    UTF_8_WITH_MARK(3, "UTF-8 with a byte-order mark"),
    UTF_16LE(2, "UTF-16"),
    UTF_16BE(2, "UTF-16");

    private final int markLength;
    private final String label;

    Encoding(int markLength, String label) {
        this.markLength = markLength;
        this.label = label;
    }

    public static Encoding of(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return UTF_8_WITH_MARK;
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) ? UTF_16BE : UTF_8;
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    public String label() {
        return label;
    }

    /** The text's bytes, behind the mark if this encoding has one. */
    public byte[] encode(String text) {
        return (this == UTF_8 ? text : "\uFEFF" + text).getBytes(charset());
    }

    /** The text without its mark, with U+FFFD for bytes that are not valid. */
    public String decodeLeniently(byte[] bytes) {
        return new String(bytes, markLength, bytes.length - markLength, charset());
    }

    public boolean isUtf16() {
        return this == UTF_16LE || this == UTF_16BE;
    }

    public int markLength() {
        return markLength;
    }

    Charset charset() {
        if (!isUtf16()) {
            return StandardCharsets.UTF_8;
        }
        return this == UTF_16LE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
}
