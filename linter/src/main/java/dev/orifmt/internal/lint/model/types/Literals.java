package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Tokens;
import java.util.Set;

/** The types that tokens have by their spelling. */
final class Literals {
    private static final Set<String> TIME_UNITS = Set.of("ns", "us", "ms", "s", "m", "h");
    private static final Set<String> SIZE_UNITS = Set.of("b", "kb", "mb", "gb", "tb");

    private Literals() {}

    /** Unknown for any expression but a literal or a template. */
    static KnownType typeOf(Expr expression, Tokens tokens) {
        if (expression instanceof Expr.Template) {
            return KnownType.STR;
        }
        if (!(expression instanceof Expr.Literal)) {
            return KnownType.UNKNOWN;
        }
        int token = expression.first();
        return switch (tokens.kind(token)) {
            case STRING -> KnownType.STR;
            case TRUE, FALSE -> KnownType.BOOL;
            case CHARACTER -> KnownType.builtIn(tokens.text(token).startsWith("b") ? "byte" : "char");
            case NUMBER -> isDigits(token, tokens) ? KnownType.INT : ofNumber(tokens.text(token));
            default -> KnownType.UNKNOWN;
        };
    }

    private static boolean isDigits(int token, Tokens tokens) {
        byte[] text = tokens.characters().bytes();
        int at = tokens.start(token);
        int end = tokens.end(token);
        while (at < end && text[at] >= '0' && text[at] <= '9') {
            at++;
        }
        return at == end;
    }

    private static KnownType ofNumber(String number) {
        int digits = number.length();
        while (Character.isLetter(number.charAt(digits - 1))) {
            digits--;
        }
        String unit = number.substring(digits);
        if (number.regionMatches(true, 0, "0x", 0, 2)) {
            return KnownType.INT;
        }
        if (TIME_UNITS.contains(unit) || SIZE_UNITS.contains(unit)) {
            return KnownType.builtIn(TIME_UNITS.contains(unit) ? "Duration" : "Size");
        }
        if (!unit.isEmpty()) {
            return KnownType.UNKNOWN;
        }
        boolean isFloat = number.contains(".") || number.contains("e") || number.contains("E");
        return isFloat ? KnownType.builtIn("float") : KnownType.INT;
    }
}
