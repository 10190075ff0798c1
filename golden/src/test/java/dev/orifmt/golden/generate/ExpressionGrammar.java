package dev.orifmt.golden.generate;

import dev.orifmt.golden.generate.Program.Joint;

/** Generates expressions. Parentheses go wherever the grammar would otherwise read something else. */
final class ExpressionGrammar {
    private static final String[] OPERATORS = "+ - * / % div @ ** << >> < > <= >= == != & ^ | && || ??".split(" ", -1);
    private static final String[] ASSIGNMENTS = "= += -= *= /= %= **= @= &= |= ^= <<= >>= &&= ||=".split(" ", -1);
    private static final String[] LITERALS = {
        "0",
        "1_000",
        "0xFF",
        "2.5e-8",
        "30s",
        "true",
        "'c'",
        "b'\\x41'",
        "\"text\"",
        "\"日本語 🙂\"",
        "`plain`",
        "\"a string that takes up a good part of a line\"",
        "`{ n :>8.2f} {{x}} {`in {a |> f}`}`",
        "`two\n  lines {x}`"
    };

    private final Draft out;
    private final TypeGrammar types;

    ExpressionGrammar(Draft out, TypeGrammar types) {
        this.out = out;
        this.types = types;
    }

    void expression(int depth) {
        if (depth <= 0) {
            atom();
            return;
        }
        int less = depth - 1 - out.below(2);
        out.oneOf(
                () -> operand(depth),
                () -> operand(depth),
                () -> binary(less),
                () -> pipe(less),
                () -> lambda(less),
                () -> keywordForm(less),
                () -> keywordForm(less));
    }

    private void atom() {
        out.oneOf(
                out::name,
                out::name,
                () -> out.addWhole(LITERALS[out.below(LITERALS.length)]),
                () -> out.oneOf("self", "$LIMIT", "( )", "$construct < T : Eq > ( )"));
    }

    /** An expression for a place in which a brace, an arrow or {@code =} would end it. */
    void head(int depth) {
        out.separated("&&", 1, 2, () -> {
            out.name();
            suffixes(depth);
        });
    }

    private void binary(int depth) {
        operand(depth);
        for (int count = 1 + out.below(3); count > 0; count--) {
            out.oneOf(OPERATORS);
            out.maybe(out.oneIn(2) ? "-" : "! ~");
            // A name here could turn `a < b > (c)` into a generic call, or `@ f(x)` into a signature.
            out.oneOf(
                    () -> out.add("1"),
                    () -> parenthesized(depth),
                    () -> out.add("$LIMIT . size"),
                    () -> bracketed(depth));
        }
    }

    private void pipe(int depth) {
        operand(depth);
        for (int count = 1 + out.below(3); count > 0; count--) {
            out.add("|>");
            out.oneOf(out::name, () -> out.add(". trim"), () -> {
                out.add("(");
                lambda(depth);
                out.add(")");
            });
            suffixes(depth);
        }
        out.maybe("|>", () -> lambda(0));
    }

    private void operand(int depth) {
        int less = depth - 1 - out.below(2);
        if (depth <= 0) {
            atom();
            return;
        }
        out.oneOf(
                out::name, this::atom, () -> parenthesized(less), () -> bracketed(less), () -> bracketed(less), () -> {
                    out.oneOf(
                            "Some",
                            "Ok",
                            "recurse",
                            "spawn",
                            "Point . new",
                            "Box < int > . new",
                            "channel < T >",
                            "{ str : [ int ] } . from_iter",
                            "[ int , max 64 ]");
                    arguments(less);
                });
        suffixes(less);
    }

    private void suffixes(int depth) {
        for (int count = depth < 0 ? 0 : out.below(4); count > 0; count--) {
            out.oneOf(
                    () -> out.oneOf(". field", ". type", ". 0", "?", "[ # - 1 ]", "as int", "as ? [ T ]"),
                    () -> out.oneOf(". [ field ]", ". $rank", ". a_field_with_a_long_name . and_another_one"),
                    () -> arguments(depth),
                    () -> {
                        out.oneOf(". map", ". with_a_longer_name", ". get < 0 >");
                        arguments(depth);
                    },
                    () -> out.oneOf(
                            () -> {
                                out.add(". match");
                                out.list("()", 1, 2, () -> arm(depth - 1));
                            },
                            () -> {
                                out.add(". cast");
                                types.arguments(1);
                                out.add("( )");
                            },
                            () -> {
                                out.add("[");
                                expression(depth - 1);
                                out.add("]");
                            }));
        }
    }

    void arguments(int depth) {
        out.list("()", 0, 3, () -> {
            if (out.oneIn(8)) {
                out.add("pun :");
                return;
            }
            if (!out.oneIn(3)) {
                out.oneOf("key :", "with :", "a_long_parameter_name :", "...");
            } else if (out.oneIn(6)) {
                out.typeName();
                types.arguments(1);
                return;
            }
            expression(depth - 1);
        });
    }

    private void parenthesized(int depth) {
        out.tuple(() -> out.oneOf(
                () -> expression(depth),
                () -> expression(depth),
                () -> out.oneOf("0 .. n", "0 ..= n - 1 by 2", "1 ..", "1 .. by 2", "x as Meters", "break", "continue"),
                () -> out.oneOf(() -> let(depth), () -> assignment(depth))));
    }

    private void bracketed(int depth) {
        out.oneOf(
                () -> out.list("[]", 0, 12, this::atom),
                () -> out.list("[]", 1, 3, () -> {
                    out.maybe("...");
                    expression(depth);
                }),
                () -> out.list("{}", 0, 3, () -> {
                    out.oneOf("\"k\" :", "name :", "7 :", "if :", "[ key ] :", "...");
                    expression(depth);
                }),
                () -> {
                    out.oneOf("Point", "geo . Point", "$FieldMeta");
                    out.list(
                            "{}",
                            0,
                            3,
                            () -> out.oneOf(out::name, () -> {
                                out.oneOf("x :", "...");
                                expression(depth);
                            }));
                },
                () -> block(depth),
                () -> {
                    out.oneOf("try", "unsafe", "block:found");
                    block(depth);
                },
                () -> match(depth));
    }

    void block(int depth) {
        out.add("{");
        out.separated(
                ";",
                1,
                4,
                () -> out.oneOf(
                        () -> let(depth), () -> assignment(depth), () -> expression(depth), () -> expression(depth)));
        out.maybe(";");
        out.add("}");
    }

    private void let(int depth) {
        out.oneOf("let", "let", "let ?");
        types.pattern(out.below(3));
        out.maybe(":", () -> types.type(2));
        out.add("=");
        expression(depth);
    }

    private void assignment(int depth) {
        out.oneOf("total", "self . items [ 0 ]");
        out.oneOf(ASSIGNMENTS);
        expression(depth);
    }

    private void lambda(int depth) {
        out.oneOf("x ->", "_ ->", "( ) ->", "( a , b ) ->", "( a : int ) ->", "( a : int , b : [ T ] ) -> int =");
        body(depth);
    }

    private void body(int depth) {
        out.oneOf(() -> block(depth - 1), () -> match(depth - 1), () -> expression(depth), () -> expression(depth));
    }

    private void match(int depth) {
        out.add("match");
        head(depth - 1);
        out.list("{}", 0, 3, () -> arm(depth));
    }

    private void arm(int depth) {
        types.pattern(out.below(3));
        out.maybe("if", () -> head(depth - 1));
        out.add("->");
        expression(depth);
    }

    private void keywordForm(int depth) {
        out.oneOf(
                () -> conditional(depth),
                () -> conditional(depth),
                () -> forLoop(depth),
                () -> with(depth),
                () -> out.oneOf(
                        () -> {
                            out.oneOf("while", "while:outer");
                            head(depth);
                            out.add("do");
                            body(depth);
                        },
                        () -> {
                            out.oneOf("loop", "loop:outer");
                            block(depth);
                        },
                        () -> {
                            out.oneOf("break", "break:outer", "continue");
                            out.joinNext(Joint.SAME_LINE);
                            expression(depth);
                        },
                        () -> {
                            out.add("for ( over : items , match :");
                            arm(depth);
                            out.add(", default : 0 )");
                        },
                        () -> out.add("with ( acquire : open ( ) , use : f -> f )")));
    }

    private void conditional(int depth) {
        out.separated("else", 1, 3, () -> {
            out.oneOf("if", "if", "$ if");
            head(depth - 1);
            out.add("then");
            out.oneOf(() -> block(depth - 1), () -> operand(depth), () -> pipe(depth - 1), () -> {
                out.add("if ready then");
                out.oneOf(() -> block(depth - 1), this::atom);
                out.add("else");
                out.oneOf(() -> block(depth - 1), this::atom);
            });
        });
        out.maybe("else", () -> body(depth));
    }

    private void forLoop(int depth) {
        out.oneOf("for", "for:rows", "$ for");
        out.separated("for", 1, 2, () -> {
            out.oneOf("x", "_", "( k , $v )");
            out.add("in");
            out.oneOf(() -> operand(depth), () -> out.oneOf("0 ..", "0 .. n"));
            out.maybe("if", () -> head(depth - 1));
        });
        out.oneOf("do", "yield");
        body(depth);
    }

    private void with(int depth) {
        out.add("with");
        out.separated(",", 1, 2, () -> {
            out.oneOf("Http =", "FFI ( \"m\" ) =");
            out.oneOf(() -> operand(depth), () -> {
                out.oneOf("handler ( state : 0 )", "handler");
                out.list("{}", 1, 2, () -> {
                    out.add("next :");
                    lambda(depth - 1);
                });
            });
        });
        out.add("in");
        out.oneOf(() -> body(depth), () -> body(depth), () -> with(depth - 1));
    }
}
