package dev.orifmt.golden.mutants;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks the unbroken projects, then lints a copy for each mutant, all in one run. */
public final class Mutants {
    private record Ended(int exitCode, String output) {}

    private final Path scratch;
    private final String orifmt;
    private final List<String> lintOptions;

    private Mutants(Path scratch, String orifmt, List<String> lintOptions) {
        this.scratch = scratch;
        this.orifmt = orifmt;
        this.lintOptions = lintOptions;
    }

    /** Takes the folder of projects, an empty scratch folder, the program to run, and any options for it. */
    public static void main(String[] arguments) throws InterruptedException {
        List<String> options = List.of(arguments).subList(3, arguments.length);
        try {
            boolean passes = new Mutants(Path.of(arguments[1]), arguments[2], options).run(Path.of(arguments[0]));
            System.exit(passes ? 0 : 1);
        } catch (IOException e) {
            System.err.println("mutants: " + e.getMessage());
            System.exit(2);
        }
    }

    private boolean run(Path projectsFolder) throws IOException, InterruptedException {
        List<Project> projects = new ArrayList<>();
        try (Stream<Path> folders = Files.list(projectsFolder)) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                projects.add(Project.read(folder));
            }
        }
        Files.writeString(scratch.resolve(".editorconfig"), "root = true\n[*.ori]\nori_compiler = 2026-02\n");
        // A finding in an unbroken project would count for each of its mutants.
        if (!areSound(projects)) {
            return false;
        }
        Score score = score(projects);
        score.printMisses();
        return score.printTotals();
    }

    private boolean areSound(List<Project> projects) throws IOException, InterruptedException {
        Path unbroken = scratch.resolve("unbroken");
        for (Project project : projects) {
            project.copyTo(unbroken.resolve(project.name()));
        }
        List<JsonElement> findings = findings(unbroken, "--check");
        findings.forEach(finding -> System.out.println("In an unbroken project: " + finding));
        boolean sound = findings.isEmpty();
        String ori = System.getenv("ORI");
        if (ori != null) {
            for (Project project : projects) {
                String main =
                        unbroken.resolve(project.name()).resolve("main.ori").toString();
                Ended ended = finish(new ProcessBuilder(orifmt, "with-pipes", ori, "run", main));
                boolean matches = ended.equals(new Ended(0, project.output()));
                System.out.println(project.name()
                        + (matches ? " prints its output.txt." : " differs from its output.txt: " + ended));
                sound &= matches;
            }
        }
        return sound;
    }

    private Score score(List<Project> projects) throws IOException, InterruptedException {
        Path broken = scratch.resolve("broken");
        List<Mutant> mutants = new ArrayList<>();
        for (Project project : projects) {
            for (Mutant mutant : project.mutants()) {
                Path copy = broken.resolve(Integer.toString(mutants.size()));
                project.copyTo(copy);
                Files.writeString(copy.resolve(mutant.source().path()), mutant.text());
                mutants.add(mutant);
            }
        }
        Set<Path> reported = new HashSet<>();
        for (JsonElement finding : findings(broken, "lint")) {
            Path file = broken.resolve(finding.getAsJsonObject().get("path").getAsString());
            reported.add(broken.relativize(file.normalize()).getName(0));
        }
        Score score = new Score();
        for (int i = 0; i < mutants.size(); i++) {
            score.add(mutants.get(i), reported.contains(Path.of(Integer.toString(i))));
        }
        return score;
    }

    /** A mutant that does not parse gives exit code 2, and so stops the run: it must not count as found. */
    private List<JsonElement> findings(Path folder, String command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(orifmt, command, "--quiet", "--output-format", "json");
        builder.command().addAll(lintOptions);
        builder.command().add(folder.toString());
        // The linter knows more with Ori's library, and the score must be the same on every machine.
        builder.environment().remove("ORI_STDLIB");
        Ended ended = finish(builder);
        if (ended.exitCode() > 1 || ended.output().isBlank()) {
            throw new IOException(String.join(" ", builder.command()) + " exited with " + ended.exitCode());
        }
        return JsonParser.parseString(ended.output()).getAsJsonArray().asList();
    }

    private static Ended finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.redirectError(Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ended(process.waitFor(), output);
    }
}
