package dev.orifmt.internal.lint.model.types;

/**
 * The functions and methods that Ori's compiler has without any Ori source, declared here in Ori.
 *
 * <p>The facts are those of the compiler's {@code ori_registry} and of its release of February 2026; where those leave a
 * closure's types open, they are the specification's. A method on which they disagree is left out, such as a list's
 * {@code pop} and {@code flatten} and every {@code into}. A parameter that they call differently is {@code _}.
 */
final class BuiltInDeclarations {
    static final String SOURCE = """
            @Some<T> (_: T) -> Option<T>;
            @Ok<T, E> (_: T) -> Result<T, E>;
            @Err<T, E> (_: E) -> Result<T, E>;
            @int<T: Number> (_: T) -> int;
            @float<T: Number> (_: T) -> float;
            @str (_) -> str;
            @byte<T: Number> (_: T) -> byte;
            @print (msg) -> void;
            @panic (msg) -> Never;

            trait Clone { @clone (self) -> Self }
            trait Comparable { @compare (self, other: Self) -> Ordering }
            trait Debug { @debug (self) -> str }
            trait Eq { @equals (self, other: Self) -> bool }
            trait Hashable { @hash (self) -> int }
            trait Printable { @to_str (self) -> str }

            extend str {
                @len (self) -> int
                @length (self) -> int
                @byte_len (self) -> int
                @is_empty (self) -> bool
                @contains (self, _: str) -> bool
                @starts_with (self, prefix: str) -> bool
                @ends_with (self, suffix: str) -> bool
                @trim (self) -> str
                @trim_start (self) -> str
                @trim_end (self) -> str
                @to_lowercase (self) -> str
                @to_uppercase (self) -> str
                @escape (self) -> str
                @concat (self, other: str) -> str
                @repeat (self, count: int) -> str
                @replace (self, pattern: str, replacement: str) -> str
                @slice (self, start: int, end: int) -> str
                @substring (self, start: int, end: int) -> str
                @pad_start (self, width: int, fill: str) -> str
                @pad_end (self, width: int, fill: str) -> str
                @split (self, sep: str) -> [str]
                @lines (self) -> [str]
                @chars (self) -> [char]
                @bytes (self) -> [byte]
                @as_bytes (self) -> [byte]
                @to_bytes (self) -> [byte]
                @iter (self) -> Iterator<char>
                @index_of (self, _: str) -> Option<int>
                @last_index_of (self, _: str) -> Option<int>
                @to_int (self) -> Option<int>
                @parse_int (self) -> Option<int>
                @to_float (self) -> Option<float>
                @parse_float (self) -> Option<float>
            }

            extend int {
                @abs (self) -> int
                @signum (self) -> int
                @min (self, _: int) -> int
                @max (self, _: int) -> int
                @pow (self, _: int) -> int
                @clamp (self, _: int, _: int) -> int
                @is_even (self) -> bool
                @is_odd (self) -> bool
                @is_negative (self) -> bool
                @is_positive (self) -> bool
                @is_zero (self) -> bool
                @to_float (self) -> float
            }

            extend float {
                @abs (self) -> float
                @signum (self) -> float
                @sqrt (self) -> float
                @cbrt (self) -> float
                @exp (self) -> float
                @ln (self) -> float
                @log2 (self) -> float
                @log10 (self) -> float
                @sin (self) -> float
                @cos (self) -> float
                @tan (self) -> float
                @asin (self) -> float
                @acos (self) -> float
                @atan (self) -> float
                @min (self, _: float) -> float
                @max (self, _: float) -> float
                @pow (self, _: float) -> float
                @atan2 (self, _: float) -> float
                @clamp (self, _: float, _: float) -> float
                @ceil (self) -> int
                @floor (self) -> int
                @round (self) -> int
                @trunc (self) -> int
                @to_int (self) -> int
                @is_finite (self) -> bool
                @is_infinite (self) -> bool
                @is_nan (self) -> bool
                @is_normal (self) -> bool
                @is_negative (self) -> bool
                @is_positive (self) -> bool
                @is_zero (self) -> bool
            }

            extend char {
                @is_alpha (self) -> bool
                @is_ascii (self) -> bool
                @is_digit (self) -> bool
                @is_lowercase (self) -> bool
                @is_uppercase (self) -> bool
                @is_whitespace (self) -> bool
                @to_lowercase (self) -> char
                @to_uppercase (self) -> char
                @to_int (self) -> int
            }

            extend Duration {
                @nanoseconds (self) -> int
                @microseconds (self) -> int
                @milliseconds (self) -> int
                @seconds (self) -> int
                @minutes (self) -> int
                @hours (self) -> int
            }

            extend<T> [T] {
                @len (self) -> int
                @length (self) -> int
                @count (self) -> int
                @is_empty (self) -> bool
                @contains (self, value: T) -> bool
                @first (self) -> Option<T>
                @last (self) -> Option<T>
                @get (self, _: int) -> Option<T>
                @push (self, _: T) -> [T]
                @prepend (self, _: T) -> [T]
                @append (self, other: [T]) -> [T]
                @concat (self, other: [T]) -> [T]
                @insert (self, index: int, value: T) -> [T]
                @set (self, index: int, value: T) -> [T]
                @remove (self, _: int) -> [T]
                @take (self, _: int) -> [T]
                @skip (self, _: int) -> [T]
                @drop (self, _: int) -> [T]
                @slice (self, start: int, end: int) -> [T]
                @reverse (self) -> [T]
                @sort (self) -> [T]
                @sort_stable (self) -> [T]
                @sorted (self) -> [T]
                @unique (self) -> [T]
                @enumerate (self) -> [(int, T)]
                @iter (self) -> Iterator<T>
                @join (self, _: str) -> str
                @map<U> (self, _: (T) -> U) -> [U]
                @filter (self, _: (T) -> bool) -> [T]
                @take_while (self, _: (T) -> bool) -> [T]
                @skip_while (self, _: (T) -> bool) -> [T]
                @find (self, _: (T) -> bool) -> Option<T>
                @any (self, _: (T) -> bool) -> bool
                @all (self, _: (T) -> bool) -> bool
                @fold<U> (self, initial: U, op: (U, T) -> U) -> U
            }

            extend<K, V> {K: V} {
                @len (self) -> int
                @length (self) -> int
                @is_empty (self) -> bool
                @contains (self, key: K) -> bool
                @contains_key (self, key: K) -> bool
                @get (self, key: K) -> Option<V>
                @insert (self, key: K, value: V) -> {K: V}
                @remove (self, key: K) -> {K: V}
                @merge (self, other: {K: V}) -> {K: V}
                @keys (self) -> [K]
                @values (self) -> [V]
                @entries (self) -> [(K, V)]
                @iter (self) -> Iterator<(K, V)>
            }

            extend<T> Set<T> {
                @len (self) -> int
                @length (self) -> int
                @is_empty (self) -> bool
                @contains (self, value: T) -> bool
                @insert (self, value: T) -> Set<T>
                @remove (self, value: T) -> Set<T>
                @union (self, other: Set<T>) -> Set<T>
                @intersection (self, other: Set<T>) -> Set<T>
                @difference (self, other: Set<T>) -> Set<T>
                @to_list (self) -> [T]
                @iter (self) -> Iterator<T>
            }

            extend<T> Range<T> {
                @len (self) -> int
                @count (self) -> int
                @is_empty (self) -> bool
                @contains (self, value: T) -> bool
                @step_by (self, step: int) -> Range<T>
                @collect (self) -> [T]
                @to_list (self) -> [T]
                @iter (self) -> Iterator<T>
                @fold<U> (self, initial: U, op: (U, T) -> U) -> U
            }

            extend<T> Iterator<T> {
                @next (self) -> (Option<T>, Iterator<T>)
                @next_back (self) -> (Option<T>, Iterator<T>)
                @map<U> (self, transform: (T) -> U) -> Iterator<U>
                @flat_map<U> (self, transform: (T) -> Iterator<U>) -> Iterator<U>
                @flatten<U> (self) -> Iterator<U>
                @filter (self, predicate: (T) -> bool) -> Iterator<T>
                @take (self, count: int) -> Iterator<T>
                @skip (self, count: int) -> Iterator<T>
                @chain (self, other) -> Iterator<T>
                @zip<U> (self, other: Iterator<U>) -> Iterator<(T, U)>
                @cycle (self) -> Iterator<T>
                @rev (self) -> Iterator<T>
                @enumerate (self) -> Iterator<(int, T)>
                @collect (self) -> [T]
                @count (self) -> int
                @join (self, _: str) -> str
                @last (self) -> Option<T>
                @find (self, predicate: (T) -> bool) -> Option<T>
                @rfind (self, predicate: (T) -> bool) -> Option<T>
                @any (self, predicate: (T) -> bool) -> bool
                @all (self, predicate: (T) -> bool) -> bool
                @fold<U> (self, initial: U, op: (U, T) -> U) -> U
                @rfold<U> (self, initial: U, op: (U, T) -> U) -> U
                @for_each<U> (self, f: (T) -> U) -> void
            }

            extend<T> Option<T> {
                @is_some (self) -> bool
                @is_none (self) -> bool
                @unwrap (self) -> T
                @expect (self, _: str) -> T
                @unwrap_or (self, default: T) -> T
                @ok_or<E> (self, _: E) -> Result<T, E>
                @or (self, other: Option<T>) -> Option<T>
                @or_else (self, _: () -> Option<T>) -> Option<T>
                @map<U> (self, _: (T) -> U) -> Option<U>
                @and_then<U> (self, _: (T) -> Option<U>) -> Option<U>
                @flat_map<U> (self, _: (T) -> Option<U>) -> Option<U>
                @filter (self, _: (T) -> bool) -> Option<T>
                @iter (self) -> Iterator<T>
            }

            extend<T, E> Result<T, E> {
                @is_ok (self) -> bool
                @is_err (self) -> bool
                @has_trace (self) -> bool
                @unwrap (self) -> T
                @unwrap_err (self) -> E
                @expect (self, _: str) -> T
                @expect_err (self, _: str) -> E
                @unwrap_or (self, default: T) -> T
                @ok (self) -> Option<T>
                @err (self) -> Option<E>
                @map<U> (self, _: (T) -> U) -> Result<U, E>
                @map_err<F> (self, _: (E) -> F) -> Result<T, F>
                @and_then<U> (self, _: (T) -> Result<U, E>) -> Result<U, E>
                @or_else<F> (self, _: (E) -> Result<T, F>) -> Result<T, F>
                @trace (self) -> str
            }
            """;

    private BuiltInDeclarations() {}
}
