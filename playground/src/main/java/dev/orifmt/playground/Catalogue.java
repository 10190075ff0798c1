package dev.orifmt.playground;

import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleInfo;
import dev.orifmt.linter.RuleSettings;
import java.util.Locale;

/** The settings that the libraries offer, with their defaults. The page makes its controls from them. */
final class Catalogue {
    private Catalogue() {}

    static void write(JsonOutput out) {
        out.beginObject();
        out.name("width").value(FormatSettings.DEFAULT.width());
        out.name("pipeLayout").value(word(FormatSettings.DEFAULT.pipeLayout()));
        out.name("pipeLayouts").beginArray();
        for (PipeLayout layout : PipeLayout.values()) {
            out.value(word(layout));
        }
        out.endArray();
        out.name("rules").beginArray();
        for (RuleInfo rule : RuleInfo.all()) {
            out.beginObject();
            out.name("name").value(rule.name());
            out.name("level").value(word(rule.defaultLevel()));
            out.name("group").value(rule.group().selector());
            out.name("summary").value(rule.summary());
            out.name("details").value(rule.details());
            out.name("fix").value(rule.fix());
            out.endObject();
        }
        out.endArray();
        out.name("groups").beginArray();
        for (RuleGroup group : RuleGroup.values()) {
            writeGroup(group, out);
        }
        out.endArray().endObject();
    }

    private static void writeGroup(RuleGroup group, JsonOutput out) {
        RuleSettings settings = RuleSettings.of(group);
        out.beginObject().name("name").value(group.selector());
        out.name("rules").beginObject();
        for (RuleInfo rule : RuleInfo.all()) {
            out.name(rule.name()).value(word(settings.level(rule.name())));
        }
        out.endObject().endObject();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
