package dev.orifmt.golden.bench;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Valid Ori of a given size and shape. None of it is formatted, so the guard has to read every result. */
final class Programs {
    private static final String SCALE = "@scale (value:int, by:int) -> int = value*by;\n";
    private static final String UNIT = """

            type Order# = { id: int, lines: [(str, float)], note: Option<str> }

            // The total of an order, or why it has none.
            @total# (order: Order#, rate: float = 0.2) -> Result<float, str> = {
                let prices = order.lines.iter().filter(predicate: line -> line.1 > 0.0).map(transform: line -> line.1).collect();
                let weight = order.id |> scale(by: 3) |> (n -> n + #) |> scale(by: prices.len());
                let sum = 0.0;
                for price in prices do { sum = sum + price * (1.0 + rate) }; // tax included

                match order.note { Some(note) if weight > 100 -> Err(`order {order.id} is held: {note}`), _ -> if sum > 0.0 then Ok(sum) else Err("empty") }
            }
            """;

    private Programs() {}

    /** Types and functions, about 600 bytes for each unit. */
    static String ordinary(int units) {
        return SCALE + each(units, n -> UNIT.replace("#", Integer.toString(n)));
    }

    static String chain(int steps) {
        return SCALE + "@chain () -> int = 1" + each(steps, n -> " |> scale(by: " + n + ")") + ";\n";
    }

    static String comments(int count) {
        return "@list () -> [int] = [\n" + each(count / 2, n -> "// above " + n + "\n" + n + ", // beside\n") + "];\n";
    }

    static String findings(int count) {
        return SCALE + each(count, n -> "@f" + n + " (x: int) -> int = x |> (v -> scale(value: v, by: 2));\n");
    }

    static String methods(int count) {
        return "pub type Tool = { id: int }\nimpl Tool {\n"
                + each(count, n -> "@m" + n + " (self, by:int) -> int = by;\n") + "}\n";
    }

    static String sameMethodName(int types) {
        return each(types, n -> """
                type Shape# = { side: int }
                impl Shape# { @area (self, by:int) -> int = self.side * by; }
                @measure# (shape: Shape#) -> int = 2 |> shape.area;
                """.replace("#", Integer.toString(n)));
    }

    static String misspelledSteps(int count) {
        return each(count, n -> "@measure" + n + " (n:int) -> int = n |> maesure" + n + ";\n");
    }

    static String nestedLambdas(int functions, int depth) {
        String body = each(depth, n -> "apply(step: v" + n + " -> ") + "v0" + ")".repeat(depth);
        return each(functions, n -> "@f" + n + "() -> int = " + body + ";\n");
    }

    private static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }
}
