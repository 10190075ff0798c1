package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.git.Changes;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.Sink;
import dev.orifmt.cli.process.Version;
import dev.orifmt.cli.project.DiskModules;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.project.IgnoreRules;
import dev.orifmt.cli.project.Repositories;
import dev.orifmt.cli.report.Escapes;
import dev.orifmt.cli.report.GithubReport;
import dev.orifmt.cli.report.GitlabReport;
import dev.orifmt.cli.report.JsonReport;
import dev.orifmt.cli.report.Paint;
import dev.orifmt.cli.report.Report;
import dev.orifmt.cli.report.SarifReport;
import dev.orifmt.cli.report.TextReport;
import dev.orifmt.cli.run.Job;
import dev.orifmt.cli.run.Linting;
import dev.orifmt.cli.run.ReportOptions;
import dev.orifmt.cli.run.Run;
import dev.orifmt.linter.RuleSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The flags shared by the commands that work on sources: what to read, and how to show the outcome. */
final class RunOptions implements ReportOptions {
    private final Arguments arguments;
    private final Environment environment;
    private final String format;
    private final boolean readsStandardInput;
    private final Repositories repositories = new Repositories();
    private final @Nullable Changes changes;

    RunOptions(Arguments arguments, Environment environment) throws UsageException {
        this.arguments = arguments;
        this.environment = environment;
        format = Objects.requireNonNullElse(arguments.value(Flag.OUTPUT_FORMAT), "text");
        arguments.forbidTogether(Flag.FORCE_EXCLUDE, Flag.NO_IGNORE, "one skips what the other keeps");
        List<String> paths = arguments.operands();
        readsStandardInput = arguments.has(Flag.STDIN) || arguments.has(Flag.STDIN_FILENAME) || paths.contains("-");
        if (readsStandardInput && !paths.isEmpty() && !paths.equals(List.of("-"))) {
            throw new UsageException("standard input cannot be combined with paths");
        }
        if ("".equals(arguments.value(Flag.STDIN_FILENAME))) {
            throw Arguments.badValue(Flag.STDIN_FILENAME, "", "a path");
        }
        String revision = arguments.onlyValue(Flag.CHANGED_SINCE);
        changes = revision == null ? null : askForChanges(revision);
    }

    @Nullable
    Changes changes() {
        return changes;
    }

    boolean readsStandardInput() {
        return readsStandardInput;
    }

    /** Throws unless the input is standard input or one path that is no folder. */
    void requireOneFile(String complaint) throws UsageException {
        List<String> paths = arguments.operands();
        if (!readsStandardInput
                && (paths.size() != 1
                        || Files.isDirectory(FileNames.resolve(environment.workingFolder(), paths.get(0))))) {
            throw new UsageException(complaint);
        }
    }

    /** The paths that were named, or the default. */
    List<String> paths() {
        return arguments.operands().isEmpty() ? List.of(".") : arguments.operands();
    }

    Linting linting() throws UsageException {
        return new Linting(
                new DiskModules(environment),
                selectors(Flag.SELECT),
                selectors(Flag.IGNORE),
                arguments.has(Flag.UNSAFE_FIXES));
    }

    FileWalk walk() {
        FileWalk walk = new FileWalk(paths(), environment.workingFolder(), ignores());
        if (arguments.has(Flag.MARKDOWN)) {
            walk.findMarkdown();
        }
        if (changes != null) {
            walk.limitTo(changes::touch);
        }
        return walk;
    }

    int run(Job job) throws InterruptedException {
        return readsStandardInput
                ? start(job)
                        .onStandardInput(
                                environment.in(),
                                arguments.value(Flag.STDIN_FILENAME),
                                arguments.has(Flag.MARKDOWN) ? "stdin.md" : "stdin.ori",
                                ignores())
                : start(job).onFiles(walk());
    }

    Run start(Job job) {
        return new Run(job, this, environment);
    }

    boolean isColored(Sink sink) {
        String choice = arguments.value(Flag.COLOR);
        if (choice != null && !choice.equals("auto")) {
            return choice.equals("always");
        }
        String noColor = environment.variables().get("NO_COLOR");
        return (noColor == null || noColor.isEmpty()) && sink.isTerminal();
    }

    @Override
    public Report report(Sink sink) {
        return switch (format) {
            case "json" -> new JsonReport();
            case "sarif" -> new SarifReport(Version.NUMBER);
            case "github" -> new GithubReport();
            case "gitlab" -> new GitlabReport();
            default -> new TextReport(isColored(sink));
        };
    }

    @Override
    public String pathOf(FileWalk.Entry file) {
        boolean isForService = !format.equals("text") && !format.equals("json");
        boolean isNameless = readsStandardInput && !arguments.has(Flag.STDIN_FILENAME);
        String fromRoot = isForService && !isNameless
                ? repositories.pathFromRoot(file.path(), environment.workingFolder())
                : null;
        return fromRoot != null ? fromRoot : file.name();
    }

    @Override
    public String noFiles() {
        return changes == null
                ? "No Ori files found, or all are ignored.\n"
                : "No Ori file has changed since " + Escapes.visible(changes.revision()) + ".\n";
    }

    @Override
    public String error(String message) {
        return Paint.ERROR.on("error:", isColored(environment.err())) + " " + message + "\n";
    }

    @Override
    public String warning(String message) {
        return Paint.WARNING.on("warning:", isColored(environment.err())) + " " + message + "\n";
    }

    @Override
    public boolean isDocument() {
        return format.equals("json") || format.equals("sarif") || format.equals("gitlab");
    }

    @Override
    public boolean wantsSummary() {
        return !arguments.has(Flag.QUIET) && !readsStandardInput;
    }

    private Changes askForChanges(String revision) throws UsageException {
        String flag = Flag.CHANGED_SINCE.name();
        if (readsStandardInput) {
            throw new UsageException(
                    flag + " cannot be combined with standard input, which git does not see; use --lines");
        }
        if (revision.isEmpty()) {
            throw Arguments.badValue(Flag.CHANGED_SINCE, "", "a revision such as origin/main");
        }
        try {
            return new Changes(revision, paths(), environment.workingFolder());
        } catch (FileProblem problem) {
            throw new UsageException(flag + ": " + problem.getMessage());
        }
    }

    private List<String> selectors(Flag flag) throws UsageException {
        List<String> selectors = new ArrayList<>();
        for (String value : arguments.values(flag)) {
            for (String part : value.split(",", -1)) {
                if (part.isBlank()) {
                    throw Arguments.badValue(flag, value, "rule names with commas between them");
                }
                selectors.add(part.strip());
            }
        }
        try {
            RuleSettings.defaults().ignore(selectors);
        } catch (IllegalArgumentException unknownRule) {
            throw new UsageException(flag.name() + ": " + unknownRule.getMessage());
        }
        return selectors;
    }

    private @Nullable IgnoreRules ignores() {
        Path searched = arguments.has(Flag.FORCE_EXCLUDE) ? environment.workingFolder() : null;
        return arguments.has(Flag.NO_IGNORE) ? null : new IgnoreRules(searched);
    }
}
