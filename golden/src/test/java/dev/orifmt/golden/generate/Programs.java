package dev.orifmt.golden.generate;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Generates valid files that cover the whole grammar. They parse, but need not type-check. */
public final class Programs {
    /** {@code -Dorifmt.seed=N} gives other programs than the usual ones. */
    public static final long SEED = Long.getLong("orifmt.seed", 0);

    private final Draft out;
    private final TypeGrammar types;
    private final ExpressionGrammar expressions;

    private Programs(Random random) {
        out = new Draft(random);
        types = new TypeGrammar(out);
        expressions = new ExpressionGrammar(out, types);
    }

    public static Arbitrary<Program> any() {
        return Arbitraries.randomValue(random -> generate(random.nextLong() ^ SEED));
    }

    public static Program generate(long seed) {
        return new Programs(new Random(seed)).file();
    }

    private Program file() {
        if (out.oneIn(8)) {
            out.add("#! target ( os : \"linux\" )");
        }
        for (int count = out.oneIn(3) ? out.below(5) : 0; count > 0; count--) {
            importDeclaration();
        }
        for (int count = 1 + out.below(3); count > 0; count--) {
            prefix();
            out.oneOf(
                    this::function,
                    this::function,
                    this::function,
                    this::constant,
                    this::typeDefinition,
                    this::container,
                    this::foreign);
            out.optional(";");
        }
        return out.finish();
    }

    private void prefix() {
        while (out.oneIn(6)) {
            out.oneOf(
                    "# inline", "# derive ( Eq , Clone )", "# [ skip ( reason : \"slow\" , on : [ \"a\" , \"b\" ] ) ]");
        }
        out.maybe("pub");
    }

    private void importDeclaration() {
        prefix();
        if (out.oneIn(5)) {
            out.oneOf("extension std . iter", "extension \"./more\"");
            out.list("{}", 1, 3, () -> out.oneOf("Iterator . sum", "Iterator . count", "List . type"));
        } else {
            out.oneOf("use std . io", "use std . text . case", "use app", "use \"./local\"", "use \"../up\"");
            out.oneOf(
                    () -> out.maybe("as m"),
                    () -> out.list(
                            "{}",
                            0,
                            6,
                            () -> out.oneOf(
                                    "trim",
                                    "Builder",
                                    "$MAX",
                                    ":: hidden",
                                    "Log without def",
                                    "a_long_name as short")));
        }
        out.optional(";");
    }

    private void constant() {
        out.oneOf("let $LIMIT", "$LIMIT");
        out.maybe(":", () -> types.type(2));
        out.add("=");
        expressions.expression(out.below(4));
    }

    private void function() {
        if (out.oneIn(6)) {
            out.oneOf("@check tests _", "@check tests @one tests @two", "$square");
        } else {
            out.oneOf("@run", "@a_function_with_a_long_name");
            types.generics();
        }
        signature();
        out.add("=");
        out.oneOf(() -> expressions.block(out.below(4)), () -> expressions.expression(out.below(5)));
    }

    private void signature() {
        out.list("()", 0, 3, () -> {
            out.oneOf(() -> out.add("self"), out::name, out::name, () -> types.pattern(1));
            out.maybe(out.oneIn(4) ? ": ..." : ":", () -> types.type(2));
            out.maybe("=", () -> expressions.expression(1));
        });
        out.add("->");
        types.type(2);
        while (out.oneIn(4)) {
            out.oneOf(
                    types::where,
                    () -> out.add("uses Http , FFI ( \"m\" )"),
                    () -> out.add("if n > 0 && ready ( )"),
                    () -> {
                        out.oneOf("pre (", "post ( r ->");
                        expressions.head(1);
                        out.maybe("| \"why\"");
                        out.add(")");
                    });
        }
    }

    private void typeDefinition() {
        out.add("type");
        out.typeName();
        types.generics();
        out.maybe(":", () -> {
            out.separated(",", 1, 3, () -> out.oneOf("Eq", "Into < int >", "Shaped ( $rank = $len ( S ) )"));
            out.optional(",");
        });
        if (out.oneIn(6)) {
            types.where();
        }
        out.add("=");
        out.oneOf(() -> fields("{}"), () -> types.type(2), () -> out.add("| Only"), () -> {
            out.optional("|");
            out.separated("|", 2, 4, () -> {
                out.typeName();
                if (out.oneIn(2)) {
                    fields("()");
                }
            });
        });
    }

    private void fields(String brackets) {
        out.list(brackets, 0, 4, () -> {
            out.name();
            out.add(out.oneIn(8) ? ": owned" : ":");
            types.type(1);
        });
    }

    private void container() {
        out.oneOf(
                "trait Shape",
                "trait Shape < T > : Eq + Show",
                "impl Point",
                "impl < T > Box < T > : Show",
                "impl Show for Point",
                "def impl Log",
                "extend < T > [ T ]");
        if (out.oneIn(6)) {
            types.where();
        }
        out.add("{");
        for (int count = out.below(4); count > 0; count--) {
            prefix();
            out.oneOf(
                    this::function,
                    () -> out.oneOf("type Item", "type Item : Eq = int", "$rank : int", "$rank : int = 2 ; type Next"),
                    () -> {
                        out.add("@area");
                        signature();
                        // On one line, the `@` after a clause's expression would be a product.
                        out.add("; type Next");
                    });
            out.optional(";");
        }
        out.add("}");
    }

    private void foreign() {
        if (out.oneIn(3)) {
            out.add("capset Net = Http , Dns");
            return;
        }
        out.oneOf("extern \"c\" {", "extern \"c\" from \"m\" # error ( errno ) {");
        for (int count = out.below(3); count > 0; count--) {
            out.add("@open");
            out.list(
                    "()",
                    0,
                    3,
                    () -> out.oneOf("path : str", "db : out owned CPtr", "mut buffer : borrowed [ byte ]", "..."));
            out.oneOf(
                    "-> c_int",
                    "-> owned CPtr # free ( close ) as \"fopen\"",
                    "-> void as \"f\" # error ( none )",
                    "-> int where N > 31 , T : Eq");
            out.optional(";");
        }
        out.add("}");
    }
}
