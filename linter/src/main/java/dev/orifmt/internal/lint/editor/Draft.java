package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.ParseError;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A copy of unfinished code that parses at the cursor. A marker stands there for the name being typed. If that is not
 * enough, the rest of the declaration is cut off, and what is open at the marker is closed.
 *
 * @param model the model of the one item that holds the marker
 * @param token the marker
 */
record Draft(Model model, int token) {
    private static final String MARKER = "_cursor";
    // What a construct may still lack: `if`, `for` and `while`, `match`, an arm, a `let` with a type, and `with`.
    private static final List<String> ENDINGS = List.of(" then 0", " do 0", " { _ -> 0 }", " -> 0", " = 0", " in 0");
    // Each try parses the declaration once more.
    private static final int DEEPEST_ENDING = 8;

    /** Puts the marker in place of the text between two offsets. Null in a comment or string, and where no name fits. */
    static @Nullable Draft of(SourceFile file, int start, int end) {
        String source = file.tree().source();
        String before = source.substring(0, start);
        SyntaxTree tree = Parser.parse(before + MARKER + source.substring(end));
        int marker = markerIn(tree, start);
        if (marker == Tokens.NONE) {
            return null;
        }
        int offset = start;
        if (!parsesAt(tree, marker)) {
            Tokens tokens = tree.tokens();
            int first = marker;
            while (first > 0 && !startsDeclaration(tree, first)) {
                first--;
            }
            int from = tokens.start(first);
            String finished = finished(before.substring(from) + MARKER, closers(tokens, first, marker));
            if (finished == null) {
                return null;
            }
            offset = from + finished.lastIndexOf(MARKER);
            int rest = nextDeclaration(tree, first, marker);
            int restStart = tree.lines().lineStart(tree.lines().line(tokens.start(rest)));
            String after = rest == tokens.count() - 1 ? "" : tree.source().substring(restStart);
            tree = Parser.parse(before.substring(0, from) + finished + "\n" + after);
            marker = markerIn(tree, offset);
        }
        if (marker == Tokens.NONE || !parsesAt(tree, marker)) {
            return null;
        }
        Model model = Cursors.modelAt(new SourceFile(tree, file.location(), file.modules()), marker);
        // A `#!` attribute belongs to no item.
        return model.items().isEmpty() ? null : new Draft(model, marker);
    }

    /** The innermost node that holds the marker. */
    Node node() {
        return Objects.requireNonNull(model.scopes().nodes().at(token));
    }

    @Nullable
    Node parent(@Nullable Node node) {
        return node == null ? null : model.scopes().parent(node);
    }

    /** The declaration with an end that lets its last name parse. It also gets a {@code ;} that an earlier line lacks. */
    private static @Nullable String finished(String start, String closers) {
        String found = withEnding(start, closers);
        if (found != null) {
            return found;
        }
        int error = -1;
        for (ParseError each : Parser.parse(start + closers).errors()) {
            error = each.start() <= start.length() - MARKER.length() ? each.start() : error;
        }
        return error < 0 ? null : withEnding(start.substring(0, error) + ";" + start.substring(error), closers);
    }

    private static @Nullable String withEnding(String start, String closers) {
        List<String> tries = new ArrayList<>(List.of(closers));
        for (int depth = 0; depth <= Math.min(closers.length(), DEEPEST_ENDING); depth++) {
            for (String ending : ENDINGS) {
                tries.add(closers.substring(0, depth) + ending + closers.substring(depth));
            }
        }
        for (String end : tries) {
            SyntaxTree tree = Parser.parse(start + end + ";");
            int marker = markerIn(tree, start.length() - MARKER.length());
            if (marker != Tokens.NONE && parsesAt(tree, marker)) {
                return tree.source();
            }
        }
        return null;
    }

    private static String closers(Tokens tokens, int first, int marker) {
        List<String> open = new ArrayList<>();
        for (int token = first; token < marker; token++) {
            TokenKind kind = tokens.kind(token);
            if (kind.isOpener()) {
                open.add(
                        switch (kind) {
                            case OPEN_PAREN -> ")";
                            case OPEN_BRACKET -> "]";
                            case OPEN_BRACE -> "}";
                            default -> "}`";
                        });
            } else if ((kind.isCloser() || kind == TokenKind.TEMPLATE_TAIL) && !open.isEmpty()) {
                open.remove(open.size() - 1);
            }
        }
        Collections.reverse(open);
        return String.join("", open);
    }

    /** Where the code behind the unfinished declaration goes on: at the next one, or at the brace that ends its impl. */
    private static int nextDeclaration(SyntaxTree tree, int first, int marker) {
        Tokens tokens = tree.tokens();
        int token = marker + 1;
        while (token < tokens.count() - 1
                && !startsDeclaration(tree, token)
                && !(tokens.kind(token) == TokenKind.CLOSE_BRACE
                        && tokens.startsLine(token)
                        && column(tree, token) < column(tree, first))) {
            token++;
        }
        return token;
    }

    static boolean startsDeclaration(SyntaxTree tree, int token) {
        Tokens tokens = tree.tokens();
        return tokens.startsLine(token)
                && switch (tokens.kind(token)) {
                    case AT -> tokens.touchesPrevious(token + 1);
                    case PUB, USE, EXTENSION, TYPE, TRAIT, DEF, EXTEND, EXTERN -> true;
                    case LET, DOLLAR, HASH, IMPL -> column(tree, token) == 1;
                    default -> false;
                };
    }

    private static int column(SyntaxTree tree, int token) {
        return tree.lines().column(tree.tokens().start(token));
    }

    private static int markerIn(SyntaxTree tree, int offset) {
        int token = Cursors.tokenFrom(tree.tokens(), offset);
        return tree.tokens().start(token) == offset && tree.tokens().isName(token, MARKER) ? token : Tokens.NONE;
    }

    private static boolean parsesAt(SyntaxTree tree, int token) {
        Node innermost = tree.root();
        for (Node node = innermost; node != null; node = Cursors.childAt(node, token)) {
            innermost = node;
        }
        return !(innermost instanceof Expr.Broken
                || innermost instanceof Declaration.Broken
                || innermost instanceof Part.File);
    }
}
