package dev.orifmt.golden.bench;

import static dev.orifmt.golden.bench.Workspace.print;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints how long a running language server takes to answer, in a project of 2,000 files. */
public final class Typing {
    private static final int FILES = 2_000;
    private static final int FILES_IN_A_GROUP = 20;
    private static final int UNITS_IN_A_FILE = 4;
    private static final int UNITS_IN_THE_BUFFER = 20;
    private static final int QUICK_MILLIS = 20;
    private static final int SEARCH_MILLIS = 200;
    private static final int QUICK_RUNS_PER_ROUND = 40;
    private static final int SEARCHES_PER_ROUND = 4;
    private static final String IMPORTS = "use \"./common\" { clamp };\nuse \"./group0\" { shift0 };\n";
    private static final String LAST_LINE = "@typed (x: int) -> int = x |> clamp(to: 9) |> shift0";

    private final Workspace workspace;
    private final String text = IMPORTS + Programs.ordinary(UNITS_IN_THE_BUFFER);

    private Typing(Workspace workspace) {
        this.workspace = workspace;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Workspace.runAndExit(workspace -> new Typing(workspace).run());
    }

    private void run() throws IOException {
        writeProject();
        print("| Request | Median | 95th percentile | Server's CPU, mean | Target | |%n|---|---|---|---|---|---|");
        try (Editor editor = new Editor(workspace, text)) {
            row(editor, "Completion after `\\|>`", "completion", " |> ", null, QUICK_MILLIS);
            row(editor, "Hover", "hover", ";", "shift0", QUICK_MILLIS);
            row(editor, "Definition", "definition", ";", "shift0", QUICK_MILLIS);
            row(editor, "References, used in 20 files", "references", ";", "shift0", SEARCH_MILLIS);
            row(editor, "Rename, used in 20 files", "rename", ";", "shift0", SEARCH_MILLIS);
            row(editor, "References, used in every file", "references", ";", "clamp", SEARCH_MILLIS);
            row(editor, "Rename, used in every file", "rename", ";", "clamp", SEARCH_MILLIS);
        }
    }

    private void writeProject() throws IOException {
        workspace.write("ori.toml", "");
        workspace.write("common.ori", "pub @clamp (value: int, to: int) -> int = if value > to then to else value;\n");
        String rest = Programs.ordinary(UNITS_IN_A_FILE);
        for (int file = 0; file < FILES; file++) {
            int group = file / FILES_IN_A_GROUP;
            workspace.write("group" + group + ".ori", "pub @shift" + group + " (value: int) -> int = value + 1;\n");
            String uses =
                    (IMPORTS + LAST_LINE).replace("group0", "group" + group).replace("shift0", "shift" + group);
            workspace.write("folder" + group + "/file" + file + ".ori", uses.replace("./", "../") + ";\n" + rest);
        }
    }

    /**
     * Each request follows a change of the buffer, as it does while someone types. The first is not counted.
     *
     * @param word where the cursor is in the last line; null for its end
     */
    private void row(Editor editor, String title, String method, String ending, @Nullable String word, int target)
            throws IOException {
        String line = LAST_LINE + ending;
        Map<String, Object> params = Map.of(
                "position",
                        Map.of(
                                "line",
                                text.lines().count(),
                                "character",
                                word == null ? line.length() : line.indexOf(word)),
                "context", Map.of("includeDeclaration", true, "triggerKind", 1),
                "newName", "renamed");
        int runs = Workspace.rounds() * (target == QUICK_MILLIS ? QUICK_RUNS_PER_ROUND : SEARCHES_PER_ROUND);
        editor.changeAndAsk(text + line, "textDocument/" + method, params);
        double cpuBefore = editor.cpuMillis();
        Samples samples = new Samples();
        for (int run = 0; run < runs; run++) {
            samples.add(editor.changeAndAsk(text + line + "\n// " + run, "textDocument/" + method, params));
        }
        double slow = samples.percentile(95);
        print(
                "| %s | %.1f ms | %.1f ms | %.1f ms | under %d ms | %s |",
                title,
                samples.median(),
                slow,
                (editor.cpuMillis() - cpuBefore) / runs,
                target,
                workspace.verdict(slow < target));
    }
}
