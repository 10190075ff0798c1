package dev.orifmt.golden.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.golden.evaluate.Samples.Sample;
import dev.orifmt.golden.generate.Program;
import dev.orifmt.golden.generate.Programs;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.Linter;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** The linter's two promises: correct code has no error, and code without an error can be desugared. */
class FindingsAreTrueTest {
    private static final List<String> STRAY_WORDS =
            List.of("x", "sub", "double", "nothing", "len", "Ok", "1", "_", "self");

    private final Linter linter = new Linter(RuleSettings.of(RuleGroup.RECOMMENDED), ModuleSource.NONE);

    @Provide
    Arbitrary<Sample> samples() {
        return Samples.any();
    }

    @Provide
    Arbitrary<Program> programs() {
        return Programs.any();
    }

    @Property(seed = "20261224", tries = 400)
    void aCorrectProgramHasNoError(@ForAll("samples") Sample sample) {
        Statistics.collect(sample.isPlain());
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 30));
        if (sample.isPlain()) {
            assertThat(errorsIn(sample.source())).as(sample.source()).isEmpty();
        }
    }

    @Property(seed = "20261224", tries = 400)
    void aProgramWithOneWrongWordInAStepIsReportedOrDesugars(@ForAll("samples") Sample sample, @ForAll long seed) {
        String source = withStrayWord(sample.source(), new SplittableRandom(seed));
        Statistics.collect(assertThatEachRefusalIsReported(source));
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 20));
    }

    @Property(seed = "20261224", tries = 400)
    void eachStepOfAnyGrammarIsReportedOrDesugars(@ForAll("programs") Program program) {
        Statistics.collect(assertThatEachRefusalIsReported(program.commented(30, false)));
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 5));
    }

    /** Whether any step was refused. */
    private boolean assertThatEachRefusalIsReported(String source) {
        List<Finding> refusals = linter.desugar(source, "main.ori", false).findings();
        List<Finding> errors = refusals.isEmpty() ? List.of() : errorsIn(source);
        for (Finding refusal : refusals) {
            assertThat(errors)
                    .as(
                            "an error for `%s` (%s) in:%n%s",
                            source.substring(refusal.start(), refusal.end()), refusal.message(), source)
                    .anyMatch(error -> refusal.start() <= error.start() && error.end() <= refusal.end());
        }
        return !refusals.isEmpty();
    }

    private List<Finding> errorsIn(String source) {
        return linter.lint(source, "main.ori").findings().stream()
                .filter(finding -> finding.level() == Level.ERROR)
                .toList();
    }

    private static String withStrayWord(String source, SplittableRandom random) {
        Tokens tokens = Parser.parse(source).tokens();
        int[] names = IntStream.range(1, tokens.count())
                .filter(token -> tokens.kind(token - 1) == TokenKind.PIPE && tokens.kind(token) == TokenKind.NAME)
                .toArray();
        if (names.length == 0) {
            return source;
        }
        int token = names[random.nextInt(names.length)];
        return source.substring(0, tokens.start(token))
                + STRAY_WORDS.get(random.nextInt(STRAY_WORDS.size()))
                + source.substring(tokens.end(token));
    }
}
