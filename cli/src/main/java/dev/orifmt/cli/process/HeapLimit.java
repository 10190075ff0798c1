package dev.orifmt.cli.process;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code -Xmx} from the variables in which a JVM looks for it, so that it binds the native executable too. */
public final class HeapLimit {
    // The last one wins.
    private static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");
    // With less, the collector has no room to work.
    private static final long LEAST_BYTES = 16L << 20;

    private HeapLimit() {}

    /** The limit in bytes, or 0 if there is none. */
    public static long of(Environment.Variables variables) {
        long limit = 0;
        for (String name : VARIABLES) {
            String flags = variables.get(name);
            if (flags != null) {
                Matcher flag = Pattern.compile("(?<!\\S)-Xmx(\\d{1,15})([kKmMgG]?)(?!\\S)")
                        .matcher(flags);
                while (flag.find()) {
                    limit = Math.max(LEAST_BYTES, bytes(flag.group(1), flag.group(2)));
                }
            }
        }
        return limit;
    }

    private static long bytes(String number, String unit) {
        int power = unit.isEmpty() ? 0 : 1 + "kmg".indexOf(unit.toLowerCase(Locale.ROOT));
        return (long) Math.scalb(Double.parseDouble(number), 10 * power);
    }
}
