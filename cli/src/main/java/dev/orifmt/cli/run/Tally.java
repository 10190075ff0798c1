package dev.orifmt.cli.run;

import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.linter.Fix;

/** Counts outcomes, for the summary and the exit code. */
final class Tally {
    private int files;
    private int changed;
    private int fixes;
    private int failed;
    private final RuleCounts byRule = new RuleCounts();
    private int safeFixes;
    private int unsafeFixes;
    private int unparsedFences;
    private boolean reported;
    private boolean hasOwnFailure;

    void add(Outcome outcome) {
        files++;
        if (!(outcome instanceof Outcome.Done done)) {
            failed++;
            hasOwnFailure |= outcome instanceof Outcome.Failed;
            return;
        }
        changed += done.changed() ? 1 : 0;
        fixes += done.fixes();
        unparsedFences += done.unparsedFences();
        for (Diagnostic diagnostic : done.diagnostics()) {
            reported = true;
            Fix fix = diagnostic.fix();
            if (!diagnostic.rule().equals(Diagnostic.FORMAT)) {
                byRule.add(diagnostic.rule(), fix != null && fix.safe());
            }
            if (fix != null && fix.safe()) {
                safeFixes++;
            } else if (fix != null) {
                unsafeFixes++;
            }
        }
    }

    int files() {
        return files;
    }

    boolean hasOwnFailure() {
        return hasOwnFailure;
    }

    int exitCode(Job.Output output) {
        if (failed > 0) {
            return ExitCode.FAILED;
        }
        // An editor would discard the code of a filter that does not exit with 0.
        return reported && output != Job.Output.CODE ? ExitCode.FINDINGS : ExitCode.CLEAN;
    }

    String byRule() {
        return byRule.table();
    }

    String summary(String changeLabel) {
        StringBuilder parts = new StringBuilder();
        add(parts, changed, changed + " " + changeLabel);
        add(parts, fixes, fixes + (fixes == 1 ? " fix applied" : " fixes applied"));
        add(parts, byRule.findings(), count(byRule.findings(), "finding"));
        add(parts, safeFixes, safeFixes + " fixable with --fix");
        add(parts, unsafeFixes, unsafeFixes + " fixable with --fix --unsafe-fixes");
        add(parts, failed, failed + " failed");
        return count(files, "file") + ": " + (parts.isEmpty() ? "all clean" : parts) + "." + fenceNote() + "\n";
    }

    private String fenceNote() {
        return switch (unparsedFences) {
            case 0 -> "";
            case 1 -> " 1 fence was left alone because it does not parse.";
            default -> " " + unparsedFences + " fences were left alone because they do not parse.";
        };
    }

    private static void add(StringBuilder parts, int count, String part) {
        if (count > 0) {
            parts.append(parts.isEmpty() ? "" : ", ").append(part);
        }
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
