package dev.orifmt.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the two mistakes that the parser notices only many lines later: a template with no closing backtick, and a body
 * with no opening brace. Each suspect is corrected on trial, and is blamed only if the file then parses better.
 *
 * @param tokens the file's tokens with those mistakes corrected
 * @param errors the errors to report
 */
record FarCauses(Tokens tokens, List<ParseError> errors) {
    // Each trial reads the whole file again.
    private static final int MOST_TRIALS = 4;

    /** Takes a parsed file that has errors. */
    static FarCauses in(Tokens tokens, Part.File file, List<ParseError> errors) {
        FarCauses parsed = new FarCauses(tokens, errors);
        FarCauses template = parsed.blamingTemplate(file);
        return template.tokens() == tokens ? parsed.blamingMissingBraces() : template;
    }

    private FarCauses blamingTemplate(Part.File file) {
        FarCauses best = this;
        // While a template runs to the file's end, anything that ends it is better.
        int fewestErrors = closesEveryTemplate(tokens) ? errors.size() + 1 : Integer.MAX_VALUE;
        int trials = 0;
        int error = 0;
        for (Part.Item item : file.items()) {
            boolean isBroken = item.declaration() instanceof Declaration.Broken;
            for (; error < errors.size() && errors.get(error).start() < tokens.start(item.end()); error++) {
                isBroken = true;
            }
            for (int token = item.first(); isBroken && token < item.end() && trials < MOST_TRIALS; token++) {
                if (!mayBeUnclosedTemplate(token)) {
                    // Nor is any template inside this one unclosed.
                    token = tokens.kind(token) == TokenKind.TEMPLATE_HEAD ? tokens.afterBracket(token) - 1 : token;
                    continue;
                }
                trials++;
                Tokens cut = Lexer.tokenize(tokens.characters(), tokens.start(token));
                List<ParseError> left = new ElementReader(cut).readErrors();
                if (left.size() < fewestErrors && closesEveryTemplate(cut)) {
                    fewestErrors = left.size();
                    best = new FarCauses(
                            cut, upTo(Diagnosis.unclosedTemplate(tokens, token).error(), left));
                }
            }
        }
        return best;
    }

    /** The errors before a template that do not come from it, and its own. What follows it may be its text. */
    private List<ParseError> upTo(ParseError template, List<ParseError> leftAfterCut) {
        Set<ParseError> left = new HashSet<>(leftAfterCut);
        List<ParseError> reported = new ArrayList<>(errors);
        reported.removeIf(error -> error.start() >= template.start() || !left.contains(error));
        reported.add(template);
        return reported;
    }

    /** Whether a template starts at the token, in the place of an operand, and does not end on its line. */
    private boolean mayBeUnclosedTemplate(int token) {
        byte[] text = tokens.characters().bytes();
        int start = tokens.start(token);
        if (tokens.end(token) == start
                || text[start] != '`'
                || (start > 0 && " \t\r\n([{,:=".indexOf(text[start - 1]) < 0)) {
            return false;
        }
        int last = tokens.kind(token) == TokenKind.TEMPLATE_HEAD ? tokens.closer(token) : token;
        if (last == Tokens.NONE || tokens.kind(token) == TokenKind.INVALID) {
            return true;
        }
        for (int at = start; at < tokens.end(last); at++) {
            if (text[at] == '\n' || text[at] == '\r') {
                return true;
            }
        }
        return false;
    }

    private static boolean closesEveryTemplate(Tokens tokens) {
        for (int token = 0; token < tokens.count(); token++) {
            if (tokens.kind(token) == TokenKind.TEMPLATE_HEAD && tokens.closer(token) == Tokens.NONE) {
                return false;
            }
        }
        return !tokens.endsInTemplate();
    }

    private FarCauses blamingMissingBraces() {
        TokenPatch patch = new TokenPatch(tokens);
        List<ParseError> reported = new ArrayList<>();
        Lookahead lookahead = new Lookahead(tokens);
        int[] margins = Margins.ofLines(tokens);
        for (int token = 0; token < tokens.count(); token++) {
            int equals = lookahead.startsSignature(token) ? equalsOfSignature(token, lookahead) : Tokens.NONE;
            if (equals != Tokens.NONE && endsInBraceOfItsOwn(equals + 1, margins[token], margins)) {
                patch.insertBefore(equals + 1, TokenKind.OPEN_BRACE);
                reported.add(Diagnosis.at(
                                tokens,
                                equals,
                                "expected `{` after this `=`: the body ends in a `}` that nothing opens")
                        .error());
            }
        }
        if (patch.isEmpty()) {
            return this;
        }
        Tokens opened = patch.apply();
        List<ParseError> left = new ElementReader(opened).readErrors();
        if (left.size() >= errors.size()) {
            return this;
        }
        reported.addAll(left);
        reported.sort(ParseError.IN_SOURCE_ORDER);
        return new FarCauses(opened, reported);
    }

    /** In <code>@t tests @f () = …</code> the {@code =} is found from the last name, so no token is passed twice. */
    private int equalsOfSignature(int at, Lookahead lookahead) {
        for (int token = at + 1; ; token = tokens.afterBracket(token)) {
            switch (tokens.kind(token)) {
                case ASSIGN -> {
                    return token;
                }
                case LESS -> token = Math.max(token, lookahead.angleCloser(token));
                case AT, SEMICOLON, CLOSE_BRACE, END_OF_FILE -> {
                    return Tokens.NONE;
                }
                default -> {}
            }
        }
    }

    /** Whether a body that no brace opens reaches a closing brace that lines up with its function. */
    private boolean endsInBraceOfItsOwn(int first, int margin, int[] margins) {
        // After one statement on the signature's line, a brace is more likely one too many.
        boolean looksLikeBlock = tokens.startsLine(first);
        int token = first;
        for (; tokens.kind(token) != TokenKind.CLOSE_BRACE; token = tokens.afterBracket(token)) {
            TokenKind kind = tokens.kind(token);
            boolean followsStatement = tokens.kind(token - 1) == TokenKind.SEMICOLON;
            boolean leavesBody = tokens.startsLine(token) && margins[token] <= margin;
            if (leavesBody || kind == TokenKind.END_OF_FILE || kind == TokenKind.AT) {
                return false;
            }
            looksLikeBlock |= followsStatement;
        }
        return looksLikeBlock && margins[token] == margin && tokens.kind(first) != TokenKind.OPEN_BRACE;
    }
}
