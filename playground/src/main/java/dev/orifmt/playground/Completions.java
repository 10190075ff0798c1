package dev.orifmt.playground;

import dev.orifmt.internal.facade.Completion;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import dev.orifmt.linter.ModuleSource;

/** What can be typed at the cursor, best first. */
final class Completions {
    private Completions() {}

    static void write(Request request, JsonOutput out) {
        Project project = Project.forEditor(ModuleSource.NONE);
        out.beginArray();
        for (Completion completion : ParsedSource.parse(request.code()).completions(project, null, request.offset())) {
            out.beginObject();
            out.name("start").value(completion.start());
            out.name("label").value(completion.label());
            out.name("detail").value(completion.detail());
            out.name("snippet").value(completion.snippet());
            out.endObject();
        }
        out.endArray();
    }
}
