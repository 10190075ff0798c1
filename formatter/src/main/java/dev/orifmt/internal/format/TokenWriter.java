package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Document;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.text.CompactText;

/**
 * Writes the source's tokens to the document, one after the other. Every comment is placed here, so no construct can
 * forget one.
 *
 * <p>A comment waits until the next break or token. At a break, it forces that break. Where the layout has none, the
 * line goes on one level in. Commas and semicolons are written ahead of waiting comments.
 */
final class TokenWriter {
    // What was written last, if it was no token of the source. Comments come last, so that one comparison finds them.
    private static final int OTHER_TEXT = -1;
    private static final int LINE_BREAK = -2;
    private static final int NOTHING = -3;
    private static final int TRAILING_COMMENT = -4;
    private static final int OWN_LINE_COMMENT = -5;
    private static final int CONTINUED_COMMENT = -6;

    private final Document document;
    private final Tokens tokens;
    private final Comments comments;

    private int next;
    private int nextComment;
    /** The index of the token that was written last, or one of the constants above. */
    private int last = NOTHING;

    private boolean spaceWanted;
    private boolean makesTrials = true;
    private int firstOnTrial;

    /** Whether the next comment continues the last one, whose column is marked in the document. */
    private boolean isMarked;
    /** Above zero inside constructs in which the compiler takes no break. */
    private int unbreakable;

    TokenWriter(Document document, Tokens tokens, int first, int firstComment) {
        this.document = document;
        this.tokens = tokens;
        comments = tokens.comments();
        next = first;
        nextComment = firstComment;
    }

    /** The index of the token that is to be written next. */
    int next() {
        return next;
    }

    /** The index of the first comment that is not yet written. */
    int nextComment() {
        return nextComment;
    }

    boolean isCommentWaiting() {
        return tokens.commentsBefore(next) > nextComment;
    }

    boolean at(TokenKind kind) {
        return tokens.kind(next) == kind;
    }

    /** Goes on at another token, to write imports in sorted order. No comment may lie on the way. */
    void moveTo(int token) {
        next = token;
    }

    /** Writes the next token. */
    void token() {
        int token = next;
        // Only a dot can fuse with what it touches in the source.
        if (last >= NOTHING
                && tokens.isOrdinary(token, nextComment)
                && tokens.kind(token) != TokenKind.DOT
                && document.extend(spaceWanted, tokens.start(token), tokens.plainLength(token))) {
            spaceWanted = false;
            last = token;
            next = token + 1;
        } else {
            tokenApart();
        }
    }

    private boolean mayFuse() {
        return last >= 0 && tokens.kind(last).mayRunOn();
    }

    private void tokenApart() {
        prepareForText();
        if (mayFuse() && (tokens.end(last) != tokens.start(next) || at(TokenKind.DOT)) && wouldFuse()) {
            document.character(' ', 1);
        }
        write();
    }

    /** Writes the next token, which the layout knows to be of this kind. */
    void token(TokenKind expected) {
        require(expected);
        token();
    }

    /** Writes the tokens before {@code end}, with no space between them. */
    void tokensBefore(int end) {
        while (next < end) {
            token();
        }
    }

    /** Writes the tokens before {@code end}, each followed by a space. */
    void wordsBefore(int end) {
        while (next < end) {
            token();
            space();
        }
    }

    /** Writes the next token between spaces. */
    void spaced(TokenKind expected) {
        space();
        token(expected);
        space();
    }

    /** Writes the next token and a space. */
    void leading(TokenKind expected) {
        token(expected);
        space();
    }

    void space() {
        spaceWanted = true;
    }

    /** Writes a comma or semicolon of the source, ahead of any waiting comment. */
    void separator(TokenKind expected) {
        require(expected);
        spaceWanted = false;
        if (partsComments(next + 1)) {
            continueOnNextLine();
        }
        write();
    }

    /** As {@link #separator}, with a space before it. */
    void spacedSeparator(TokenKind expected) {
        if (!partsComments(next + 1)) {
            document.character(' ', 1);
        }
        separator(expected);
    }

    /** Writes a semicolon, whether the source has one here or not. */
    void semicolon() {
        if (!keepsForComments(TokenKind.SEMICOLON)) {
            drop(TokenKind.SEMICOLON);
            document.character(';', 1);
            last = OTHER_TEXT;
        }
    }

    /** Writes a comma that shows if the current group breaks, whether the source has one here or not. */
    void trailingComma() {
        if (keepsForComments(TokenKind.COMMA)) {
            return;
        }
        drop(TokenKind.COMMA);
        if (unbreakable == 0) {
            document.characterIfBroken(',');
            last = OTHER_TEXT;
        }
    }

    /** Leaves out the next token if it is of this optional kind. */
    void drop(TokenKind optional) {
        if (!keepsForComments(optional) && at(optional)) {
            next++;
        }
    }

    /** Writes the next token only if it is of this kind and has to stay between two comments. */
    private boolean keepsForComments(TokenKind optional) {
        return isBehindComment() && writeIfBetweenComments(optional);
    }

    private boolean writeIfBetweenComments(TokenKind optional) {
        // A semicolon that is added behind a kept comma must not free it in a second run.
        boolean keeps = at(optional) && partsComments(next + (tokens.kind(next + 1) == TokenKind.SEMICOLON ? 2 : 1));
        if (keeps) {
            continueOnNextLine();
            write();
        }
        return keeps;
    }

    /**
     * Whether the tokens before {@code end} stand between a comment and another at the end of their line. Moving
     * them would put the second on a line of its own, where an {@code allow} covers other code.
     */
    private boolean partsComments(int end) {
        return isBehindComment()
                && tokens.hasCommentBetween(next, end)
                && !comments.startsLine(tokens.commentsBefore(next));
    }

    private boolean isBehindComment() {
        return isCommentWaiting() || endsInComment();
    }

    /** Writes a literal of several tokens exactly as typed. */
    void literal(int end) {
        prepareForText();
        document.measuredText(tokens.start(next), tokens.end(end - 1));
        next = end;
        nextComment = tokens.commentsBefore(end - 1);
        last = end - 1;
    }

    /** Writes a stretch of the source as typed, apart from the line endings between its tokens. */
    void asTyped(int start, int end) {
        int offset = start;
        isMarked = false;
        for (; next < tokens.count() - 1 && tokens.end(next) <= end; next++) {
            gapAsTyped(offset, tokens.start(next));
            offset = tokens.end(next);
            document.measuredText(tokens.start(next), offset);
            last = next;
        }
        gapAsTyped(offset, end);
        while (nextComment < comments.count() && comments.end(nextComment) <= end) {
            if (comments.end(nextComment) == end) {
                last = comments.startsLine(nextComment) ? OWN_LINE_COMMENT : TRAILING_COMMENT;
            }
            nextComment++;
        }
    }

    /** Writes the tokens before {@code end} as typed, from where the layout stands. */
    void tokensAsTyped(int end) {
        prepareForText();
        asTyped(tokens.start(next), tokens.end(end - 1));
    }

    private void gapAsTyped(int start, int end) {
        CompactText source = tokens.characters();
        int lineStart = start;
        for (int i = start; i < end; i++) {
            if (source.charAt(i) == '\r' || source.charAt(i) == '\n') {
                if (source.charAt(i) == '\r' || i == start || source.charAt(i - 1) != '\r') {
                    document.text(lineStart, i, 0);
                    document.lineBreak(Break.FORCED, Indent.NONE, false);
                }
                lineStart = i + 1;
            }
        }
        document.measuredText(lineStart, end);
    }

    /**
     * Between two forced breaks, tries the tokens before {@code end} on one line if they seem to be typed so. When this
     * gives true, {@link #endTrial} must follow them.
     */
    boolean beginTrial(int end) {
        boolean seemsOneLine = makesTrials
                && last == LINE_BREAK
                && end - next > 2
                && !tokens.startsLine(end - 1)
                && !tokens.startsLine(end - 2)
                && tokens.commentsBefore(end - 1) == nextComment;
        if (!seemsOneLine || !document.beginTrial(tokens.end(end - 1) - tokens.start(next))) {
            return false;
        }
        firstOnTrial = next;
        return true;
    }

    /** Lays out every line in full. That is slower, and must give the same text. */
    void forgoTrials() {
        makesTrials = false;
    }

    /** Returns whether the line fits. If not, its tokens are to be laid out again. */
    boolean endTrial() {
        if (document.endTrial()) {
            return true;
        }
        next = firstOnTrial;
        last = LINE_BREAK;
        spaceWanted = false;
        return false;
    }

    /** Opens a group that starts with a token. */
    int open(Fit fit) {
        prepareForText();
        return document.open(fit);
    }

    /** Opens a group that starts with a break, which takes any waiting comment. */
    int openAtBreak(Fit fit) {
        return document.open(fit);
    }

    void endHeadAtNextBreak() {
        document.endHeadAtNextBreak();
    }

    void endHeadAtNextBreak(int group) {
        document.endHeadAtNextBreak(group);
    }

    void tieTo(int owner) {
        document.tieTo(owner);
    }

    void close() {
        document.close();
    }

    /** From here to {@link #allowBreaks}, breaks are spaces. */
    void forbidBreaks() {
        unbreakable++;
    }

    void allowBreaks() {
        unbreakable--;
    }

    boolean takesBreaks() {
        return unbreakable == 0;
    }

    void lineBreak(Break kind, Indent indent) {
        lineBreak(kind, indent, Blank.NEVER, next);
    }

    void lineBreak(Break kind, Indent indent, Blank blank) {
        lineBreak(kind, indent, blank, next);
    }

    /**
     * A break that also takes the comments up to {@code operand}. With it, a comment behind a trailing operator stays
     * on its line when the operator moves to the front of the next.
     */
    void lineBreak(Break kind, Indent indent, Blank blank, int operand) {
        if (operand == next && isPlainGap() && !tokens.followsBlankLine(next)) {
            addBreak(kind, indent, blank == Blank.ALWAYS);
        } else {
            unusualBreak(kind, indent, blank, operand);
        }
    }

    /** Whether nothing about the gap before the next token bears on a break there. That is so for most. */
    private boolean isPlainGap() {
        return unbreakable == 0 && last >= NOTHING && tokens.isOrdinary(next, nextComment) && !mayFuse();
    }

    private void unusualBreak(Break kind, Indent indent, Blank blank, int operand) {
        if (isBreakRefused()) {
            spaceWanted |= kind != Break.TIGHT;
            return;
        }
        int upTo = partsComments(operand) ? next : operand;
        writeComments(tokens.commentsBefore(upTo), indent, blank);
        boolean typed = isBlankAfterComment()
                || (blank != Blank.NEVER && (tokens.followsBlankLine(next) || tokens.followsBlankLine(upTo)));
        boolean leavesBlank = leavesBlank(blank, typed);
        boolean forced = (leavesBlank && typed) || endsInComment() || tokens.isPinned(next);
        Break apart = kind == Break.TIGHT && last >= 0 && wouldFuse() ? Break.SPACE : kind;
        addBreak(forced ? Break.FORCED : apart, indent, leavesBlank);
    }

    /** Lets the line go on below if the tokens before {@code end} do not fit, whatever else has broken. */
    void lastResortBreak(int end, boolean isLast) {
        if (unbreakable == 0 && last >= 0 && tokens.isOrdinary(next, nextComment) && !wouldFuse()) {
            int width = 0;
            for (int token = next; token < end; token++) {
                width += tokens.end(token) - tokens.start(token);
            }
            document.lastResortBreak(width, isLast);
        }
    }

    private boolean isBlankAfterComment() {
        return endsInComment() && comments.precedesBlankLine(nextComment - 1);
    }

    /** The rule holds above a break's first own-line comment. Below one, the author's choice does. */
    private boolean leavesBlank(Blank rule, boolean typed) {
        if (last == OWN_LINE_COMMENT) {
            return typed;
        }
        return rule == Blank.ALWAYS || (typed && (rule != Blank.AFTER_OPENING || last == CONTINUED_COMMENT));
    }

    /** The break before a closing bracket or the end of the file. Comments there stand at {@code inside}. */
    void closingBreak(Break kind, Indent inside, Blank blank) {
        if (isPlainGap()) {
            addBreak(kind, Indent.BASE, false);
            return;
        }
        if (isBreakRefused()) {
            spaceWanted |= kind != Break.TIGHT;
            return;
        }
        writeComments(tokens.commentsBefore(next), inside, blank);
        addBreak(endsInComment() ? Break.FORCED : kind, Indent.BASE, false);
    }

    private boolean isBreakRefused() {
        if (unbreakable > 0 || (tokens.isPinned(next) && !tokens.startsLine(next))) {
            return true;
        }
        // The compiler would look for an open range's end on the next line.
        return last >= 0 && tokens.kind(last).isRange() && !isCommentWaiting();
    }

    /** Writes the waiting comments before {@code end}. */
    void writeComments(int end, Indent indent, Blank blank) {
        for (; nextComment < end; nextComment++) {
            boolean ownLine = last <= LINE_BREAK || comments.startsLine(nextComment);
            boolean continues = isMarked;
            if (continues) {
                addBreak(Break.FORCED, indent, false);
                document.padToMark();
            } else if (ownLine) {
                boolean typed =
                        isBlankAfterComment() || (blank != Blank.NEVER && comments.followsBlankLine(nextComment));
                addBreak(Break.FORCED, indent, leavesBlank(blank, typed));
            } else {
                document.character(' ', 0);
            }
            // Behind text as typed, a comment may lie left of the indentation. A second run would then put the blank
            // line above its continuation.
            boolean isFragile = blank == Blank.ALWAYS && indent != Indent.BASE && document.lineMayBeVerbatim();
            isMarked = (continues || (!ownLine && !isFragile)) && CommentColumns.isContinued(tokens, nextComment);
            if (isMarked && !continues) {
                // The space before the comment has no width.
                document.mark(1);
            }
            CommentText.write(document, tokens.characters(), comments.start(nextComment), comments.end(nextComment));
            spaceWanted = false;
            last = continues ? CONTINUED_COMMENT : ownLine ? OWN_LINE_COMMENT : TRAILING_COMMENT;
        }
    }

    /** Writes the waiting comments before {@code end} as the end of the code above, and not as the start of the next. */
    void writeClosingComments(int end, Indent indent) {
        writeComments(end, indent, Blank.NEVER);
        last = CONTINUED_COMMENT;
    }

    boolean endsInComment() {
        return last < NOTHING;
    }

    /** Writes what has to come before the next token where the layout has no break of its own. */
    private void prepareForText() {
        if (last < NOTHING || (!tokens.isOrdinary(next, nextComment) && mustStartLine())) {
            continueOnNextLine();
        } else if (spaceWanted) {
            document.character(' ', 1);
            spaceWanted = false;
            last = OTHER_TEXT;
        }
    }

    private boolean mustStartLine() {
        return isCommentWaiting() || (tokens.isPinned(next) && tokens.startsLine(next) && last > LINE_BREAK);
    }

    private void continueOnNextLine() {
        writeComments(tokens.commentsBefore(next), Indent.CONTINUATION, Blank.NEVER);
        boolean closes = tokens.kind(next).isCloser();
        addBreak(
                Break.FORCED,
                closes ? Indent.AFTER_CONTINUATION : Indent.CONTINUATION,
                !closes && isBlankAfterComment());
    }

    /** Whether the next token, written directly after the last one, would be read as part of it. */
    private boolean wouldFuse() {
        return switch (tokens.kind(last)) {
            case NUMBER -> at(TokenKind.DOT) && tokens.kind(next + 1) == TokenKind.NUMBER;
            case QUESTION -> at(TokenKind.QUESTION);
            case RANGE -> at(TokenKind.DOT) || tokens.kind(next).isRange();
            default -> false;
        };
    }

    private void addBreak(Break kind, Indent indent, boolean blank) {
        if (last != NOTHING) {
            document.lineBreak(kind, indent, blank);
            last = LINE_BREAK;
        }
        spaceWanted = false;
    }

    private void write() {
        int start = tokens.start(next);
        if (tokens.isPlain(next)) {
            document.text(start, start + tokens.plainLength(next), tokens.plainLength(next));
        } else {
            document.measuredText(start, tokens.end(next));
        }
        last = next++;
    }

    private void require(TokenKind expected) {
        if (!at(expected)) {
            throw unexpected(expected);
        }
    }

    private GuardFailure unexpected(TokenKind expected) {
        return new GuardFailure("the layout expected `" + expected.spelling() + "` at offset " + tokens.start(next)
                + ", but the source has `" + tokens.text(next) + "`");
    }
}
