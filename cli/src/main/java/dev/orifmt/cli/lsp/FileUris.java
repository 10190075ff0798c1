package dev.orifmt.cli.lsp;

import dev.orifmt.cli.files.FileNames;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads file URIs as editors write them, which {@link java.net.URI} does not: they differ in what they escape. */
final class FileUris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?+(/.+)");
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private FileUris() {}

    /** The absolute path, or null if the URI names no local file. */
    static @Nullable Path path(@Nullable String uri, Path workingFolder) {
        Matcher parts = FILE.matcher(uri == null ? "" : uri);
        if (!parts.matches()) {
            return null;
        }
        String host = parts.group(1);
        String path = unescape(parts.group(2));
        if (host != null && !host.isEmpty() && !host.equalsIgnoreCase("localhost")) {
            if (!WINDOWS) {
                return null;
            }
            path = "//" + host + path;
        } else if (WINDOWS && path.startsWith(":", 2)) {
            path = path.substring(1);
        }
        try {
            return FileNames.resolve(workingFolder, path);
        } catch (IllegalArgumentException notAPath) {
            return null;
        }
    }

    static String of(Path file) {
        // `toUri` asks the disk whether the path is a folder.
        return WINDOWS ? file.toUri().toString() : "file://" + FileNames.percentEncode(FileNames.text(file));
    }

    private static String unescape(String escaped) {
        byte[] bytes = FileNames.encode(escaped);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        int i = 0;
        while (i < bytes.length) {
            boolean isEscape = bytes[i] == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1] & 0xFF)
                    && HexFormat.isHexDigit(bytes[i + 2] & 0xFF);
            plain.write(
                    isEscape
                            ? HexFormat.fromHexDigit(bytes[i + 1]) * 16 + HexFormat.fromHexDigit(bytes[i + 2])
                            : bytes[i]);
            i += isEscape ? 3 : 1;
        }
        return FileNames.decode(plain.toByteArray());
    }
}
