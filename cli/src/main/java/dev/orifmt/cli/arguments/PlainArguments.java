package dev.orifmt.cli.arguments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A shortcut for what a hook runs: switches and paths. picocli would slow a run on one file noticeably. */
public final class PlainArguments {
    private PlainArguments() {}

    /** Takes the usage of a command whose operands are paths. Gives null for a line that needs the whole parser. */
    public static @Nullable Arguments parse(Usage usage, List<String> args) {
        Map<String, List<String>> switches = new HashMap<>();
        List<String> paths = new ArrayList<>();
        boolean onlyPathsFollow = false;
        for (String argument : args) {
            if (onlyPathsFollow || !argument.startsWith("-") || argument.equals("-")) {
                paths.add(argument);
            } else if (argument.equals("--")) {
                onlyPathsFollow = true;
            } else if (isSwitch(usage, argument)) {
                switches.put(argument, List.of());
            } else {
                return null;
            }
        }
        return new Arguments(switches, paths);
    }

    private static boolean isSwitch(Usage usage, String argument) {
        for (Flag flag : usage.flags()) {
            if (flag.valueLabel() == null && flag.name().equals(argument)) {
                return true;
            }
        }
        return false;
    }
}
