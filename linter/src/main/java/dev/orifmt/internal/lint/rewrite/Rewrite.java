package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Fix;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What replaces a run of tokens: new text, and code copied from that run. It looks after the seams, so that the
 * replacement never joins what stands around it, and it loses no comment.
 */
public final class Rewrite {
    /** New text, or else the tokens from {@code first} up to {@code end} with the comments between them. */
    public record Piece(String text, int first, int end) {
        public boolean isCopy() {
            return first < end;
        }
    }

    private final Model model;
    private final Tokens tokens;
    private final int first;
    private final int end;
    private final List<Piece> pieces = new ArrayList<>();
    // Counted from the first comment in the run.
    private final BitSet placedComments = new BitSet();

    public Rewrite(Model model, int first, int end) {
        this.model = model;
        this.first = first;
        this.end = end;
        tokens = model.tokens();
    }

    public Rewrite(Model model, Node node) {
        this(model, node.first(), node.end());
    }

    public Model model() {
        return model;
    }

    public int startOffset() {
        return tokens.start(first);
    }

    public int endOffset() {
        return tokens.end(end - 1);
    }

    public Rewrite text(String text) {
        if (!text.isEmpty()) {
            add(new Piece(text, 0, 0));
        }
        return this;
    }

    public Rewrite copy(Node node) {
        return copy(node.first(), node.end());
    }

    public Rewrite copy(int from, int to) {
        if (from < to) {
            add(new Piece("", from, to));
            placedComments.set(commentsBefore(from), commentsBefore(to - 1));
        }
        return this;
    }

    /** Copies the node, in parentheses if asked. */
    public Rewrite copy(Node node, boolean inParentheses) {
        return inParentheses ? text("(").copy(node).text(")") : copy(node);
    }

    /** Places the comments that stand between two tokens here, each trailing or on a line of its own as before. */
    public Rewrite comments(int left, int right) {
        StringBuilder text = new StringBuilder();
        for (int comment = commentsBefore(left); comment < commentsBefore(right); comment++) {
            appendComment(comment, text);
            placedComments.set(comment);
        }
        return text(text.toString());
    }

    /** Places what stands between the token and the one before it: its comments, or a space. */
    public Rewrite gap(int token) {
        if (tokens.hasCommentBetween(token - 1, token)) {
            return comments(token - 1, token);
        }
        return text(tokens.touchesPrevious(token) ? "" : " ");
    }

    /** Places the line breaks and comments between two tokens as they stand, or the text if there are none. */
    Rewrite breaks(int left, int right, String otherwise) {
        StringBuilder text = new StringBuilder();
        for (int token = left + 1; token <= right; token++) {
            if (tokens.startsLine(token)) {
                while (!text.isEmpty() && " \t".indexOf(text.charAt(text.length() - 1)) >= 0) {
                    text.setLength(text.length() - 1);
                }
                text.append(model.tree().source(), tokens.end(token - 1), tokens.start(token));
            }
        }
        if (left < right) {
            placedComments.set(commentsBefore(left), commentsBefore(right));
        }
        return text(text.isEmpty() ? otherwise : text.toString());
    }

    /** Copies the tokens, if there are any, with what parts them from the token before. */
    Rewrite continueWith(int from, int to) {
        return from >= to
                ? this
                : breaks(from - 1, from, tokens.kind(from) == TokenKind.AS ? " " : "")
                        .copy(from, to);
    }

    /** Whether the code starts with that character. */
    public boolean startsWith(char character) {
        return !pieces.isEmpty() && firstCharacter(pieces.get(0)) == character;
    }

    /** Whether a comment was neither copied nor placed. It then ends up behind the replacement. */
    public boolean displacesComment() {
        return placedComments.nextClearBit(0) < commentsBefore(end - 1);
    }

    /** February's compiler takes a name or parentheses at the end of an arm's guard for the parameters of a lambda. */
    public boolean endsGuard() {
        return tokens.kind(end) == TokenKind.ARROW;
    }

    private boolean addsLastParenthesis() {
        return !pieces.isEmpty() && pieces.get(pieces.size() - 1).text().endsWith(")");
    }

    /** The replacement in backticks, for a message. */
    public String excerpt() {
        return "`" + oneLine(new Excerpt(tokens)) + "`";
    }

    /** The replacement on one line, cut at that length. */
    public String oneLine(int length) {
        return oneLine(new Excerpt(tokens, length));
    }

    /** The fix that makes the replacement. One that displaces a comment is unsafe. */
    public Fix fix(String title, boolean keepsMeaning) {
        return fix(title, keepsMeaning, false);
    }

    /** As {@link #fix}, where code is taken out. A separator that stood below comments for its sake moves up. */
    public Fix removal(String title, boolean keepsMeaning) {
        return fix(title, keepsMeaning, tokens.hasCommentBetween(end - 1, end));
    }

    private Fix fix(String title, boolean keepsMeaning, boolean liftsSeparator) {
        Rewrite whole = withSeparatorBeforeComments(liftsSeparator);
        return new Fix(
                title,
                keepsMeaning && !displacesComment() && !(endsGuard() && addsLastParenthesis()),
                Edits.between(model.tree(), startOffset(), whole.endOffset(), whole.finish()));
    }

    /** If this ends in a comment, takes in the {@code ;} or {@code ,} behind it, which would else be alone on its line. */
    private Rewrite withSeparatorBeforeComments(boolean always) {
        int code = pieces.size();
        while (code > 0 && pieces.get(code - 1).text().endsWith("\n")) {
            code--;
        }
        TokenKind next = tokens.kind(end);
        if ((next != TokenKind.SEMICOLON && next != TokenKind.COMMA)
                || (code == pieces.size() && !displacesComment() && !always)) {
            return this;
        }
        Rewrite whole = new Rewrite(model, first, end + 1);
        whole.pieces.addAll(pieces);
        whole.pieces.add(code, new Piece(next.spelling(), 0, 0));
        whole.placedComments.or(placedComments);
        return whole;
    }

    /** The pieces, with what the seams need. */
    public List<Piece> finish() {
        List<Piece> all = new ArrayList<>(pieces.size() + 2);
        all.add(new Piece(opening(), 0, 0));
        all.addAll(pieces);
        StringBuilder closing = new StringBuilder();
        char last = pieces.isEmpty() ? ' ' : lastCharacter(pieces.get(pieces.size() - 1));
        if (model.scopes().lacksSemicolonBefore(end) && last != '}') {
            closing.append(';');
        } else if (tokens.touchesPrevious(end) && fuses(last, tokens.characters(), tokens.start(end))) {
            closing.append(' ');
        }
        StringBuilder displaced = new StringBuilder();
        int count = commentsBefore(end - 1);
        for (int i = placedComments.nextClearBit(0); i < count; i = placedComments.nextClearBit(i + 1)) {
            appendComment(i, displaced);
        }
        if (closing.append(displaced).length() > 0) {
            all.add(new Piece(closing.toString(), 0, 0));
        }
        Piece ending = all.get(all.size() - 1);
        if (ending.text().endsWith("\n") && endsLine()) {
            // The source's own line break ends the comment; a second would make a blank line.
            all.set(all.size() - 1, new Piece(ending.text().stripTrailing(), 0, 0));
        }
        return all;
    }

    private boolean endsLine() {
        return tokens.hasCommentBetween(end - 1, end)
                ? tokens.comments().startsLine(tokens.commentsBefore(end - 1))
                : tokens.startsLine(end);
    }

    private String opening() {
        if (pieces.isEmpty() || first == 0) {
            return "";
        }
        char initial = firstCharacter(pieces.get(0));
        TokenKind before = tokens.kind(first - 1);
        if (model.scopes().lacksSemicolonBefore(first) && (initial == '(' || initial == '[' || initial == '-')) {
            return "; ";
        }
        if (before == TokenKind.MATCH && initial == '(' && !tokens.startsLine(first)) {
            // The compiler reads `match (` on one line as a form that it has removed.
            return Edits.lineEnding(model.tree());
        }
        boolean opensInterpolation = before == TokenKind.TEMPLATE_HEAD || before == TokenKind.TEMPLATE_MIDDLE;
        boolean joins = opensInterpolation ? initial == '{' : before.isWord() && isWordCharacter(initial);
        return joins && tokens.touchesPrevious(first) ? " " : "";
    }

    private void add(Piece piece) {
        if (!pieces.isEmpty()) {
            char last = lastCharacter(pieces.get(pieces.size() - 1));
            boolean fuses = piece.isCopy()
                    ? fuses(last, tokens.characters(), tokens.start(piece.first()))
                    : last == '?' && piece.text().charAt(0) == '?';
            if (fuses) {
                pieces.add(new Piece(" ", 0, 0));
            }
        }
        pieces.add(piece);
    }

    /** Whether the text at that offset would join the character before it: {@code ??}, {@code 0.1}, or two words. */
    private static boolean fuses(char last, CharSequence text, int offset) {
        if (offset >= text.length()) {
            return false;
        }
        char next = text.charAt(offset);
        return (last == '?' && next == '?')
                || (isWordCharacter(last) && isWordCharacter(next))
                || (Character.isDigit(last)
                        && next == '.'
                        && offset + 1 < text.length()
                        && Character.isDigit(text.charAt(offset + 1)));
    }

    private static boolean isWordCharacter(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    private char firstCharacter(Piece piece) {
        return piece.isCopy()
                ? tokens.characters().charAt(tokens.start(piece.first()))
                : piece.text().charAt(0);
    }

    private char lastCharacter(Piece piece) {
        return piece.isCopy()
                ? tokens.characters().charAt(tokens.end(piece.end() - 1) - 1)
                : piece.text().charAt(piece.text().length() - 1);
    }

    private int commentsBefore(int token) {
        return tokens.commentsBefore(token) - tokens.commentsBefore(first);
    }

    private void appendComment(int index, StringBuilder out) {
        Comments comments = tokens.comments();
        int comment = tokens.commentsBefore(first) + index;
        String lineEnding = Edits.lineEnding(model.tree());
        if (out.length() == 0) {
            out.append(comments.startsLine(comment) ? lineEnding : " ");
        }
        out.append(model.tree().source(), comments.start(comment), comments.end(comment))
                .append(lineEnding);
    }

    private String oneLine(Excerpt excerpt) {
        for (int i = 0; i < pieces.size() && !excerpt.isFull(); i++) {
            Piece piece = pieces.get(i);
            if (piece.isCopy()) {
                excerpt.add(piece.first(), piece.end());
            } else if (!piece.text().contains("\n")) {
                excerpt.add(piece.text());
            } else if (i > 0 && lastCharacter(pieces.get(i - 1)) == ',') {
                excerpt.add(" ");
            }
        }
        return excerpt.toString();
    }
}
