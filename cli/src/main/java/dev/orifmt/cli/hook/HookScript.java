package dev.orifmt.cli.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.CRC32;

/** The hook's text. Its header holds a checksum of the rest, by which any release knows a hook that it may replace. */
public final class HookScript {
    private static final int HEADER_LINES = 2;

    private HookScript() {}

    /** A hook that starts the given launcher or, failing that, the {@code orifmt} on the path. */
    public static String starting(String launcher) throws IOException {
        try (InputStream in = Objects.requireNonNull(HookScript.class.getResourceAsStream("pre-commit.sh"))) {
            String quoted = "'" + launcher.replace("'", "'\\''") + "'";
            return withHeader("orifmt=" + quoted + "\n\n" + new String(in.readAllBytes(), UTF_8));
        }
    }

    /** Whether orifmt wrote this, and nobody has changed it since. */
    public static boolean isOurs(String script) {
        String[] parts = script.split("\n", HEADER_LINES + 1);
        return parts.length > HEADER_LINES && script.equals(withHeader(parts[HEADER_LINES]));
    }

    private static String withHeader(String body) {
        CRC32 checksum = new CRC32();
        checksum.update(body.getBytes(UTF_8));
        return "#!/bin/sh\n# Written by `orifmt install-hook`, which replaces it only while it has this checksum: "
                + Long.toHexString(checksum.getValue()) + "\n" + body;
    }
}
