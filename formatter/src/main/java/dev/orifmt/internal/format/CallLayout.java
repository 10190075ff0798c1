package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays out the arguments of calls. */
final class CallLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    CallLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    // (path: "a.txt", retries: 3)
    void call(Part.Call call, boolean alwaysStacked) {
        NodeList<Part.Argument> arguments = call.arguments();
        if (wraps(call)) {
            layout.lists.inline(arguments, false);
        } else if (alwaysStacked) {
            layout.lists.bracketed(arguments, Break.FORCED);
        } else if (!arguments.isEmpty() && hugs(arguments.get(arguments.size() - 1))) {
            layout.lists.hugging(arguments);
        } else {
            layout.lists.bracketed(arguments, Break.TIGHT);
        }
    }

    private boolean wraps(Part.Call call) {
        int callee = call.first() - 1;
        return switch (tokens.initial(callee)) {
            case 'S' -> tokens.isName(callee, "Some");
            case 'O' -> tokens.isName(callee, "Ok");
            case 'E' -> tokens.isName(callee, "Err");
            default -> false;
        };
    }

    /** The {@code x} of a leading {@code Some(x)}, {@code Ok(x)} or {@code Err(x)}. */
    @Nullable
    Expr wrappedValue(Expr.Postfix postfix) {
        return postfix.suffixes().get(0) instanceof Part.Call call
                        && call.arguments().size() == 1
                        && wraps(call)
                ? call.arguments().get(0).value()
                : null;
    }

    boolean isAlwaysStacked(Expr callee) {
        if (!(callee instanceof Expr.Name named)) {
            return false;
        }
        int name = named.first();
        return switch (tokens.initial(name)) {
            case 'r' -> tokens.isName(name, "recurse");
            case 'p' -> tokens.isName(name, "parallel");
            case 's' -> tokens.isName(name, "spawn");
            case 'n' -> tokens.isName(name, "nursery");
            default -> false;
        };
    }

    private static boolean hugs(Part.Argument argument) {
        return argument.value() instanceof Expr.Lambda lambda
                && (lambda.body() instanceof Expr.Block || lambda.body() instanceof Expr.Match);
    }

    // retries: 3
    void argument(Part.Argument argument) {
        name(argument);
        Expr value = argument.value();
        if (value != null) {
            layout.expressions.expression(value);
        }
    }

    // each: item -> { … }
    void huggedArgument(Part.Argument argument) {
        Expr.Lambda lambda = (Expr.Lambda) Objects.requireNonNull(argument.value());
        name(argument);
        layout.expressions.lambdaHead(lambda);
        if (lambda.body() instanceof Expr.Match match) {
            layout.controlFlow.matchHead(match);
            out.endHeadAtNextBreak();
            layout.lists.bracketed(match.arms(), Break.FORCED);
        } else {
            out.endHeadAtNextBreak();
            layout.blocks.body(lambda.body());
        }
    }

    private void name(Part.Argument argument) {
        if (argument.name() != Tokens.NONE) {
            out.token();
            out.token(TokenKind.COLON);
            if (argument.value() != null) {
                out.space();
            }
        }
    }
}
