package dev.orifmt.golden.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.Formatter;
import dev.orifmt.linter.Linter;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds today's public API against the classes that each release had, which {@code golden/releases} keeps. */
class CompatibilityTest {
    private static final Path RELEASES = Path.of("releases");
    private static final Path FIRST_RELEASE = RELEASES.resolve("api-0.1.0.jar");
    private static final Path SECOND_RELEASE = RELEASES.resolve("api-0.1.0-2f97ae8.jar");

    @Test
    void nothingThatWasReleasedIsRemovedOrChanged(@TempDir Path scratch) throws IOException, URISyntaxException {
        List<Path> today = todaysJars(scratch);
        try (Stream<Path> releases = Files.list(RELEASES)) {
            assertThat(releases)
                    .isNotEmpty()
                    .allSatisfy(release ->
                            assertThat(brokenTypes(List.of(release), today)).isEmpty());
        }
    }

    @Test
    void aRemovalIsNoticed(@TempDir Path scratch) throws URISyntaxException {
        assertThat(brokenTypes(todaysJars(scratch), List.of(FIRST_RELEASE)))
                .contains("dev.orifmt.formatter.Formatter", "dev.orifmt.linter.RuleInfo");
    }

    @Test
    void aProgramCompiledAgainstTheFirstReleaseLinksAndRuns(@TempDir Path classes)
            throws IOException, ReflectiveOperationException {
        assertThat(outputOf(FirstClient.class, FIRST_RELEASE, classes)).isEqualTo("""
                $A = 1 |> f |> g;
                1:6 false
                WARNING OFF
                forwarding-closure ERROR true @f (text: str) -> str = text |> .trim();
                pipe-ambiguous []
                """);
    }

    @Test
    void aProgramCompiledAgainstTheSecondReleaseLinksAndRuns(@TempDir Path classes)
            throws IOException, ReflectiveOperationException {
        assertThat(outputOf(SecondClient.class, SECOND_RELEASE, classes)).isEqualTo("""
                4 8 2\s
                $A=1;
                $B = 2;
                question-on-result ERROR true false
                @half (n: int) -> int = n / 2; @f () -> int = half(n: 8);
                """);
    }

    /** Compiles a client against a release, and runs it on today's libraries. */
    private static Object outputOf(Class<?> client, Path release, Path classes)
            throws IOException, ReflectiveOperationException {
        String source = "src/test/java/" + client.getName().replace('.', '/') + ".java";
        run("javac", "-proc:none", "-cp", release.toString(), "-d", classes.toString(), source);
        URL[] path = {classes.toUri().toURL(), locationOf(Formatter.class), locationOf(Linter.class)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Object program = loader.loadClass(client.getName()).getConstructor().newInstance();
            return ((Supplier<?>) program).get();
        }
    }

    /** The public types whose users would no longer compile or link. */
    private static List<String> brokenTypes(List<Path> before, List<Path> after) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        // A release's private classes may name internal ones, which its jar here leaves out.
        options.getIgnoreMissingClasses()
                .setIgnoreMissingClassRegularExpression(List.of(Pattern.compile("dev\\.orifmt\\.internal\\..*")));
        return new JarArchiveComparator(options)
                .compare(archives(before), archives(after)).stream()
                        .filter(type -> !type.getFullyQualifiedName().startsWith("dev.orifmt.internal."))
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(JApiClass::getFullyQualifiedName)
                        .toList();
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "n/a")).toList();
    }

    /** Before the build's {@code package} phase a module is a folder, and japicmp reads only jars. */
    private static List<Path> todaysJars(Path scratch) throws URISyntaxException {
        List<Path> jars = new ArrayList<>();
        for (Class<?> type : List.of(Formatter.class, Linter.class)) {
            Path module = Path.of(locationOf(type).toURI());
            if (Files.isDirectory(module)) {
                Path jar = scratch.resolve(type.getSimpleName() + ".jar");
                run("jar", "cf", jar.toString(), "-C", module.toString(), ".");
                jars.add(jar);
            } else {
                jars.add(module);
            }
        }
        return jars;
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private static void run(String tool, String... args) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
                .as(tool)
                .isZero();
    }
}
