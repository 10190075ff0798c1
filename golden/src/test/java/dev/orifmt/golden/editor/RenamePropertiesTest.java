package dev.orifmt.golden.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.facade.Navigation;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import dev.orifmt.internal.facade.Refusal;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.syntax.Parser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Renames each name that the working projects declare, starting from one of its uses that a seeded die picks. */
class RenamePropertiesTest {
    private static final String SUFFIX = "0";

    @ParameterizedTest
    @MethodSource("dev.orifmt.golden.editor.WorkingProject#all")
    void aRenamedProjectIsTheSameButForTheName(WorkingProject project) {
        Random die = new Random(20);
        List<String> findings = project.findings();
        Map<String, String> desugared = desugared(project);
        List<String> refusals = new ArrayList<>();
        long unresolved = unresolved(project);
        int renamed = 0;
        for (String location : project.texts().keySet()) {
            for (int offset : declarationsIn(project, location)) {
                List<Navigation.Place> uses = navigation(project, location).references(offset, true);
                Navigation.Place start = uses.get(die.nextInt(uses.size()));
                String name = start.text().substring(start.start(), start.end());
                try {
                    WorkingProject result = renamed(project, start, name + SUFFIX);
                    String what = name + " in " + start.location();
                    assertThat(result.findings()).as(what).hasSameSizeAs(findings);
                    desugared(result)
                            .forEach((file, text) -> assertThat(plain(text, name))
                                    .as(what)
                                    .isEqualTo(plain(desugared.getOrDefault(file, ""), name)));
                    assertThat(unresolved(result)).as(what).isEqualTo(unresolved);
                    renamed++;
                } catch (Refusal refusal) {
                    refusals.add(refusal.getMessage());
                }
            }
        }
        assertThat(renamed).isGreaterThan(100);
        assertThat(refusals).containsExactly("not renamed, since the program starts at `main`");
    }

    private static Navigation navigation(WorkingProject project, String location) {
        return project.parse(location).navigation(Project.forEditor(project), location);
    }

    private static WorkingProject renamed(WorkingProject project, Navigation.Place start, String newName) {
        List<Navigation.Replacement> edits =
                navigation(project, Objects.requireNonNull(start.location())).rename(start.start(), newName);
        assertThat(edits).isNotEmpty();
        Map<String, String> texts = new HashMap<>();
        for (int i = edits.size() - 1; i >= 0; i--) {
            Navigation.Place place = edits.get(i).place();
            String text = texts.getOrDefault(place.location(), place.text());
            texts.put(
                    place.location(),
                    text.substring(0, place.start()) + edits.get(i).text() + text.substring(place.end()));
        }
        return project.with(texts);
    }

    private static SourceFile file(WorkingProject project, String location) {
        return new TreeLinter(project).file(Parser.parse(project.text(location)), location);
    }

    private static List<Integer> declarationsIn(WorkingProject project, String location) {
        SourceFile file = file(project, location);
        return file.model().occurrences().all().stream()
                .filter(Occurrence::isDeclaration)
                .map(occurrence -> file.tokens().start(occurrence.token()))
                .toList();
    }

    /** A use that was left behind would be one more name without a declaration. */
    private static long unresolved(WorkingProject project) {
        TreeLinter linter = new TreeLinter(project);
        return project.texts().entrySet().stream()
                .flatMap(file ->
                        linter.file(Parser.parse(file.getValue()), file.getKey()).model().occurrences().all().stream())
                .filter(occurrence -> occurrence.definition() == null)
                .count();
    }

    private static Map<String, String> desugared(WorkingProject project) {
        Project modules = new Project(project);
        Map<String, String> texts = new HashMap<>();
        for (String location : project.texts().keySet()) {
            ParsedSource source = project.parse(location);
            assertThat(source.syntaxErrors()).isEmpty();
            ParsedSource.Desugared result = source.desugar(modules, location, false);
            assertThat(result.errors()).isEmpty();
            texts.put(location, result.text());
        }
        return texts;
    }

    /** With the old name back, and the puns of that name in their short form. */
    private static String plain(String text, String name) {
        return text.replace(name + SUFFIX, name)
                .replace(name + ": " + name, name)
                .replace(name + ":", name);
    }
}
