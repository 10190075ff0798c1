package dev.orifmt.golden.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.facade.Navigation;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Leaves a line of a working project unfinished, as it is while someone types it, and asks what an editor asks. */
class BrokenCodePropertiesTest {
    private static final int TRIES = Integer.getInteger("tries", 150);

    @ParameterizedTest
    @MethodSource("dev.orifmt.golden.editor.WorkingProject#all")
    void anUnfinishedLineBringsNoFindingAndBreaksNoQuery(WorkingProject project) {
        Random die = new Random(20);
        List<String> findings = project.findings();
        List<String> locations = List.copyOf(project.texts().keySet());
        int broken = 0;
        for (int i = 0; i < TRIES; i++) {
            String location = locations.get(die.nextInt(locations.size()));
            String text = project.text(location);
            int cursor = die.nextInt(text.length());
            WorkingProject typed = project.with(
                    Map.of(location, text.substring(0, cursor) + text.substring(text.indexOf('\n', cursor))));
            ask(typed, location, cursor);
            if (!typed.parse(location).syntaxErrors().isEmpty()) {
                broken++;
                assertThat(typed.findings())
                        .as("%s, cut behind %s", location, text.substring(Math.max(0, cursor - 80), cursor))
                        .isSubsetOf(findings);
            }
        }
        assertThat(broken).isGreaterThan(TRIES / 4);
    }

    private static void ask(WorkingProject typed, String location, int cursor) {
        ParsedSource source = typed.parse(location);
        Project modules = Project.forEditor(typed);
        assertThat(source.completions(modules, location, cursor))
                .allMatch(offer -> offer.start() <= cursor
                        && cursor <= offer.end()
                        && !offer.label().isEmpty());
        assertThat(source.hints(modules, location).steps())
                .allMatch(step -> step.span().start() <= step.span().end());
        assertThat(source.highlights()).allMatch(token -> token.start() < token.end());
        Navigation navigation = source.navigation(modules, location);
        assertThat(navigation.symbols())
                .allMatch(symbol -> symbol.start() <= symbol.nameStart() && symbol.nameEnd() <= symbol.end());
        navigation
                .call(cursor)
                .ifPresent(call ->
                        assertThat(call.active()).isLessThan(call.parameters().size()));
        navigation.describe(cursor).ifPresent(found -> assertThat(found.start()).isLessThan(found.end()));
        assertThat(navigation.references(cursor, true)).allMatch(place -> place.start() < place.end());
    }
}
