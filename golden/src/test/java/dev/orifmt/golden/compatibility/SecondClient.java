package dev.orifmt.golden.compatibility;

import dev.orifmt.formatter.FormatOptions;
import dev.orifmt.formatter.Formatter;
import dev.orifmt.formatter.LineRange;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.linter.Linter;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleInfo;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import java.util.function.Supplier;

/** A program that uses what commit 2f97ae8 added to the API. It must never need a change. */
public final class SecondClient implements Supplier<String> {
    @Override
    public String get() {
        StringBuilder out = new StringBuilder();
        for (PipeLayout layout : List.of(PipeLayout.STANDALONE, PipeLayout.ALWAYS, PipeLayout.FIT)) {
            FormatOptions options = FormatOptions.defaults().withPipeLayout(layout);
            out.append(Formatter.format("$A=[1|>f|>g];$B=1|>f|>g;", options)
                            .text()
                            .lines()
                            .count() + " ");
        }
        List<LineRange> second = List.of(new LineRange(2, 2));
        out.append("\n"
                + Formatter.formatLines("$A=1;\n$B=2;\n", FormatOptions.defaults(), second)
                        .text());

        RuleInfo rule = RuleInfo.named("question-on-result");
        boolean listed = RuleInfo.all().stream().anyMatch(each -> each.name().equals("pipe-method-not-called"));
        List<String> texts = List.of(rule.summary(), rule.details(), rule.fix(), rule.badExample(), rule.goodExample());
        out.append(rule.name() + " " + rule.defaultLevel() + " " + listed + " " + texts.contains("") + "\n");

        Linter linter = new Linter(RuleSettings.defaults(), ModuleSource.NONE);
        String source = "@half (n: int) -> int = n / 2; @f () -> int = 8 |> half;\n";
        return out.append(linter.desugar(source, "main.ori", true).text()).toString();
    }
}
