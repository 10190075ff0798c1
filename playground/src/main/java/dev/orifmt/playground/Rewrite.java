package dev.orifmt.playground;

import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.ModuleSource;
import java.util.List;
import java.util.Optional;

/** The new source that a button asks for: formatted, with one fix, or with all of them. */
final class Rewrite {
    private final Request request;
    private final ParsedSource source;
    private final Project modules = new Project(ModuleSource.NONE);

    Rewrite(Request request) {
        this.request = request;
        source = ParsedSource.parse(request.code());
    }

    void write(JsonOutput out) {
        out.beginObject();
        List<Finding> errors = source.syntaxErrors();
        if (!errors.isEmpty()) {
            out.name("refusal")
                    .value("line " + source.lines().line(errors.get(0).start()) + " has a syntax error");
        } else {
            switch (request.ask()) {
                case "format" -> out.name("text").value(source.format(request.format()));
                case "fixAll" -> out.name("text").value(withAllFixes());
                case "fix" -> writeOneFix(out);
                default -> throw new IllegalArgumentException("no request is called " + request.ask());
            }
        }
        out.endObject();
    }

    private String withAllFixes() {
        ParsedSource.Fixed fixed = source.fix(modules, null, request.rules(), request.unsafe(), request.format(), null);
        return fixed.source().text();
    }

    private void writeOneFix(JsonOutput out) {
        Finding finding = source.lint(modules, null, request.rules()).get(request.finding());
        boolean isFormatted = source.format(request.format()).equals(source.text());
        Optional<String> fixed = source.apply(finding.fix().orElseThrow(), isFormatted, request.format());
        out.name(fixed.isPresent() ? "text" : "refusal").value(fixed.orElse("the fixed code would not parse"));
    }
}
