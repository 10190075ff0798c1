package dev.orifmt.cli.desugar;

import dev.orifmt.cli.process.Environment;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One command, started without a shell, in this process's folder and on its standard input. */
final class ChildProcess {
    // A Ctrl-C has reached the command too, and it may be tidying up.
    private static final long OWN_END_MILLIS = 250;
    private static final long ASKED_END_MILLIS = 2000;
    private static final long POLL_MILLIS = 10;
    // Where a launcher script that has set LC_ALL for Java leaves the value before.
    private static final String USER_LOCALE = "ORIFMT_USER_LC_ALL";

    private final Environment environment;
    private @Nullable Process process;
    private boolean isStopped;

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
        int exitCode = started.waitFor();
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

    /** Ends the command and all that it started, by force if asking does not do. None starts after this. */
    synchronized void stop() throws InterruptedException {
        isStopped = true;
        if (process == null || !process.isAlive()) {
            return;
        }
        // Listed first, since an orphan is no one's descendant.
        List<ProcessHandle> family = new ArrayList<>(List.of(process.toHandle()));
        family.addAll(process.descendants().toList());
        process.waitFor(OWN_END_MILLIS, TimeUnit.MILLISECONDS);
        family.addAll(process.descendants().toList());
        family.forEach(ProcessHandle::destroy);
        for (long waited = 0;
                waited < ASKED_END_MILLIS && family.stream().anyMatch(ProcessHandle::isAlive);
                waited += POLL_MILLIS) {
            Thread.sleep(POLL_MILLIS);
        }
        family.addAll(process.descendants().toList());
        family.forEach(ProcessHandle::destroyForcibly);
        process.waitFor(ASKED_END_MILLIS, TimeUnit.MILLISECONDS);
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
