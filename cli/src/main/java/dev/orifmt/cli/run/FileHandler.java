package dev.orifmt.cli.run;

import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.SourceReader;
import dev.orifmt.cli.files.SourceText;
import dev.orifmt.cli.markdown.MarkdownPage;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.settings.Settings;
import dev.orifmt.cli.settings.SettingsResolver;
import dev.orifmt.cli.settings.Warning;
import dev.orifmt.internal.facade.Findings;
import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Refusal;
import dev.orifmt.linter.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one file from its bytes to its outcome. Whatever goes wrong becomes that file's failure and no other's. */
final class FileHandler {
    private static final String PLEASE_REPORT =
            ". The file was left as it was. This is a bug in orifmt; please report it, with the file if you can";

    private final SettingsResolver resolver = new SettingsResolver();
    private final Job job;
    private final Path workingFolder;
    private final byte @Nullable [] standardInput;

    /** With {@code standardInput}, those bytes stand in for the file's. */
    FileHandler(Job job, Path workingFolder, byte @Nullable [] standardInput) {
        this.job = job;
        this.workingFolder = workingFolder;
        this.standardInput = standardInput;
    }

    /** Lets through only a lack of heap or of stack, for which the file may not be to blame. */
    FileResult handle(FileWalk.Entry file) {
        try {
            return process(file);
        } catch (FileProblem problem) {
            return FileResult.failed(file, problem.describe(file.name(), workingFolder));
        } catch (Refusal refusal) {
            return FileResult.failed(file, file.name() + ": " + refusal.getMessage() + PLEASE_REPORT);
        } catch (OutOfMemoryError | StackOverflowError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            return internalError(file, e);
        }
    }

    static FileResult internalError(FileWalk.Entry file, Throwable fault) {
        StackTraceElement[] trace = fault.getStackTrace();
        String place = trace.length == 0 ? "" : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")";
        return FileResult.failed(file, file.name() + ": internal error: " + fault + place + PLEASE_REPORT);
    }

    private FileResult process(FileWalk.Entry file) throws FileProblem {
        FileProblem problem = file.problem();
        if (problem != null) {
            throw problem;
        }
        Settings settings = resolver.resolve(file.path(), file.settingsFolder());
        Outcome outcome = process(file, settings);
        List<String> warnings = new ArrayList<>();
        for (Warning warning : settings.warnings()) {
            warnings.add(warning.describe(workingFolder));
        }
        if (outcome instanceof Outcome.Done done) {
            for (Warning warning : done.warnings()) {
                warnings.add(warning.describe(workingFolder));
            }
        }
        return new FileResult(file, outcome, warnings);
    }

    private Outcome process(FileWalk.Entry file, Settings settings) throws FileProblem {
        byte[] bytes = standardInput != null ? standardInput : SourceReader.read(file.path(), file.size());
        boolean isPage = job.takesPages() && FileNames.isMarkdown(file.path().toString());
        ParsedSource usual = isPage ? null : ParsedSource.parseUtf8(bytes);
        if (usual != null) {
            return process(new Source(file, bytes, Encoding.UTF_8, usual, settings));
        }
        SourceText decoded = SourceText.decode(bytes);
        String text = decoded.text();
        SourceText.Fault fault = decoded.fault();
        // A page without code is not written, so its encoding is none of orifmt's business.
        if (fault != null
                && isPage
                && job.output() != Job.Output.CODE
                && MarkdownPage.read(file.path().toString(), new Lines(text))
                        .fences()
                        .isEmpty()) {
            return Outcome.of(false, 0, List.of(), null);
        }
        if (fault != null) {
            int at = fault.offset();
            return new Outcome.Refused(
                    List.of(Diagnostic.error(Findings.SYNTAX, fault.message(), new Lines(text), at, at + 1)));
        }
        return isPage
                ? job.processPage(new Original(file, bytes, decoded.encoding(), new Lines(text)), settings)
                : process(new Source(file, bytes, decoded.encoding(), ParsedSource.parse(text), settings));
    }

    private Outcome process(Source source) throws FileProblem {
        List<Finding> errors = source.parsed().syntaxErrors();
        return errors.isEmpty() ? job.process(source) : new Outcome.Refused(Diagnostic.of(errors, source.parsed()));
    }
}
