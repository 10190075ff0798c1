package dev.orifmt.golden.bench;

import static dev.orifmt.golden.bench.Workspace.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;

/** Prints what ten times the input costs {@code orifmt --check}, and how soon input far past a limit is refused. */
public final class Scaling {
    private static final int FACTOR = 10;
    private static final int MOST_GROWTH = 12;
    private static final int LIMIT_MEBIBYTES = 64;
    private static final int LIMIT_LEVELS = 500;

    private interface Shape {
        void write(String folder, int size) throws IOException;
    }

    private final Workspace workspace;
    private final int rounds = Workspace.rounds();

    private Scaling(Workspace workspace) {
        this.workspace = workspace;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Workspace.runAndExit(workspace -> new Scaling(workspace).run());
    }

    private void run() throws IOException, InterruptedException {
        workspace.write("tiny.ori", "@f () -> int = 1;\n");
        print("| Input | Time | Ratio | Ratio, less a tiny file's time | Peak resident memory | Ratio | At most 12 |");
        print("|---|---|---|---|---|---|---|");
        growth("files", 2_000, this::manyFiles);
        growth("files searched for `unused-private`", 2_000, this::privateFunctions);
        growth("files that import one module, with five methods for each file", 200, this::oneLargeModule);
        growth("modules in a chain of `pub use`", 1_000, this::chainOfReexports);
        growth("types with the same method name", 3_000, oneFile(Programs::sameMethodName));
        growth("misspelled steps among as many functions", 2_000, oneFile(Programs::misspelledSteps));
        growth("functions in one file", 3_000, oneFile(Programs::ordinary));
        growth("steps in a chain", 30_000, oneFile(Programs::chain));
        growth("comments", 100_000, oneFile(Programs::comments));
        growth("findings in one file", 5_000, oneFile(Programs::findings));
        growth("nested lambdas in each of 300 functions", 20, oneFile(depth -> Programs.nestedLambdas(300, depth)));

        print("%n| Refused under a 256 MiB heap | Command | Time | Within 2 s |%n|---|---|---|---|");
        int levels = FACTOR * LIMIT_LEVELS;
        refusal(FACTOR * LIMIT_MEBIBYTES + " MiB", oversized(), LIMIT_MEBIBYTES + " MiB");
        Path brackets = workspace.write("deep.ori", "@f () -> int = " + "[".repeat(levels) + "]".repeat(levels) + ";");
        refusal(levels + " nested lists", brackets, LIMIT_LEVELS + " levels");
        Path lambdas = workspace.write("deep.ori", Programs.nestedLambdas(1, levels));
        refusal(levels + " nested lambdas", lambdas, LIMIT_LEVELS + " levels");
    }

    private void growth(String what, int size, Shape shape) throws IOException, InterruptedException {
        Command tiny = workspace.orifmt("--check", "tiny.ori").withMemory();
        Command small = check(what, size, shape);
        Command large = check(what, FACTOR * size, shape);
        Command.measure(rounds, List.of(tiny, small, large));
        double time = large.millis() / small.millis();
        double memory = large.mebibytes() / small.mebibytes();
        print(
                "| %,d to %,d %s | %.0f to %.0f ms | %.1f | %.1f | %.0f to %.0f MiB | %.1f | %s |",
                size,
                FACTOR * size,
                what,
                small.millis(),
                large.millis(),
                time,
                (large.millis() - tiny.millis()) / (small.millis() - tiny.millis()),
                small.mebibytes(),
                large.mebibytes(),
                memory,
                workspace.verdict(time <= MOST_GROWTH && memory <= MOST_GROWTH));
    }

    private Command check(String what, int size, Shape shape) throws IOException {
        String folder = size + " " + what;
        shape.write(folder, size);
        return workspace.orifmt("--check", folder).exiting(1).withMemory();
    }

    private void manyFiles(String folder, int count) throws IOException {
        String text = Programs.ordinary(3);
        for (int n = 0; n < count; n++) {
            workspace.write(folder + "/" + n / 100 + "/" + n + ".ori", text);
        }
    }

    /** Every module has the same private names. Its test uses one of them, and nothing uses the other. */
    private void privateFunctions(String folder, int count) throws IOException {
        workspace.write(folder + "/ori.toml", "");
        workspace.write(folder + "/.editorconfig", "[*.ori]\nori_lint_unused-private = warning\n");
        for (int n = 0; n < count / 2; n++) {
            String parent = folder + "/" + n / 100;
            workspace.write(parent + "/" + n + ".ori", "@tested () -> int = 1;\n\n@spare () -> int = 2;\n");
            workspace.write(
                    parent + "/_test/" + n + ".test.ori",
                    "use \"../" + n + "\" { tested };\n\n@check tests @tested () -> void = ();\n");
        }
    }

    private void oneLargeModule(String folder, int count) throws IOException {
        workspace.write(folder + "/large.ori", Programs.methods(5 * count));
        for (int n = 0; n < count; n++) {
            String code = "use \"../large\" { Tool };\n@f (tool:Tool) -> int = tool |> .m" + n + "(by: 1);\n";
            workspace.write(folder + "/" + n / 100 + "/" + n + ".ori", code);
        }
    }

    /** Each module passes on the function of the next one, and calls it. */
    private void chainOfReexports(String folder, int count) throws IOException {
        for (int n = 0; n < count; n++) {
            String code = "pub use \"./" + (n + 1) + "\" { scale };\n@f (n:int) -> int = n |> scale(by: 2);\n";
            workspace.write(folder + "/" + n + ".ori", code);
        }
        workspace.write(folder + "/" + count + ".ori", "pub " + Programs.ordinary(0));
    }

    private Shape oneFile(IntFunction<String> program) {
        return (folder, size) -> workspace.write(folder + "/main.ori", program.apply(size));
    }

    private Path oversized() throws IOException {
        String mebibyte = ("//" + " ".repeat(61) + "\n").repeat(1 << 14);
        Path file = workspace.write("large.ori", "");
        for (int n = 0; n < FACTOR * LIMIT_MEBIBYTES; n++) {
            Files.writeString(file, mebibyte, StandardOpenOption.APPEND);
        }
        return file;
    }

    private void refusal(String what, Path file, String message) throws IOException, InterruptedException {
        for (String tool : List.of("--check", "lint", "desugar", "--stdin")) {
            Command command = tool.equals("--stdin")
                    ? workspace.orifmt(tool).reading(file)
                    : workspace.orifmt(tool, file.toString());
            Command.measure(rounds, List.of(command.refusingInASmallHeap(message)));
            print(
                    "| %s | `%s` | %.0f ms | %s |",
                    what, tool, command.millis(), workspace.verdict(command.millis() < 2000));
        }
    }
}
