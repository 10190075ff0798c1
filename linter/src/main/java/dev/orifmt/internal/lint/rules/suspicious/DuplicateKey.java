package dev.orifmt.internal.lint.rules.suspicious;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public final class DuplicateKey extends DeclarationRule {
    public DuplicateKey() {
        super("duplicate-key", RuleGroup.RECOMMENDED, Level.WARNING, TokenKind.OPEN_BRACE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A map literal has the same key twice.", """
                The map keeps only one of the two values. The rule compares keys that are written out: strings, \
                numbers, characters, booleans and plain names.""", """
                None. Only you know which entry is wrong.""", """
                pub @ports () -> {str: int} = { "http": 80, "http": 443 }
                """, """
                pub @ports () -> {str: int} = { "http": 80, "https": 443 }
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Expr.MapLiteral map : model.all(Expr.MapLiteral.class)) {
            if (map.entries().size() > 1) {
                checkEntries(model, map, reporter);
            }
        }
    }

    private static void checkEntries(Model model, Expr.MapLiteral map, Reporter reporter) {
        Set<String> seen = new HashSet<>();
        for (Part.Entry entry : map.entries()) {
            String key = keyOf(entry, model.tokens());
            if (key != null && !seen.add(key)) {
                int end = entry.key() == null ? entry.name() + 1 : entry.key().end();
                reporter.report(
                        model.tree().start(entry),
                        model.tokens().end(end - 1),
                        "this map already has the key " + Excerpt.of(model.tokens(), entry.first(), end),
                        null);
            }
        }
    }

    /** Null unless it is written out. A name stays apart from a string, since older compilers read it as a variable. */
    private static @Nullable String keyOf(Part.Entry entry, Tokens tokens) {
        if (entry.name() != Tokens.NONE) {
            return tokens.text(entry.name());
        }
        Expr key = entry.key() instanceof Expr.ListLiteral computed
                        && computed.elements().size() == 1
                ? computed.elements().get(0)
                : entry.key();
        String sign = "";
        if (key instanceof Expr.Prefix signed && signed.end() == signed.first() + 2) {
            sign = tokens.text(signed.first());
            key = signed.operand();
        }
        if (!(key instanceof Expr.Literal)) {
            return null;
        }
        String text = tokens.text(key.first());
        return sign + (tokens.kind(key.first()) == TokenKind.NUMBER ? inDecimal(text.replace("_", "")) : text);
    }

    private static String inDecimal(String number) {
        int radix = number.startsWith("0x") ? 16 : number.startsWith("0b") ? 2 : 10;
        try {
            return radix == 10 ? number : Long.toString(Long.parseLong(number.substring(2), radix));
        } catch (NumberFormatException sizeOrTooLarge) {
            return number;
        }
    }
}
