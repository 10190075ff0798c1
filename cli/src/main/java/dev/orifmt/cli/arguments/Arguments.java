package dev.orifmt.cli.arguments;

import dev.orifmt.cli.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed command line. */
public final class Arguments {
    private final Map<String, List<String>> values;
    private final List<String> operands;

    /** Takes the values of each flag that was given, by the flag's name. */
    Arguments(Map<String, List<String>> values, List<String> operands) {
        this.values = values;
        this.operands = operands;
    }

    public static Arguments parse(Usage usage, List<String> args) throws UsageException {
        Arguments plain = parsePlain(usage, args);
        Arguments arguments = plain != null ? plain : Picocli.parse(usage, args);
        for (Flag flag : usage.flags()) {
            for (String value : arguments.values(flag)) {
                if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
                    throw badValue(flag, value, "one of " + String.join(", ", flag.choices()));
                }
            }
        }
        return arguments;
    }

    /**
     * Reads what hooks and editors send: paths, and flags spelled in full. Anything else gives null and is left to
     * picocli, whose start would otherwise be a third of a run on one file.
     */
    static @Nullable Arguments parsePlain(Usage usage, List<String> args) {
        Map<String, Flag> flags = new HashMap<>();
        for (Flag flag : usage.flags()) {
            flags.put(flag.name(), flag);
        }
        boolean takesPaths = usage.operands() != null && usage.operands().choices() == null;
        Arguments result = new Arguments(new HashMap<>(), new ArrayList<>());
        Iterator<String> rest = args.iterator();
        while (rest.hasNext()) {
            String arg = rest.next();
            if (takesPaths && arg.equals("--")) {
                while (rest.hasNext()) {
                    result.operands.add(rest.next());
                }
                break;
            }
            int equals = arg.indexOf('=');
            Flag flag = flags.get(equals < 0 ? arg : arg.substring(0, equals));
            if (flag == null) {
                if (!takesPaths || (arg.startsWith("-") && !arg.equals("-"))) {
                    return null;
                }
                result.operands.add(arg);
                continue;
            }
            List<String> values = new ArrayList<>(result.values(flag));
            result.values.put(flag.name(), values);
            if (flag.valueLabel() != null || equals >= 0) {
                String value = equals >= 0 ? arg.substring(equals + 1) : rest.hasNext() ? rest.next() : "";
                if (flag.valueLabel() == null || value.isEmpty() || value.startsWith("-")) {
                    return null;
                }
                values.add(value);
            }
        }
        return result;
    }

    public List<String> operands() {
        return operands;
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag.name());
    }

    /** Every value of a flag that may be repeated. */
    public List<String> values(Flag flag) {
        return values.getOrDefault(flag.name(), List.of());
    }

    /** The last value given. */
    public @Nullable String value(Flag flag) {
        List<String> all = values(flag);
        return all.isEmpty() ? null : all.get(all.size() - 1);
    }

    /** The flag's number, or 0 if it was not given. */
    public int positiveNumber(Flag flag) throws UsageException {
        String value = value(flag);
        int number = value == null ? 0 : Settings.positiveNumber(value);
        if (value != null && number == 0) {
            throw badValue(flag, value, "a positive number");
        }
        return number;
    }

    public void forbidTogether(Flag one, Flag other, String why) throws UsageException {
        if (has(one) && has(other)) {
            throw new UsageException(one.name() + " cannot be combined with " + other.name() + ": " + why);
        }
    }

    public static UsageException badValue(Flag flag, String value, String expected) {
        return new UsageException("bad value `" + value + "` for " + flag.name() + "; expected " + expected);
    }
}
