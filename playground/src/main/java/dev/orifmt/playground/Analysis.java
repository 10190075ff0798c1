package dev.orifmt.playground;

import dev.orifmt.internal.facade.Highlight;
import dev.orifmt.internal.facade.Hints;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import dev.orifmt.internal.facade.RuleCatalogue;
import dev.orifmt.internal.facade.TreeRow;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.ModuleSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the page shows after a keystroke: the marks in the source, and the one result whose tab is open. */
final class Analysis {
    private final Request request;
    private final JsonOutput out;
    private final ParsedSource source;
    private final boolean isBroken;
    private final Project modules = Project.forEditor(ModuleSource.NONE);

    Analysis(Request request, JsonOutput out) {
        this.request = request;
        this.out = out;
        source = ParsedSource.parse(request.code());
        isBroken = !source.syntaxErrors().isEmpty();
    }

    void write() {
        out.beginObject();
        writeColours(source);
        writeProblems("errors", source.syntaxErrors());
        writeProblems("findings", source.lint(modules, null, request.rules()));
        writeSteps();
        out.name("output").beginObject();
        writeOutput();
        out.endObject().endObject();
    }

    private void writeOutput() {
        if (request.view().equals("tree")) {
            writeTree();
        } else if (isBroken) {
            writeRefusal(source.syntaxErrors());
        } else if (request.view().equals("formatted")) {
            writeCode(source.format(request.format()));
        } else {
            ParsedSource.Desugared plain = source.desugar(modules, null, request.nested());
            if (plain.errors().isEmpty()) {
                writeCode(plain.text());
            } else {
                writeRefusal(plain.errors());
            }
        }
    }

    private void writeCode(String text) {
        out.name("kind").value("code").name("text").value(text);
        writeColours(text.equals(source.text()) ? source : ParsedSource.parse(text));
    }

    private void writeRefusal(List<Finding> reasons) {
        out.name("kind").value("refusal");
        writeProblems("reasons", reasons);
    }

    private void writeTree() {
        out.name("kind").value("tree").name("rows").beginArray();
        for (TreeRow row : source.treeRows()) {
            beginSpan(row.start(), row.end());
            out.name("depth").value(row.depth());
            out.name("kind").value(row.kind()).name("isLeaf").value(row.isLeaf());
            out.endObject();
        }
        out.endArray();
    }

    private void writeColours(ParsedSource code) {
        Map<String, List<Highlight>> kinds = new TreeMap<>();
        for (Highlight token : code.highlights()) {
            String kind = "controlFlow".equals(token.modifier()) ? "pipe" : token.type();
            kinds.computeIfAbsent(kind, unused -> new ArrayList<>()).add(token);
        }
        out.name("colours").beginObject();
        for (Map.Entry<String, List<Highlight>> kind : kinds.entrySet()) {
            out.name(kind.getKey()).beginArray();
            for (Highlight token : kind.getValue()) {
                out.value(token.start());
                out.value(token.end());
            }
            out.endArray();
        }
        out.endObject();
    }

    private void writeProblems(String name, List<Finding> problems) {
        out.name(name).beginArray();
        for (Finding problem : problems) {
            beginSpan(problem.start(), problem.end());
            out.name("rule").value(problem.rule());
            out.name("level").value(problem.level() == Level.ERROR ? "error" : "warning");
            out.name("message").value(problem.message());
            out.name("isFaded").value(RuleCatalogue.fades(problem));
            // A fix is checked by parsing its result, so none can be applied to broken code.
            Fix fix = isBroken ? null : problem.fix().orElse(null);
            if (fix == null) {
                out.name("fix").nullValue();
            } else {
                out.name("fix").beginObject();
                out.name("title").value(fix.title()).name("safe").value(fix.safe());
                out.endObject();
            }
            out.endObject();
        }
        out.endArray();
    }

    private void writeSteps() {
        out.name("steps").beginArray();
        for (Hints.Step step : source.hints(modules, null).steps()) {
            beginSpan(step.span().start(), step.span().end());
            out.name("operator").value(step.operator().start());
            out.name("parameter").value(step.parameter());
            out.name("call").value(step.call());
            out.name("type").value(step.type());
            out.endObject();
        }
        out.endArray();
    }

    private void beginSpan(int start, int end) {
        out.beginObject();
        out.name("start").value(start);
        out.name("end").value(end);
    }
}
