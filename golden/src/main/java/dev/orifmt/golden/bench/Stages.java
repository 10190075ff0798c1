package dev.orifmt.golden.bench;

import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.syntax.Lexer;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each stage on about 48 KB of generated code. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class Stages {
    private final SyntaxTree unformatted = Parser.parse(Programs.ordinary(80));
    private final String source = TreeFormatter.format(unformatted, Style.DEFAULT);
    private final SyntaxTree tree = Parser.parse(source);

    @Benchmark
    public Tokens lexer() {
        return Lexer.tokenize(source);
    }

    @Benchmark
    public SyntaxTree lexerAndParser() {
        return Parser.parse(source);
    }

    /** The output equals the input, so the guard has nothing to read. */
    @Benchmark
    public String layout() {
        return TreeFormatter.format(tree, Style.DEFAULT);
    }

    @Benchmark
    public String layoutAndGuard() {
        return TreeFormatter.format(unformatted, Style.DEFAULT);
    }

    @Benchmark
    public List<Finding> linter() {
        return new TreeLinter(ModuleSource.NONE).lint(tree, null, RuleSettings.defaults());
    }
}
