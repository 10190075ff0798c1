package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A compiler's command line, and which of its words name the sources. All others are the program's own. */
final class CompilerLine {
    private static final Set<String> COMPILER_NAMES = Set.of("ori", "oric");
    private static final Set<String> VERBS =
            Set.of("run", "test", "check", "watch", "build", "parse", "lex", "fmt", "emit-scip", "emit-aims-state");
    // Their value is the next word. The compiler's other flags take a value only behind a `=`.
    private static final Set<String> VALUE_FLAGS = Set.of("-o", "--output", "--out-dir", "--filter", "--format");
    private static final Set<String> UNSEARCHED = Set.of("target", "node_modules", "__pycache__");

    private final Path workingFolder;
    private final List<String> words;
    // The files, as the compiler will reach them, for each word that names sources.
    private final Map<Integer, List<Path>> sources = new TreeMap<>();
    private String verb = "";

    CompilerLine(List<String> command, Path workingFolder) throws FileProblem {
        this.workingFolder = workingFolder;
        words = new ArrayList<>(command);
        int afterVerb = 0;
        int operands = 0;
        for (int i = 1; i < words.size() && !belongsToProgram(words.get(i)); i++) {
            String word = words.get(i);
            if (word.startsWith("-") || VALUE_FLAGS.contains(words.get(i - 1))) {
                continue;
            }
            // A project may well have a folder named `test` or `build`.
            if (verb.isEmpty() && sources.isEmpty() && VERBS.contains(word)) {
                verb = word;
                afterVerb = i + 1;
            } else {
                operands += verb.isEmpty() ? 0 : 1;
                // The compiler takes a file of any name as its verb's first operand.
                addSources(i, operands == 1 && afterVerb == 2 && isOri());
            }
        }
        if (verb.equals("test") && operands == 0 && namesCompilerBefore(afterVerb)) {
            // The compiler would search the working folder, which holds the originals.
            words.add(afterVerb, ".");
            addSources(afterVerb, false);
        }
    }

    /** Whether the command keeps running, and reads its sources again when they change. */
    boolean watches() {
        return verb.equals("watch") && !sources.isEmpty();
    }

    List<String> words() {
        return words;
    }

    boolean namesSources(int word) {
        return sources.containsKey(word);
    }

    List<Path> files() {
        return sources.values().stream().flatMap(List::stream).toList();
    }

    private boolean belongsToProgram(String word) {
        // `ori main.ori` is short for `ori run main.ori`.
        boolean runs = verb.isEmpty() ? isOri() : verb.equals("run");
        return !sources.isEmpty() && (runs || word.equals("--"));
    }

    private boolean isOri() {
        return words.get(0).matches("(.*[/\\\\])?ori(\\.exe)?");
    }

    /** True for {@code time ori test} and {@code ./ori-dev test}, and false for {@code make test}. */
    private boolean namesCompilerBefore(int end) {
        return words.subList(0, end).stream()
                .map(word -> word.substring(Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1))
                .flatMap(name -> Stream.of(name.split("[-_.]", -1)))
                .anyMatch(COMPILER_NAMES::contains);
    }

    private void addSources(int word, boolean takesAnyName) throws FileProblem {
        Path path = FileNames.resolveIfValid(workingFolder, words.get(word)).orElse(null);
        if (path == null || words.get(word).isEmpty()) {
            return;
        }
        if (Files.isDirectory(path)) {
            List<Path> files = search(path);
            if (!verb.isEmpty() || !files.isEmpty()) {
                sources.put(word, files);
            }
        } else if ((takesAnyName || words.get(word).toLowerCase(Locale.ROOT).endsWith(".ori"))
                && Files.isRegularFile(path)) {
            sources.put(word, List.of(path));
        }
    }

    /** Searches as the compiler does: through links, past what cannot be read, and with no regard for ignore files. */
    private static List<Path> search(Path folder) throws FileProblem {
        List<Path> files = new ArrayList<>();
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                boolean skips = !path.equals(folder) && (name(path).startsWith(".") || UNSEARCHED.contains(name(path)));
                return skips ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()
                        && name(path).endsWith(".ori")
                        && !name(path).startsWith(".")) {
                    files.add(path);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        } catch (IOException e) {
            throw FileProblem.cannot("read the folder", e).in(folder);
        }
        return files;
    }

    private static String name(Path path) {
        return FileNames.text(path.getFileName());
    }
}
