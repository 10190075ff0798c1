package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lambda step as <code>{ let $v = value; body }</code>. The compiler infers a binding's type from its value, but a
 * lambda's parameter only from the body. A body that needs a lambda around it, as a {@code ?} does, gets one without
 * parameters.
 */
final class LambdaBinding implements StepWriter {
    private final Scopes scopes;
    private final Tokens tokens;
    private final Step step;
    private final Expr.Lambda lambda;
    private final Part.Parameter parameter;
    private final PlainChain.Names names;
    private final boolean staysLambda;

    private LambdaBinding(Scopes scopes, Tokens tokens, Step step, Expr.Lambda lambda, PlainChain.Names names) {
        this.scopes = scopes;
        this.tokens = tokens;
        this.step = step;
        this.lambda = lambda;
        this.names = names;
        parameter = lambda.parameters().get(0);
        staysLambda = scopes.actsOutside(lambda.body());
    }

    /** Null unless the step is a lambda whose one parameter a {@code let} can bind with the same meaning. */
    static @Nullable LambdaBinding of(Scopes scopes, Tokens tokens, Step step, PlainChain.Names names) {
        Expr.Lambda lambda = step.lambda();
        if (lambda == null || lambda.parameters().size() != 1) {
            return null;
        }
        Part.Parameter parameter = lambda.parameters().get(0);
        Pattern pattern = parameter.pattern();
        if (parameter.isVariadic() || !(pattern instanceof Pattern.Name || pattern instanceof Pattern.Tuple)) {
            return null;
        }
        if (spansLines(pattern, tokens)
                || spansLines(parameter.type(), tokens)
                || spansLines(lambda.returnType(), tokens)) {
            return null;
        }
        for (int token = pattern.first(); token < pattern.end(); token++) {
            Binding binding = scopes.bindingAt(token);
            if (tokens.kind(token) == TokenKind.SELF || (binding != null && binding.isAssigned())) {
                return null;
            }
        }
        return new LambdaBinding(scopes, tokens, step, lambda, names);
    }

    Expr body() {
        return lambda.body();
    }

    /** The uses of a method's receiver that end up in a lambda, where the compiler takes them for that lambda. */
    List<Integer> lostReceivers() {
        List<Integer> uses = new ArrayList<>();
        for (int token = body().first(); staysLambda && token < body().end(); token++) {
            // The `self(…)` of `recurse` is no receiver.
            if (tokens.kind(token) == TokenKind.SELF
                    && scopes.bindingAt(token) != null
                    && tokens.kind(token + 1) != TokenKind.OPEN_PAREN) {
                uses.add(token);
            }
        }
        return uses;
    }

    @Override
    public boolean keepsOrderWhenNested() {
        return true;
    }

    @Override
    public void open(Rewrite out) {
        Pattern pattern = parameter.pattern();
        boolean lacksDollar = pattern.end() == pattern.first() + 1 && !tokens.isName(pattern.first(), "_");
        out.text(lacksDollar ? "{ let $" : "{ let ").copy(pattern);
        annotate(out, parameter.type());
        out.text(" = ");
    }

    @Override
    public void close(Rewrite out, int previous) {
        close(out, previous, "");
    }

    @Override
    public void closeWithBlock(Rewrite out) {
        close(out, step.expression().first(), " }");
    }

    private void close(Rewrite out, int previous, String outerBrace) {
        out.text(";");
        List<Integer> receivers = names.receiver() == null ? List.of() : lostReceivers();
        if (!receivers.isEmpty()) {
            int receiver = receivers.get(0);
            out.text(" let $" + names.receiver() + " = ")
                    .copy(receiver, receiver + 1)
                    .text(";");
        }
        out.breaks(previous, body().first(), " ");
        TypeDirectedCall call = typeDirectedCall();
        if (call != null) {
            call.write(out, " }" + outerBrace);
            return;
        }
        Type result = lambda.returnType();
        if (result != null) {
            out.text("let $" + names.value());
            annotate(out, result);
            out.text(" = ");
        }
        if (staysLambda) {
            // Without braces, the compiler would read the `str` of `() -> str(v)` as a type.
            boolean hasBraces = body() instanceof Expr.Block;
            out.text(hasBraces ? "(() -> " : "(() -> { ").copy(body()).text(hasBraces ? ")()" : " })()");
        } else {
            out.copy(body());
        }
        out.text(result == null ? "" : "; " + names.value());
        out.breaks(body().end() - 1, step.core().end() - 1, " ").text("}");
        out.continueWith(step.core().end(), step.expression().end()).text(outerBrace);
    }

    /** The call with which the body ends, if it is what gives the step its type and nothing stands behind it. */
    private @Nullable TypeDirectedCall typeDirectedCall() {
        boolean endsStep = step.tail().isEmpty()
                && IntStream.range(body().end(), step.core().end()).noneMatch(tokens::startsLine);
        return endsStep && !staysLambda && lambda.returnType() == null ? TypeDirectedCall.endOf(body(), tokens) : null;
    }

    /** The compiler takes no line break in a pattern or a type, so there is nothing to gain from moving one. */
    private static boolean spansLines(@Nullable Node node, Tokens tokens) {
        return node != null && IntStream.range(node.first() + 1, node.end()).anyMatch(tokens::startsLine);
    }

    private static void annotate(Rewrite out, @Nullable Type type) {
        if (type != null) {
            out.text(": ").copy(type);
        }
    }
}
