package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Intrinsics;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * The names that some release of Ori provides without an import: those of its specification, of its compiler of February
 * 2026 and of the later ones. A name that is listed in error only costs a finding, so the lists are generous.
 */
public final class ProvidedNames {
    private static final List<String> FUNCTIONS = words("""
            Some Ok Err str int float byte bool char print panic todo unreachable dbg compile_error drop_early
            len is_empty is_some is_none is_ok is_err compare min max repeat hash_combine thread_id is_cancelled
            assert assert_eq assert_ne assert_some assert_none assert_ok assert_err assert_panics assert_panics_with
            """);

    private static final Set<String> OTHER_VALUES = Set.copyOf(words("""
            recurse parallel spawn timeout cache catch nursery run try handler embed has_embed
            channel channel_in channel_out channel_all duration size ordering construct construct_partial
            target_os target_arch target_family debug release
            None Less Equal Greater Left Center Right Plus Minus Space Binary Octal Hex HexUpper Exp ExpUpper Fixed Percent
            CancelRemaining CollectAll FailFast Timeout SiblingFailed NurseryExited ExplicitCancel ResourceExhausted
            Struct Enum Primitive Tuple Function Trait
            """));

    private static final Set<String> TYPES = Set.copyOf(words("""
            Never never Duration Size Ordering Option Result Error Range Set List Map Channel Chan TraceEntry PanicInfo
            FormatSpec Alignment Sign FormatType CancellationError CancellationReason Nursery NurseryErrorMode
            Producer Consumer CloneableProducer CloneableConsumer TypeInfo TypeKind FieldInfo VariantInfo Unknown
            FieldMeta VariantMeta CPtr JsValue JsPromise c_char c_short c_int c_long c_longlong c_float c_double c_size
            Eq Comparable Hashable Printable Formattable Debug Clone Default Traceable Len IsEmpty Sendable Drop Value
            Iterator DoubleEndedIterator Iterable Collect Index Into As TryAs Reflect
            Add Sub Mul Div FloorDiv Rem Pow MatMul Neg Not BitNot BitAnd BitOr BitXor Shl Shr
            Async Suspend Unsafe Http FileSystem Cache Clock Random Logger Env Crypto Print Intrinsics FFI
            """));

    // From derives, blanket impls and the interpreter.
    private static final Set<String> METHODS_OF_ANY_TYPE = Set.copyOf(words("""
            clone debug to_str to_string format eq equals compare cmp hash default into as try_as drop print println match
            """));

    // The methods behind operators, loops, templates, conversions and the prelude's functions.
    private static final Set<String> IMPLICIT_METHODS = Set.copyOf(words("""
            add subtract multiply divide floor_divide remainder power matrix_multiply negate not
            bit_not bit_and bit_or bit_xor shift_left shift_right index updated
            eq equals compare hash clone default drop to_str debug format into try_as len is_empty
            iter next next_back from_iter
            """));

    private static final Set<String> METHODS_OF_OPTION = Set.copyOf(words("""
            and_then expect filter flat_map is_none is_some iter map ok_or or or_else unwrap unwrap_or
            """));

    private static final Set<String> METHODS_OF_RESULT = Set.copyOf(words("""
            and_then context err expect expect_err has_trace is_err is_ok map map_err ok or_else trace trace_entries unwrap
            unwrap_err unwrap_or with_trace
            """));

    // Those that have no declaration among the built-in ones, since releases differ on them. One list serves all types.
    private static final Set<String> METHODS_OF_OTHER_BUILT_INS = Set.copyOf(words("""
            abs add as_bytes as_micros as_millis as_nanos as_seconds bit_and bit_not bit_or bit_xor byte bytes capacity chunk
            collect div divide f filter flat_map flatten floor_div floor_divide for_each gigabytes group_by index is_alnum
            is_alpha is_alphabetic is_alphanumeric is_ascii is_ascii_alpha is_ascii_alphabetic is_ascii_alphanumeric
            is_ascii_control is_ascii_digit is_ascii_hex_digit is_ascii_lowercase is_ascii_punctuation is_ascii_uppercase
            is_ascii_whitespace is_control is_digit is_equal is_full is_greater is_greater_or_equal is_hex_digit is_less
            is_less_or_equal is_lower is_negative is_positive is_upper is_whitespace is_zero kilobytes len lower map max max_by
            megabytes min min_by mul multiply nan neg negate not partition pop power product push_or_drop push_or_oldest reduce
            rem remainder remaining reverse shift_left shift_right shl shr sort_by sub subtract sum terabytes then then_with
            to_ascii_lowercase to_ascii_uppercase to_byte to_bytes to_char to_digit to_dynamic to_fixed to_gb to_int to_kb to_mb
            to_micros to_millis to_nanos to_seconds to_tb truncate try_push update updated upper window zip
            """));

    private static final Set<String> FUNCTION_SET = Set.copyOf(FUNCTIONS);

    private ProvidedNames() {}

    /** The ordinary functions, most used first. */
    public static List<String> functions() {
        return FUNCTIONS;
    }

    /** Whether the name can stand in an expression. The name of a type or a trait can. */
    public static boolean isValue(String name) {
        return FUNCTION_SET.contains(name)
                || OTHER_VALUES.contains(name)
                || isType(name)
                || Intrinsics.takesAType(name);
    }

    /** Whether it names a type, a trait or a capability. */
    public static boolean isType(String name) {
        return TYPES.contains(name);
    }

    public static boolean isMethodOfAnyType(String name) {
        return METHODS_OF_ANY_TYPE.contains(name);
    }

    /** Whether Ori may call a method of that name with no call in the source, even one that belongs to no trait. */
    public static boolean isCalledImplicitly(String method) {
        return IMPLICIT_METHODS.contains(method);
    }

    /** Whether the built-in type may have the method, apart from those that {@code BuiltInDeclarations} declares. */
    public static boolean mayBeMethodOf(String builtInType, String name) {
        return switch (builtInType) {
            case "Option" -> METHODS_OF_OPTION.contains(name);
            case "Result" -> METHODS_OF_RESULT.contains(name);
            default -> METHODS_OF_OTHER_BUILT_INS.contains(name);
        };
    }

    private static List<String> words(String text) {
        // String.split would bring regular expressions into the playground.
        List<String> words = new ArrayList<>();
        StringTokenizer tokens = new StringTokenizer(text);
        while (tokens.hasMoreTokens()) {
            words.add(tokens.nextToken());
        }
        return List.copyOf(words);
    }
}
