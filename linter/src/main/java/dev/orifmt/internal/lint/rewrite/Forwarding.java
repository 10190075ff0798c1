package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression that only hands one name from call to call, as {@code g(a: f(a: v)).m()} and {@code v |> f} do.
 *
 * @param links the calls in the order in which they run; none for the name alone
 */
public record Forwarding(List<Link> links) {
    /** How a lambda passes on its one parameter, or null if it does more. */
    public static @Nullable Forwarding of(Model model, Expr.Lambda lambda) {
        if (lambda.parameters().size() != 1
                || model.scopes().holdsQuestion(lambda)
                || lambda.parameters().get(0).defaultValue() != null
                || lambda.parameters().get(0).isVariadic()) {
            return null;
        }
        Binding parameter = model.scopes().bindingOf(lambda.parameters().get(0).pattern());
        return parameter == null || parameter.onlyUse() < 0 ? null : of(model, lambda.body(), parameter.onlyUse());
    }

    /** How an expression passes on the name at that token, or null if it does more. */
    public static @Nullable Forwarding of(Model model, Expr expression, int use) {
        List<Link> links = new ArrayList<>();
        return trace(model, expression, use, links) ? new Forwarding(links) : null;
    }

    /** Whether one of the functions is known to have {@code uses}. */
    public boolean usesCapability() {
        return links.stream().map(link -> link.site().signature()).anyMatch(it -> it != null && it.usesCapability());
    }

    /** Whether the steps mean the same as the calls. */
    public boolean isSafe() {
        for (Link link : links) {
            if (!link.isSafe()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the steps mean the same as this lambda, of which they are the body. */
    public boolean isSafeFor(Model model, Expr.Lambda lambda) {
        boolean isAnnotated =
                lambda.returnType() != null || lambda.parameters().get(0).type() != null;
        return isSafe() && !isAnnotated && !model.scopes().actsOutside(lambda.body());
    }

    private static boolean trace(Model model, Expr written, int use, List<Link> links) {
        Expr expression = Shapes.withoutParentheses(written);
        if (expression instanceof Expr.Block block) {
            Expr result = block.result();
            return block.kind() == Expr.BlockKind.PLAIN
                    && block.statements().size() == 1
                    && result != null
                    && trace(model, result, use, links);
        }
        if (expression instanceof Expr.Pipe pipe) {
            return Shapes.holds(pipe.head(), use)
                    && trace(model, pipe.head(), use, links)
                    && addSteps(model, pipe, links);
        }
        if (!(expression instanceof Expr.Postfix postfix)) {
            return expression instanceof Expr.Name name && name.name() == use;
        }
        if (Shapes.holds(postfix.head(), use)) {
            return trace(model, postfix.head(), use, links) && addMethods(model, postfix, 0, links);
        }
        int index = 0;
        while (!Shapes.holds(postfix.suffixes().get(index), use)) {
            index++;
        }
        if (!(postfix.suffixes().get(index) instanceof Part.Call)) {
            return false;
        }
        CallSite site = CallSite.at(model, postfix, index);
        int position = site.argumentAt(use);
        Expr value = site.arguments().get(position).value();
        if (value != null && !trace(model, value, use, links)) {
            return false;
        }
        int next = afterQuestions(postfix, index + 1);
        Link link = Link.ofArgument(
                model, site, position, postfix.suffixes().get(next - 1).end());
        links.add(link);
        return link.fit() != Link.Fit.NO && addMethods(model, postfix, next, links);
    }

    /** Adds the steps, if each reads the same in any chain. */
    private static boolean addSteps(Model model, Expr.Pipe pipe, List<Link> links) {
        for (Step step : model.steps(pipe)) {
            boolean isClosed = step.kind() == Step.Kind.CALL
                    || step.kind() == Step.Kind.METHOD
                    || (step.kind() == Step.Kind.LAMBDA && !(step.expression() instanceof Expr.Lambda));
            // In the head of an `if`, the brace of a struct literal would open the body.
            if (!isClosed
                    || (step.expression() instanceof Expr.Postfix postfix
                            && postfix.head() instanceof Expr.StructLiteral)) {
                return false;
            }
            links.add(Link.ofStep(step));
        }
        return true;
    }

    /** Adds the suffixes from that index on, if they are all method calls. */
    private static boolean addMethods(Model model, Expr.Postfix postfix, int from, List<Link> links) {
        List<Part.Suffix> suffixes = postfix.suffixes();
        for (int index = from; index < suffixes.size(); ) {
            int call = index + 1;
            if (call < suffixes.size() && suffixes.get(call) instanceof Part.TypeArguments) {
                call++;
            }
            if (!(suffixes.get(index) instanceof Part.Member member)
                    || call == suffixes.size()
                    || !(suffixes.get(call) instanceof Part.Call)) {
                return false;
            }
            index = afterQuestions(postfix, call + 1);
            CallSite site = CallSite.at(model, postfix, call);
            // The compiler overlooks a wrong name in a method call, but `desugar` refuses it in a step.
            if (new Fill(site.signature(), site.arguments(), model.tokens()).outcome()
                    == Fill.Outcome.UNKNOWN_ARGUMENT) {
                return false;
            }
            links.add(Link.ofReceiver(
                    site, member.first(), suffixes.get(index - 1).end()));
        }
        return true;
    }

    private static int afterQuestions(Expr.Postfix postfix, int from) {
        int index = from;
        while (index < postfix.suffixes().size() && postfix.suffixes().get(index) instanceof Part.Question) {
            index++;
        }
        return index;
    }
}
