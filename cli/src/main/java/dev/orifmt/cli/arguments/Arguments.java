package dev.orifmt.cli.arguments;

import dev.orifmt.cli.settings.Settings;
import java.util.HashSet;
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

    public List<String> operands() {
        return operands;
    }

    public Arguments withoutOperands() {
        return new Arguments(values, List.of());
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

    /** The value of a flag that cannot be overridden, since whoever repeats it wants each value to count. */
    public @Nullable String onlyValue(Flag flag) throws UsageException {
        if (new HashSet<>(values(flag)).size() > 1) {
            throw new UsageException(flag.name() + " takes one value, but got " + String.join(" and ", values(flag)));
        }
        return value(flag);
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
