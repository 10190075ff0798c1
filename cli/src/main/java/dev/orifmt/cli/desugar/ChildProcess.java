package dev.orifmt.cli.desugar;

import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.signals.Signal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One command, started without a shell, in this process's folder and on its standard input. */
final class ChildProcess {
    private static final long TIDY_UP_MILLIS = 2000;
    private static final long SIGNAL_DELAY_MILLIS = 500;
    private static final int KILLED = 128 + 9;
    private static final long POLL_MILLIS = 10;
    // Where a launcher script that has set LC_ALL for Java leaves the value before.
    private static final String USER_LOCALE = "ORIFMT_USER_LC_ALL";

    private final Environment environment;
    private @Nullable Process process;
    private boolean isStopped;
    private volatile boolean isOutputCopied;

    ChildProcess(Environment environment) {
        this.environment = environment;
    }

    /**
     * Runs the command to its end, and gives its exit code.
     *
     * @param variables added to this process's own
     * @param replaced texts to replace in its output, of which the first that fits is applied
     * @param ordinaryStart how they start, as far as other output may well end so
     * @throws IOException if it does not start
     */
    int run(List<String> command, Map<String, String> variables, Map<String, String> replaced, String ordinaryStart)
            throws IOException, InterruptedException {
        // Two pipes would lose the order of what is bound for one place.
        boolean isOneStream = environment.out().sharesDeviceWith(environment.err());
        Process started = start(command, variables, isOneStream);
        ReplacingCopy out = new ReplacingCopy(started.getInputStream(), environment.out(), replaced, ordinaryStart);
        InputStream errors = started.getErrorStream();
        Thread errorCopy = new Thread(new ReplacingCopy(errors, environment.err(), replaced, ordinaryStart));
        errorCopy.setDaemon(true);
        errorCopy.start();
        out.run();
        errorCopy.join();
        isOutputCopied = true;
        int exitCode = started.waitFor();
        // Ctrl-C reaches both processes, and the command may be dead before Java has noticed.
        if (Stream.of(Signal.values()).anyMatch(signal -> signal.exitCode() == exitCode)) {
            await(() -> Signal.received() != null, SIGNAL_DELAY_MILLIS);
        }
        out.requireComplete();
        return exitCode;
    }

    /** Words the failure of {@link #run}, the same way on every JDK. */
    static String whyNotStarted(IOException failure) {
        String reason = String.valueOf((failure.getCause() != null ? failure.getCause() : failure).getMessage());
        // Java 17 has "error=13, Permission denied", and 25 "Exec failed, error: 13 (Permission denied) ".
        Matcher error = Pattern.compile("error(?:=|: )(\\d+)(?:, | \\()([^)]*)").matcher(reason);
        if (!error.find()) {
            return "the command does not start: " + reason;
        }
        return error.group(1).equals("2")
                ? "command not found; is it installed and on the PATH?"
                : "the command does not start: " + error.group(2);
    }

    /**
     * Ends the command and all that it started, by force if asking does not do. None starts after this.
     *
     * @param signal the one that orifmt has received
     * @return the command's exit code, unless that signal or this method killed it. Java gives death by a signal as an
     *     exit code, so a command that exits with that code counts as killed
     */
    synchronized OptionalInt stop(@Nullable Signal signal) throws InterruptedException {
        isStopped = true;
        Process command = process;
        if (command == null || (signal == null && !command.isAlive())) {
            return OptionalInt.empty();
        }
        // Listed first, since an orphan is no one's descendant.
        Set<ProcessHandle> family = new LinkedHashSet<>(List.of(command.toHandle()));
        addDescendants(family);
        BooleanSupplier hasEnded = () -> !command.isAlive() && family.stream().noneMatch(ProcessHandle::isAlive);
        Set<Integer> killed = new HashSet<>(signal == null ? Set.of() : Set.of(signal.exitCode()));
        // A terminal sends these to the command too, and a second signal would cut its tidying up short.
        boolean wasTold = signal == Signal.INT || signal == Signal.HUP;
        if (!wasTold || !await(hasEnded, TIDY_UP_MILLIS)) {
            killed.addAll(List.of(Signal.TERM.exitCode(), KILLED));
            addDescendants(family);
            family.forEach(ProcessHandle::destroy);
            await(hasEnded, TIDY_UP_MILLIS);
            addDescendants(family);
            family.forEach(ProcessHandle::destroyForcibly);
        }
        await(() -> !command.isAlive() && (isOutputCopied || signal == null), TIDY_UP_MILLIS);
        return command.isAlive() || killed.contains(command.exitValue())
                ? OptionalInt.empty()
                : OptionalInt.of(command.exitValue());
    }

    private static void addDescendants(Set<ProcessHandle> family) {
        family.addAll(family.stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .toList());
    }

    /** Gives false if the time ran out. */
    private static boolean await(BooleanSupplier condition, long millis) throws InterruptedException {
        for (long waited = 0; waited < millis && !condition.getAsBoolean(); waited += POLL_MILLIS) {
            Thread.sleep(POLL_MILLIS);
        }
        return condition.getAsBoolean();
    }

    private synchronized Process start(List<String> command, Map<String, String> variables, boolean isOneStream)
            throws IOException, InterruptedException {
        if (isStopped) {
            throw new InterruptedException();
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(ProcessBuilder.Redirect.INHERIT)
                .redirectErrorStream(isOneStream);
        // Where the locale cannot spell the folder, the command still inherits it.
        File folder = environment.workingFolder().toFile();
        if (folder.isDirectory()) {
            builder.directory(folder);
        }
        if (!variables.isEmpty()) {
            builder.environment().putAll(variables);
        }
        restoreLocale(builder);
        process = builder.start();
        return process;
    }

    private void restoreLocale(ProcessBuilder builder) {
        String locale = environment.variables().get(USER_LOCALE);
        if (locale != null) {
            builder.environment().remove(USER_LOCALE);
            builder.environment().compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale);
        }
    }
}
