package dev.orifmt.cli.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, without its byte-order mark.
 *
 * @param fault where the bytes stop being text; if there is one, the text serves only to show that place
 */
public record SourceText(
        String text, Encoding encoding, @Nullable Fault fault) {
    private static final String ADVICE = "; save the file as UTF-8";
    private static final int SNIFFED_BYTES = 512;
    // Looked up by the build of the native executable, which has only the charsets that it holds on to.
    private static final Charset LEGACY = Charset.forName("windows-1252");

    /** The offset of the first character that is not text, and the likely cause. */
    public record Fault(int offset, String message) {}

    public static SourceText decode(byte[] bytes) {
        Encoding encoding = Encoding.of(bytes);
        String text = encoding.decodeLeniently(bytes);
        boolean suspect = text.indexOf('\uFFFD') >= 0 || text.indexOf('\0') >= 0;
        return new SourceText(text, encoding, suspect ? findFault(bytes, encoding, text) : null);
    }

    /** The text of a file of settings, where a stray byte in a comment must stop nothing. */
    public static String decodeLeniently(byte[] bytes) {
        return Encoding.of(bytes).decodeLeniently(bytes);
    }

    private static @Nullable Fault findFault(byte[] bytes, Encoding encoding, String text) {
        ByteBuffer in = ByteBuffer.wrap(bytes).position(encoding.markLength());
        CharBuffer valid = CharBuffer.allocate(text.length() + 1);
        boolean malformed =
                encoding.charset().newDecoder().decode(in, valid, true).isError();
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            return new Fault(Math.min(nul, valid.position()), whyNul(bytes, encoding));
        }
        return malformed ? new Fault(valid.position(), whyMalformed(in, encoding)) : null;
    }

    private static String whyNul(byte[] bytes, Encoding encoding) {
        if (Encoding.startsWith(bytes, 0xFF, 0xFE, 0, 0) || Encoding.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return "the file is UTF-32" + ADVICE;
        }
        if (!encoding.isUtf16() && hasNulsOnOneSide(bytes)) {
            return "the file looks like UTF-16 without a byte-order mark" + ADVICE;
        }
        return "the file holds a NUL byte, so it is probably binary and not Ori source";
    }

    // In UTF-16, each ASCII character has a zero in the same half.
    private static boolean hasNulsOnOneSide(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] nuls = new int[2];
        for (int i = 0; i < length; i++) {
            if (bytes[i] == 0) {
                nuls[i % 2]++;
            }
        }
        return Math.abs(nuls[0] - nuls[1]) * 4 > length;
    }

    private static String whyMalformed(ByteBuffer rest, Encoding encoding) {
        byte first = rest.get(rest.position());
        if (encoding.isUtf16()) {
            return rest.remaining() < 4
                    ? "the UTF-16 text ends in the middle of a character; the file was probably cut short"
                    : "half of a UTF-16 surrogate pair; the file is damaged";
        }
        boolean couldGoOn = !encoding.charset()
                .newDecoder()
                .decode(rest.duplicate(), CharBuffer.allocate(2), false)
                .isError();
        if (couldGoOn && rest.remaining() > 1) {
            return "the UTF-8 text ends in the middle of a character; the file was probably cut short";
        }
        String legacy = new String(new byte[] {first}, LEGACY);
        return "byte 0x" + HexFormat.of().withUpperCase().toHexDigits(first)
                + " is not valid UTF-8; the file is probably in a legacy encoding such as Latin-1 or Windows-1252"
                + (legacy.equals("\uFFFD") ? "" : ", where it is `" + legacy + "`") + ADVICE;
    }
}
