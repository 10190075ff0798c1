package dev.orifmt.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tokens to add to a file's own. An added token covers no text, so the source and its offsets stay as they are. */
final class TokenPatch {
    private record Insertion(int before, TokenKind kind) {}

    private final Tokens tokens;
    private final List<Insertion> insertions = new ArrayList<>();
    private TokenKind invalidText = TokenKind.INVALID;

    TokenPatch(Tokens tokens) {
        this.tokens = tokens;
    }

    void insertBefore(int token, TokenKind kind) {
        insertions.add(new Insertion(token, kind));
    }

    boolean isEmpty() {
        return insertions.isEmpty();
    }

    /** Turns text that is not Ori, such as an unclosed string, into a name that nothing declares. */
    void readInvalidTextAsNames() {
        invalidText = TokenKind.NAME;
    }

    /** Gives new tokens, with their brackets paired afresh. */
    Tokens apply() {
        insertions.sort(Comparator.comparingInt(Insertion::before));
        Tokens patched = new Tokens(tokens.characters(), tokens.comments());
        OpenBrackets brackets = new OpenBrackets(patched);
        int next = 0;
        for (int token = 0; token < tokens.count(); token++) {
            for (; next < insertions.size() && insertions.get(next).before() == token; next++) {
                TokenKind kind = insertions.get(next).kind();
                brackets.note(kind);
                patched.addMissing(kind, placeBefore(token), token == 0 ? 0 : tokens.commentsBefore(token - 1));
            }
            TokenKind kind = tokens.kind(token);
            brackets.note(kind);
            patched.addCopy(tokens, token, kind == TokenKind.INVALID ? invalidText : kind);
        }
        return patched;
    }

    /** Behind the spaces that follow the previous token, which is where the caret is while someone types. */
    private int placeBefore(int token) {
        byte[] text = tokens.characters().bytes();
        int at = token == 0 ? 0 : tokens.end(token - 1);
        while (at < tokens.start(token) && (text[at] == ' ' || text[at] == '\t')) {
            at++;
        }
        return at;
    }
}
