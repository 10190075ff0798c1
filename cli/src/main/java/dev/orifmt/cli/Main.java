package dev.orifmt.cli;

import dev.orifmt.cli.arguments.ArgumentParser;
import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Picocli;
import dev.orifmt.cli.arguments.PlainArguments;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.commands.Command;
import dev.orifmt.cli.commands.Commands;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.process.Sink;
import dev.orifmt.cli.process.ThisProcess;
import dev.orifmt.cli.process.Version;
import dev.orifmt.cli.report.Escapes;
import dev.orifmt.cli.signals.Shutdown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entry point. */
public final class Main {
    /** In the native executable this class is initialised by the build, so a run finds its parser ready. */
    private static final class Unnamed {
        static final ArgumentParser PARSER =
                new ArgumentParser(Commands.unnamed().usage());
    }

    private Main() {}

    public static void main(String[] args) {
        Shutdown.install();
        System.exit(run(ThisProcess.arguments(args), ThisProcess.environment()));
    }

    /** Runs one command line and gives its exit code. */
    public static int run(List<String> args, Environment environment) {
        Command named = args.isEmpty() ? null : Commands.named(args.get(0));
        Command command = named != null ? named : Commands.unnamed();
        String failure;
        int exitCode = ExitCode.CLEAN;
        try {
            Arguments arguments = named != null
                    ? new ArgumentParser(named.usage()).parse(args.subList(1, args.size()))
                    : parseUnnamed(command, args);
            exitCode = run(command, arguments, environment);
            environment.out().flush();
            environment.err().printIfPossible("");
            return exitCode;
        } catch (UsageException e) {
            environment
                    .err()
                    .printIfPossible(errorLine(e.getMessage()) + "Run `orifmt "
                            + (named != null ? args.get(0) + " " : "") + "--help` for the options.\n");
            return ExitCode.FAILED;
        } catch (Sink.Failure e) {
            if (e.readerLeft()) {
                return exitCode;
            }
            failure = e.getMessage();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure = "interrupted";
        } catch (OutOfMemoryError e) {
            failure = "out of memory";
        } catch (RuntimeException | Error e) {
            failure = "internal error: " + e + ". This is a bug in orifmt; please report it";
        }
        environment.err().printIfPossible(errorLine(failure));
        return ExitCode.FAILED;
    }

    private static Arguments parseUnnamed(Command command, List<String> args) throws UsageException {
        Arguments plain = PlainArguments.parse(command.usage(), args);
        return plain != null ? plain : Unnamed.PARSER.parse(args);
    }

    private static int run(Command command, Arguments arguments, Environment environment)
            throws UsageException, InterruptedException {
        if (arguments.has(Flag.HELP)) {
            environment.out().print(Picocli.help(Commands.model(), command.usage()));
            return ExitCode.CLEAN;
        }
        if (arguments.has(Flag.VERSION)) {
            environment.out().print("orifmt " + Version.NUMBER + "\n");
            return ExitCode.CLEAN;
        }
        return command.run(arguments, environment);
    }

    private static String errorLine(@Nullable String message) {
        return "error: " + Escapes.visible(String.valueOf(message)) + "\n";
    }
}
