package dev.orifmt.playground;

import com.google.gson.stream.JsonReader;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleSettings;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;

/**
 * One question of the page.
 *
 * @param nested whether desugaring writes nested calls where that is safe
 * @param finding the index of the finding to fix
 * @param unsafe whether fixing all applies the unsafe fixes too
 * @param offset where the cursor is, for completions
 */
record Request(
        String ask,
        String code,
        FormatSettings format,
        RuleSettings rules,
        String view,
        boolean nested,
        int finding,
        boolean unsafe,
        int offset) {
    static Request read(String json) throws IOException {
        String ask = "";
        String code = "";
        int width = FormatSettings.DEFAULT.width();
        PipeLayout pipeLayout = FormatSettings.DEFAULT.pipeLayout();
        RuleSettings rules = RuleSettings.defaults();
        String view = "formatted";
        boolean nested = false;
        int finding = 0;
        boolean unsafe = false;
        int offset = 0;
        JsonReader in = new JsonReader(new StringReader(json));
        in.beginObject();
        while (in.hasNext()) {
            String field = in.nextName();
            switch (field) {
                case "ask" -> ask = in.nextString();
                case "code" -> code = in.nextString();
                case "width" -> width = in.nextInt();
                case "pipeLayout" -> pipeLayout = PipeLayout.valueOf(constant(in));
                case "rules" -> rules = readRules(in);
                case "view" -> view = in.nextString();
                case "nested" -> nested = in.nextBoolean();
                case "finding" -> finding = in.nextInt();
                case "unsafe" -> unsafe = in.nextBoolean();
                case "offset" -> offset = in.nextInt();
                default -> throw new IllegalArgumentException("a request has no field " + field);
            }
        }
        return new Request(
                ask, code, new FormatSettings(width, pipeLayout, null), rules, view, nested, finding, unsafe, offset);
    }

    /** A rule that is not named is off. */
    private static RuleSettings readRules(JsonReader in) throws IOException {
        RuleSettings rules = RuleSettings.defaults().select(List.of());
        in.beginObject();
        while (in.hasNext()) {
            rules = rules.withLevel(in.nextName(), Level.valueOf(constant(in)));
        }
        in.endObject();
        return rules;
    }

    private static String constant(JsonReader in) throws IOException {
        return in.nextString().toUpperCase(Locale.ROOT);
    }
}
