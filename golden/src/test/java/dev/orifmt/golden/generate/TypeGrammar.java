package dev.orifmt.golden.generate;

/** Generates types, generics and patterns. */
final class TypeGrammar {
    private final Draft out;

    TypeGrammar(Draft out) {
        this.out = out;
    }

    void type(int depth) {
        if (depth <= 0) {
            out.oneOf(
                    "int", "str", "void", "T", "Point", "Self", "Self . Item", "A :: B :: C", "( )", "[ $FieldMeta ]");
            return;
        }
        Runnable inner = () -> type(depth - 1 - out.below(2));
        out.oneOf(
                inner,
                () -> named(depth),
                () -> out.separated("+", 2, 3, () -> named(depth - 1)),
                () -> out.tuple(inner),
                () -> {
                    out.add("[");
                    inner.run();
                    out.maybe(", max", () -> out.oneOf("8", "N", "$N * 2"));
                    out.add("]");
                },
                () -> {
                    out.add("{");
                    out.oneOf("str", "int", "[ T ]");
                    out.add(":");
                    inner.run();
                    out.add("}");
                },
                () -> {
                    out.tuple(inner);
                    out.add("->");
                    inner.run();
                },
                () -> out.oneOf("impl Show", "impl Show + Eq", "[ impl Iterator where Item == int ]"));
    }

    void named(int depth) {
        out.maybe("std .");
        out.typeName();
        if (depth > 0) {
            arguments(depth - 1);
        }
    }

    void arguments(int depth) {
        out.list("<>", 1, 2, () -> {
            if (out.oneIn(4)) {
                out.oneOf(
                        "4", "$N * 2", "N + 1", "- 1", "true", "( $N + 1 ) * 2", "[ 3 , N ]", "[ N * 2 ]", "T . $rank");
            } else {
                type(depth);
            }
        });
    }

    void generics() {
        if (out.oneIn(4)) {
            out.list(
                    "<>",
                    1,
                    3,
                    () -> out.oneOf("T", "U : Eq + Into < int >", "V : Eq = int", "$N : int", "$M : int = 4"));
        }
    }

    void where() {
        out.add("where");
        out.separated(
                ",",
                1,
                2,
                () -> out.oneOf("T : Eq + Hash", "T . Item : Show", "Item == [ int ]", "N > 0 && N <= 9", "N == 3"));
        out.optional(",");
    }

    void pattern(int depth) {
        if (depth <= 0) {
            out.oneOf(
                    "_",
                    "x",
                    "$total",
                    "None",
                    "- 1",
                    "\"s\"",
                    "'c'",
                    "1 ..= 9",
                    "$LOW .. $HIGH",
                    "true",
                    "Color . Red");
            return;
        }
        Runnable inner = () -> pattern(depth - 1 - out.below(2));
        Runnable field = () -> {
            out.add("field :");
            inner.run();
        };
        out.oneOf(
                inner,
                () -> out.tuple(inner),
                () -> out.separated("|", 2, 3, inner),
                () -> out.oneOf(
                        "[ .. ]", "[ first , .. rest ]", "[ first .. $rest ]", "{ x , .. }", "n . match ( n > 0 )"),
                () -> out.list("[]", 0, 3, inner),
                () -> {
                    out.add("whole @");
                    inner.run();
                },
                () -> {
                    out.oneOf("Some", "Shape . Circle");
                    out.list("()", 1, 3, () -> out.oneOf(inner, field, () -> out.add("radius :")));
                },
                () -> {
                    out.maybe("Point");
                    out.list("{}", 0, 3, () -> out.oneOf(field, () -> out.oneOf("x", "$y")));
                });
    }
}
