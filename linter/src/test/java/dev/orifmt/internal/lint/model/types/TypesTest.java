package dev.orifmt.internal.lint.model.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.names.Modules;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.ModuleSource;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case gives the type that flows into the step {@code seen}. Without that step, the case is its head. */
class TypesTest {
    private static final String DECLARATIONS = """
            extension "./words" { str.words, str.lines };
            let $LIMIT = 2.5;
            type Box<T> = { item: T, open: (T) -> bool }
            impl<T> Box<T> {
                @new (item: T) -> Self = todo();
                @swap<U> (self, change: (T) -> U) -> Box<U> = todo();
            }
            type Tree<T>: Clone = Nil | Fork(left: Tree<T>, value: T);
            #derive(Debug)
            type Vector = { x: float }
            impl Vector: Mul<float> { type Output = Vector; @multiply (self, rhs: float) -> Self.Output = self; }
            impl Vector { @add (self, rhs: Vector) -> int = 0; }
            impl Vector: Index<int, float> { @index (self, key: int) -> float = 0.0; }
            impl Vector: Iterator { @next (self) -> (Option<float>, Self) = todo(); }
            trait Source<T> { @read (self) -> Option<T>; @again (self) -> Self = self; }
            trait Port: Source<byte> { @number () -> int }
            impl<T> Box<T>: Source<[T]> { @read (self) -> Option<[T]> = None; }
            extend<T> [T] { @second (self) -> Option<T> = None; @last (self) -> T = self[0]; }
            extend Printable { @escape (self) -> int = 0; }
            @pair<A, B> (one: A, other: B) -> (A, B) = (one, other);
            @empty<T> () -> [T] = [];
            @apply<A, B> (action: (A) -> B, value: A) -> B = action(value);
            @parse (text: str) -> Result<int, Error> = Ok(1);
            @probe<P: Port, Q> (n: int, s: str, ns: [int], ages: {str: int}, box: Box<str>, tree: Tree<int>,
                v: Vector, p: P, q: Q, any: Source<int> + Debug, letters: impl Iterator where Item == char)
                -> void uses Port where Q: Source<P> =
            """;

    private static final ModuleSource WORDS = new ModuleSource() {
        @Override
        public Optional<String> findInLibrary(String importer, List<String> candidates) {
            return Optional.empty();
        }

        @Override
        public Optional<String> findBeside(String importer, List<String> candidates) {
            return Optional.of("words.ori");
        }

        @Override
        public Optional<String> read(String location) {
            return Optional.of("pub extend str { @words (self) -> Set<str> = todo(); }");
        }
    };

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            0xFFb                                      => int
            1e9                                        => float
            0.5ms * 2                                  => Duration
            (0.5ms).seconds()                          => int
            0b                                         => Size
            (b'c', 'c', `{n}`, ())                     => (byte, char, str, void)
            $LIMIT                                     => float
            [None, Some(1), ...[]]                     => [Option<int>]
            [1, "one"]                                 => [_]
            { "a": [], ...{ [s]: ns } }                => {str: [int]}
            0..n                                       => Range<int>
            -n * 2 + 1                                 => int
            n * other()                                => _
            other() < n                                => bool
            ages[s] ?? 0                               => int
            ages[s] ?? ages[s]                         => _
            v * 2.0                                    => Vector
            v + v                                      => _
            (ns[# - 1], ages[s], s[0], v[0])           => (int, Option<int>, str, float)
            (n, s).1                                   => str
            s as? int                                  => Option<int>
            (if n > 0 then panic(msg: s) else Err(s))  => Result<_, str>
            (if n > 0 then 1)                          => _
            { let (a, [b, ..c]) = (n, [s]); (a, b, c) } => (int, str, [str])
            try { let $a = parse(text: s); a |> seen } => int
            try { let $a = s; a |> seen }              => str
            """)
    void literalsAndOperators(String code, String type) {
        assertThat(flowing(code)).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            s |> parse                                      => Result<int, Error>
            s |> parse? |> pair(one: s)                     => (str, int)
            s |> .split(sep: s) |> .first()? |> .chars()    => [char]
            n |> (a -> [a]) |> (b -> b[0] > 0)              => bool
            s |> (t -> parse(text: t)?)                     => _
            n |> str as? float                              => Option<float>
            n |> pair(one: _)                               => _
            empty()                                         => [_]
            empty<str>()                                    => [str]
            apply(action: a -> [a], value: s)               => [str]
            s |> apply(action: a -> a |> seen)              => str
            ns.map(transform: str)                          => [str]
            ns.iter().map(a -> (a, s)).enumerate().collect() => [(int, (int, str))]
            ns.fold(initial: s, op: (text, a) -> (text, a) |> seen) => (str, int)
            parse(text: s).map_err(e -> s).ok()             => Option<int>
            ns.iter().flat_map(a -> s.iter())               => Iterator<char>
            1; @next () -> (str) -> int = a -> a |> seen    => str
            other(a -> a |> seen)                           => _
            { let $f: (str) -> int = a -> a |> seen; }      => str
            { let $f = a -> n; f }                          => (_) -> int
            """)
    void callsAndLambdas(String code, String type) {
        assertThat(flowing(code)).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            box.item                                        => str
            Box.new(item: n).swap(change: a -> [a])         => Box<[int]>
            Box { item: n, open: a -> a |> seen }           => int
            box.again().read()                              => Option<[str]>
            (Nil, Tree.Fork(left: Nil, value: s))           => (Tree<_>, Tree<str>)
            (tree.clone(), v.debug(), v.clone())            => (Tree<int>, str, _)
            (p.again(), p.read(), P.number())               => (P, Option<byte>, int)
            q.read()                                        => Option<P>
            (any.read(), any.debug())                       => (Option<int>, str)
            (Port.number(), Port.read())                    => (int, Option<byte>)
            Source.read()                                   => _
            letters.last()                                  => Option<char>
            (ns.second(), s.words())                        => (Option<int>, Set<str>)
            (ns.last(), s.lines(), s.escape(), ns.pop())    => (_, _, _, _)
            """)
    void members(String code, String type) {
        assertThat(flowing(code)).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            (for (name, age) in ages for c in name yield (c, age))   => [(char, int)]
            (for x in v yield x)                                     => [float]
            (for a in Some(n) yield a)                               => _
            match parse(text: s) { Ok(a) -> [a], Err(_) -> [] }      => [int]
            parse(text: s).match(Err(e) -> e |> seen)                => Error
            match tree { Fork(l, a) -> (l, a) }                      => (Tree<int>, int)
            match tree { all @ Fork(value:) -> (all, value) }        => (Tree<int>, int)
            match box { Box { item: "" | text } -> text }            => str
            match ages[s] { None -> None }                           => _
            (with Port = p in n)                                     => int
            ($for field in ns yield field |> seen)                   => _
            ($if true then n else n)                                 => _
            box.[item]                                               => _
            """)
    void loopsAndPatterns(String code, String type) {
        assertThat(flowing(code)).isEqualTo(type);
    }

    @Test
    void aTypeFlowsThroughAnyNumberOfStepsAndLets() {
        assertThat(flowing("s" + " |> .chars() |> .debug()".repeat(10_000))).isEqualTo("str");
        assertThat(flowing("{ " + "let $n = n + 1; ".repeat(10_000) + "n }")).isEqualTo("int");
    }

    @Test
    void aTypeThatDoublesWithEachStepStaysSmall() {
        String twice = "@twice<T> (it: T) -> (T, T) = (it, it);";
        assertThat(flowing("n" + " |> twice".repeat(1000) + " |> seen;" + twice))
                .startsWith("(")
                .hasSizeLessThan(400);
    }

    @Test
    void theBuiltInDeclarationsParse() {
        assertThat(Parser.parse(BuiltInDeclarations.SOURCE).errors()).isEmpty();
    }

    private static String flowing(String code) {
        SyntaxTree tree = Parser.parse(DECLARATIONS + code + (code.contains("seen") ? "" : " |> seen"));
        assertThat(tree.errors()).isEmpty();
        Model model = new SourceFile(tree, "main.ori", new Modules(WORDS)).model();
        Step seen = model.steps().stream()
                .filter(step -> tree.text(step.expression()).equals("seen"))
                .findFirst()
                .orElseThrow();
        return seen.input().toString();
    }
}
