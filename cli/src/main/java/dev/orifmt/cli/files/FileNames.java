package dev.orifmt.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Converts between paths and text, reading names as UTF-8 whatever the locale.
 *
 * <p>On Unix a name is bytes, and the JDK converts them by the locale, so under {@code LANG=C} neither {@code
 * Path.of("é")} nor {@code Path.toString} works. File URIs carry the bytes exactly. A byte that is not UTF-8 stands in
 * the text as the lone surrogate U+DC00 plus its value, so that every name survives the round trip.
 */
public final class FileNames {
    public static final List<String> MARKDOWN_ENDINGS = List.of(".md", ".markdown", ".mdx", ".qmd");

    public static final boolean NAMES_ARE_BYTES = File.separatorChar == '/';

    private static final int STRAY_BYTE_BASE = 0xDC00;
    private static final String HEX = "0123456789ABCDEF";

    private FileNames() {}

    /** Like {@link Path#resolve(String)}. */
    public static Path resolve(Path folder, String path) {
        if (!NAMES_ARE_BYTES || isAscii(path)) {
            return folder.resolve(path);
        }
        Path result = path.startsWith("/") ? Path.of("/") : folder;
        for (String name : path.split("/", -1)) {
            result = isAscii(name)
                    ? result.resolve(name)
                    : result.resolve(Path.of(URI.create("file:///" + percentEncode(name)))
                            .getFileName());
        }
        return result;
    }

    /** The path as text, with {@code /} between its names. */
    public static String text(Path path) {
        String text = path.toString();
        if (!NAMES_ARE_BYTES) {
            return text.replace(File.separatorChar, '/');
        }
        if (isAscii(text)) {
            return text;
        }
        String encoded = Path.of("/").resolve(path).toUri().getRawPath();
        int end = encoded.endsWith("/") ? encoded.length() - 1 : encoded.length();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int i = path.isAbsolute() ? 0 : 1;
        while (i < end) {
            boolean escaped = encoded.charAt(i) == '%';
            bytes.write(escaped ? Integer.parseInt(encoded, i + 1, i + 3, 16) : encoded.charAt(i));
            i += escaped ? 3 : 1;
        }
        return decode(bytes.toByteArray());
    }

    /** As {@link #resolve}, but gives nothing for text that is no path, as an import may well be. */
    public static Optional<Path> resolveIfValid(Path folder, String path) {
        try {
            return path.indexOf('\0') >= 0 ? Optional.empty() : Optional.of(resolve(folder, path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The text of a name's bytes. */
    public static String decode(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (STRAY_BYTE_BASE + (in.get() & 0xFF)));
        }
        return out.flip().toString();
    }

    /** The inverse of {@link #decode}. */
    public static byte[] encode(String name) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int i = 0;
        while (i < name.length()) {
            int c = name.codePointAt(i);
            if (isStrayByte(c)) {
                bytes.write(c);
            } else {
                bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
            }
            i += Character.charCount(c);
        }
        return bytes.toByteArray();
    }

    /** Whether the code point stands for a byte that is not UTF-8. Its low eight bits are that byte. */
    public static boolean isStrayByte(int codePoint) {
        return codePoint >= STRAY_BYTE_BASE + 0x80 && codePoint <= STRAY_BYTE_BASE + 0xFF;
    }

    /** The path as it stands in a URI. */
    public static String percentEncode(String path) {
        StringBuilder encoded = new StringBuilder();
        for (byte b : encode(path)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-._~/".indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HEX.charAt(b >> 4 & 0xF)).append(HEX.charAt(b & 0xF));
            }
        }
        return encoded.toString();
    }

    public static boolean isMarkdown(String name) {
        String ending = name.substring(Math.max(0, name.lastIndexOf('.')));
        return MARKDOWN_ENDINGS.contains(ending.toLowerCase(Locale.ROOT));
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
