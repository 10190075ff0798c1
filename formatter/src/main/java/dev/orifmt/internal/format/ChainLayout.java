package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;

/** Lays out an operand with its suffixes. Method chains and long paths break before their dots. */
final class ChainLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    ChainLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    // self.items.filter(keep: f).first()?
    void postfix(Expr.Postfix postfix) {
        postfix(postfix, false);
    }

    /** With {@code endsHead}, the head of the current group takes in the whole receiver. */
    void postfix(Expr.Postfix postfix, boolean endsHead) {
        NodeList<Part.Suffix> suffixes = postfix.suffixes();
        int firstBreak = firstBreak(postfix);
        boolean isChain = firstBreak < suffixes.size();
        // One method behind a call may follow the bracket of that call's stacked arguments, as in `).unwrap()`.
        boolean breaksAlone = isChain && !hasMethodCallAfter(suffixes, firstBreak);
        if (isChain && !breaksAlone) {
            out.open(Fit.WHOLE);
        }
        layout.expressions.expression(postfix.head());
        if (endsHead) {
            out.endHeadAtNextBreak();
        }
        for (int i = 0; i < suffixes.size(); i++) {
            if (i == firstBreak && breaksAlone) {
                out.openAtBreak(Fit.WHOLE);
            }
            if (i >= firstBreak && startsMethodCall(suffixes, i)) {
                out.lineBreak(Break.TIGHT, Indent.INNER, Blank.NEVER, out.next() + 1);
            } else if (isField(suffixes, i) && !staysWithReceiver(postfix, i)) {
                beforeField(suffixes, i);
            }
            if (suffixes.get(i) instanceof Part.Call call) {
                layout.calls.call(call, i == 0 && layout.calls.isAlwaysStacked(postfix.head()));
            } else {
                suffix(suffixes.get(i));
            }
        }
        if (isChain) {
            out.close();
        }
    }

    private void beforeField(NodeList<Part.Suffix> suffixes, int index) {
        int last = index;
        while (last + 1 < suffixes.size() && suffixes.get(last + 1) instanceof Part.Question) {
            last++;
        }
        out.lastResortBreak(suffixes.get(last).end(), last + 1 == suffixes.size() || !isField(suffixes, last + 1));
    }

    private static boolean isField(NodeList<Part.Suffix> suffixes, int index) {
        return suffixes.get(index) instanceof Part.Member && !startsMethodCall(suffixes, index);
    }

    boolean isMethodChain(Expr.Postfix postfix) {
        return firstBreak(postfix) < postfix.suffixes().size();
    }

    /** Whether this is a call, perhaps with {@code ?}, that breaks in its arguments and not as a chain. */
    boolean isSingleCall(Expr.Postfix postfix) {
        int last = postfix.suffixes().size() - 1;
        while (last > 0 && postfix.suffixes().get(last) instanceof Part.Question) {
            last--;
        }
        return isCall(postfix.suffixes().get(last)) && !isMethodChain(postfix);
    }

    /** The index of the first suffix that starts a line when the chain breaks; past the end if it is no chain. */
    private int firstBreak(Expr.Postfix postfix) {
        NodeList<Part.Suffix> suffixes = postfix.suffixes();
        int calls = 0;
        int first = suffixes.size();
        for (int i = 0; i < suffixes.size(); i++) {
            if (first == suffixes.size()
                    && startsMethodCall(suffixes, i)
                    && (calls > 0 || !staysWithReceiver(postfix, i))) {
                first = i;
            }
            calls += isCall(suffixes.get(i)) ? 1 : 0;
        }
        return calls > 1 ? first : suffixes.size();
    }

    private boolean staysWithReceiver(Expr.Postfix postfix, int index) {
        if (index == 0) {
            return postfix.head() instanceof Expr.PipedValue
                    || (postfix.head() instanceof Expr.Name && namesType(postfix.first()));
        }
        Part.Suffix before = postfix.suffixes().get(index - 1);
        return before instanceof Part.TypeArguments
                || (before instanceof Part.Member member && namesType(member.name()));
    }

    /** Whether the token is spelled like {@code Point}, and not like {@code point} or {@code MAX_POINTS}. */
    private boolean namesType(int token) {
        return tokens.looksLikeType(token) && tokens.text(token).indexOf('_') < 0;
    }

    private static boolean hasMethodCallAfter(NodeList<Part.Suffix> suffixes, int index) {
        for (int i = index + 1; i < suffixes.size(); i++) {
            if (startsMethodCall(suffixes, i)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCall(Part.Suffix suffix) {
        return suffix instanceof Part.Call || suffix instanceof Part.MatchCall;
    }

    private static boolean startsMethodCall(NodeList<Part.Suffix> suffixes, int index) {
        if (!(suffixes.get(index) instanceof Part.Member)) {
            return suffixes.get(index) instanceof Part.MatchCall;
        }
        int next = index + 1 < suffixes.size() && suffixes.get(index + 1) instanceof Part.TypeArguments
                ? index + 2
                : index + 1;
        return next < suffixes.size() && suffixes.get(next) instanceof Part.Call;
    }

    private void suffix(Part.Suffix suffix) {
        if (suffix instanceof Part.Member member) {
            out.tokensBefore(member.end());
        } else if (suffix instanceof Part.Index index) {
            layout.expressions.enclosed(index.index());
        } else if (suffix instanceof Part.Splice splice) {
            out.token(TokenKind.DOT);
            layout.expressions.enclosed(splice.field());
        } else if (suffix instanceof Part.Cast cast) {
            out.space();
            out.tokensBefore(cast.type().first());
            out.space();
            layout.types.type(cast.type());
        } else if (suffix instanceof Part.TypeArguments arguments) {
            layout.lists.unbroken(arguments.arguments());
        } else if (suffix instanceof Part.MatchCall match) {
            out.tokensBefore(match.first() + 2);
            layout.lists.bracketed(match.arms(), Break.TIGHT);
        } else {
            out.tokensBefore(suffix.end());
        }
    }
}
