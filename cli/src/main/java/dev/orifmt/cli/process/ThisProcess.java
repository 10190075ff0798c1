package dev.orifmt.cli.process;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.RealPaths;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The running process's arguments and environment. The JDK decodes them by the locale, which under {@code LANG=C} loses
 * every byte outside ASCII, so such text is read again from {@code /proc} where there is one.
 */
public final class ThisProcess implements Environment.Variables {
    private ThisProcess() {}

    public static Environment environment() {
        return new Environment(
                workingFolder(),
                new ThisProcess(),
                System.in,
                new Sink(new FileOutputStream(FileDescriptor.out), new Descriptor(1)),
                new Sink(new FileOutputStream(FileDescriptor.err), new Descriptor(2)));
    }

    public static List<String> arguments(String[] decoded) {
        List<String> given = Arrays.asList(decoded);
        if (FileNames.isAscii(String.join("", decoded))) {
            return given;
        }
        List<String> whole = readStrings("cmdline");
        List<String> exact = whole.subList(Math.max(0, whole.size() - decoded.length), whole.size());
        // They differ if java took the arguments from a file.
        return asciiOf(exact).equals(asciiOf(given)) ? exact : given;
    }

    @Override
    public @Nullable String get(String name) {
        String value = System.getenv(name);
        if (value != null && !FileNames.isAscii(value)) {
            for (String entry : readStrings("environ")) {
                if (entry.startsWith(name + "=")) {
                    return entry.substring(name.length() + 1);
                }
            }
        }
        return value;
    }

    private static Path workingFolder() {
        String known = System.getProperty("user.dir");
        if (!FileNames.isAscii(known) || known.indexOf('?') >= 0) {
            Path exact = readLink("cwd");
            if (exact != null) {
                return exact;
            }
        }
        return RealPaths.of(Path.of(known));
    }

    private static List<String> readStrings(String name) {
        try {
            String[] ended = FileNames.decode(Files.readAllBytes(Path.of("/proc/self", name)))
                    .split("\0", -1);
            return Arrays.asList(ended).subList(0, ended.length - 1);
        } catch (IOException e) {
            return List.of();
        }
    }

    private static @Nullable Path readLink(String name) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self", name));
        } catch (IOException e) {
            return null;
        }
    }

    private static List<String> asciiOf(List<String> texts) {
        List<String> result = new ArrayList<>();
        for (String text : texts) {
            result.add(text.replaceAll("[^\\p{ASCII}]|\\?", ""));
        }
        return result;
    }

    private static final class Descriptor implements Sink.Device {
        private final int number;

        Descriptor(int number) {
            this.number = number;
        }

        @Override
        public boolean isTerminal() {
            if ("dumb".equals(System.getenv("TERM"))) {
                return false;
            }
            String target = target();
            if (target != null) {
                return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty") || target.equals("/dev/console");
            }
            return hasConsole();
        }

        @Override
        public boolean isPipe() {
            String target = target();
            return target != null && (target.startsWith("pipe:") || target.startsWith("socket:"));
        }

        @Override
        public Path path() {
            return Path.of("/dev/fd/" + number);
        }

        private @Nullable String target() {
            Path target = readLink("fd/" + number);
            return target == null ? null : target.toString();
        }

        // Java 22 to 24 give a console even where there is no terminal, and added a method that tells.
        @SuppressWarnings("SystemConsoleNull")
        private static boolean hasConsole() {
            Console console = System.console();
            if (console == null) {
                return false;
            }
            try {
                return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException beforeJava22) {
                return true;
            }
        }
    }
}
