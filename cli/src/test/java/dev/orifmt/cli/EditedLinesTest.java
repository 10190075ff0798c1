package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases where git's own diff would choose other lines than those that were edited. */
class EditedLinesTest extends GitTest {
    private static final String OLD = "@old()->int={\n  1+1\n}\n";
    private static final String TYPED = "@added()->int={\n  1+1\n}\n";
    private static final String FORMATTED = "@added () -> int = {\n    1 + 1\n}\n";

    private void assertEdit(String before, String edited, String result) throws IOException, InterruptedException {
        write("a.ori", before);
        commit();
        write("a.ori", edited);
        assertOneRunGives("a.ori", result);
    }

    private void assertOneRunGives(String name, String result) throws IOException {
        assertThat(run("--check", "--changed-since", "HEAD", name).out()).contains("error[format]");
        assertThat(run("--changed-since", "HEAD", name).exit()).isZero();
        assertThat(read(name)).isEqualTo(result);
        assertThat(run("--check", "--changed-since", "HEAD", name).exit()).isZero();
    }

    @Test
    void anImportOutOfOrderMovesIntoPlace() throws IOException, InterruptedException {
        String imports = "use b { b };\nuse c { c };\n";
        String added = "use a { a };\n";
        assertEdit(imports + "\n" + TIDY, imports + added + "\n" + TIDY, added + imports + "\n" + TIDY);
        assertEdit(imports + "\n" + OLD, imports + added + "\n" + OLD, added + imports + "\n" + OLD);
    }

    @Test
    void aDeletionLeavesAFormattedFileFormatted() throws IOException, InterruptedException {
        String after = "\n$B = 2;\n";
        assertEdit(TIDY + "\n" + FORMATTED + after, TIDY + "\n" + after, TIDY + after);
    }

    @Test
    void aDeletionLeavesAFormattedPageFormatted() throws IOException, InterruptedException {
        write("a.md", "```ori\n" + TIDY + "\n" + FORMATTED + "```\n");
        commit();
        write("a.md", "```ori\n" + TIDY + "\n```\n");
        assertOneRunGives("a.md", "```ori\n" + TIDY + "```\n");
    }

    @Test
    void aSmallRenamedFileStaysRenamedWhenItIsFormatted() throws IOException, InterruptedException {
        write("a.ori", "$A=1\n" + TYPED);
        commit();
        gitDoes("mv", "a.ori", "b.ori");
        write("b.ori", "$A=1\n" + TYPED.replace("()", "(n:int)"));
        assertOneRunGives("b.ori", "$A=1\n" + FORMATTED.replace("()", "(n: int)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aLineThatOnlyGainedItsNewlineDoesNotCount(String ending) throws IOException, InterruptedException {
        assertEdit(
                OLD.strip().replace("\n", ending),
                (OLD + "\n" + TYPED).replace("\n", ending),
                (OLD + "\n" + FORMATTED).replace("\n", ending));
    }

    @Test
    void aNewDeclarationTakesNoLineFromAnOldOne() throws IOException, InterruptedException {
        gitDoes("config", "diff.indentHeuristic", "false");
        gitDoes("config", "diff.suppressBlankEmpty", "true");
        String head = "$A=1\n\n#inline\n";
        for (String gap : List.of("\n", "")) {
            assertEdit(head + OLD, head + TYPED + gap + "#inline\n" + OLD, head + FORMATTED + gap + "#inline\n" + OLD);
        }
        String longer = OLD.replace("1+1", "1+1;\n  f();");
        assertEdit(OLD.replace("1+1", "1+1;"), longer + "\n" + TYPED, longer + "\n" + FORMATTED);
    }

    @Test
    void aLongInsertionTakesNoLineFromTheCodeBelowIt() throws IOException, InterruptedException {
        assertEdit(many(OLD), many(TYPED) + many(OLD), many(FORMATTED) + many(OLD));
    }

    private static String many(String function) {
        return IntStream.range(0, 300)
                .mapToObj(number -> function.replaceFirst("@\\w+", "$0" + number) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aMergeOfThreeBranchesCountsNoLineOfAnyOfThem() throws IOException, InterruptedException {
        String text = "$A=1\n//\n//\n$B=2\n//\n//\n$C=3\n//\n//\n$D=4\n";
        write("a.ori", text);
        commit();
        for (String digit : List.of("1", "2", "3")) {
            gitDoes("checkout", "-q", "-b", "side" + digit, "main");
            write("a.ori", text.replace(digit, digit + "0"));
            commit();
        }
        gitDoes("merge", "--no-commit", "side1", "side2");
        assertThat(run("--check", "--changed-since", "HEAD").exit()).isZero();
        String merged = read("a.ori");
        write("a.ori", merged.replace("4", "40"));
        assertOneRunGives("a.ori", merged.replace("$D=4", "$D = 40;"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sed /local/d", "sed s/local/hidden/"})
    void linesThatAFilterDropsOrAltersDoNotCount(String filter) throws IOException, InterruptedException {
        assumeUnix();
        write(".gitattributes", "*.ori filter=private\n");
        gitDoes("config", "filter.private.clean", filter);
        String text = "//local\n$KEY=0 //local\n$A=1\n$B=2\n$C=3\n";
        assertEdit(text, text.replace("2", "20"), text.replace("$B=2", "$B = 20;"));
    }

    @Test
    void aNewFenceTakesNoLineFromAnOldOne() throws IOException, InterruptedException {
        String old = "```ori\n1+1\n```\n";
        write("a.md", "Text\n" + old);
        commit();
        write("a.md", "Text\n```ori\n2+2\n```\n" + old);
        assertOneRunGives("a.md", "Text\n```ori\n2 + 2\n```\n" + old);
    }
}
