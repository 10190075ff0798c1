package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Calls that are each an argument of the next, and the chain that they make.
 *
 * @param first the outermost call's first token
 * @param end the token after that call
 * @param rewrite null where no chain can be written
 */
public record NestedCall(
        int first, int end, int depth, @Nullable Rewrite rewrite, boolean keepsMeaning) {
    public static final String TITLE = "Rewrite the nested calls as a chain";

    // Each rewrite in a method chain takes a round of its own and puts all before it in parentheses.
    private static final int MAX_SUFFIXES = 64;

    /** The outermost nests of at least that depth. A call lies on the path of only one. */
    public static List<NestedCall> in(Model model, int minimumDepth) {
        return new Finder(model).find(minimumDepth);
    }

    private static final class Finder {
        private final Model model;
        private final IdentityHashMap<Part.Call, Integer> depths = new IdentityHashMap<>();
        private final Set<Part.Call> taken = Collections.newSetFromMap(new IdentityHashMap<>());

        Finder(Model model) {
            this.model = model;
        }

        List<NestedCall> find(int minimumDepth) {
            List<NestedCall> found = new ArrayList<>();
            for (Expr.Postfix postfix : model.scopes().postfixes()) {
                // A step's call lacks the piped argument, and a method step lacks its receiver.
                Step step = model.stepOf(postfix);
                if (postfix.head() instanceof Expr.PipedValue) {
                    continue;
                }

                for (int i = 0; i < postfix.suffixes().size(); i++) {
                    if (postfix.suffixes().get(i) instanceof Part.Call call) {
                        CallSite site = CallSite.at(model, postfix, i);
                        boolean isFilled =
                                step != null && Shapes.same(step.site().call(), call);
                        if (!isFilled && !taken.contains(call) && depth(site) >= minimumDepth) {
                            found.add(nest(postfix, site));
                        }
                    }
                }
            }
            return found;
        }

        private NestedCall nest(Expr.Postfix postfix, CallSite outermost) {
            List<Link> links = new ArrayList<>();
            CallSite site = outermost;
            int end = outermost.end();
            Node head = postfix;
            for (int index = deepestArgument(site); index >= 0; index = deepestArgument(site)) {
                links.add(Link.ofArgument(model, site, index, end));
                Expr inner = valueOf(site.arguments().get(index));
                CallSite next = callOf(inner);
                if (inner == null || next == null) {
                    break;
                }
                head = inner;
                site = next;
                end = inner.end();
                taken.add(site.call());
            }
            boolean isSafe = links.stream().allMatch(Link::isSafe);
            Link innermost = innermostLink(site, end, isSafe);
            if (innermost != null && innermost.argument() != null) {
                links.add(innermost);
                Part.Argument argument = innermost.argument();
                head = argument.value() == null ? argument : argument.value();
            }
            Collections.reverse(links);
            Rewrite rewrite =
                    postfix.suffixes().size() <= MAX_SUFFIXES && !model.scopes().holdsPlaceholder(postfix)
                            ? ChainWriter.replacing(model, postfix, outermost.end(), head, links)
                            : null;
            return new NestedCall(postfix.first(), outermost.end(), depth(outermost), rewrite, isSafe);
        }

        /** Picks the argument that looks most like the data, if it can be the head at no cost in safety. */
        private @Nullable Link innermostLink(CallSite site, int end, boolean mustBeSafe) {
            List<Part.Argument> arguments = site.arguments();
            if (arguments.isEmpty()) {
                return null;
            }
            int data = 0;
            while (data < arguments.size() && looksLikeOption(arguments.get(data))) {
                data++;
            }
            // In `xs.fold(initial: 0, op: f)`, the data is the receiver.
            if (data == arguments.size() && site.isMember()) {
                return null;
            }
            Link link = Link.ofArgument(model, site, data < arguments.size() ? data : 0, end);
            if (link.argument() != null && isNoData(link.argument().value())) {
                return null;
            }
            return link.isSafe() || (!mustBeSafe && link.fit() != Link.Fit.NO) ? link : null;
        }

        /** A type can be an argument, but no value that is piped. A lambda can, but nobody would write that. */
        private boolean isNoData(@Nullable Expr value) {
            return value != null
                    && (value instanceof Expr.TypeOperand
                            || Shapes.withoutParentheses(value) instanceof Expr.Lambda
                            || Shapes.lastSuffix(value) instanceof Part.TypeArguments
                            || model.types().meaning(value) instanceof Meaning.TypeName);
        }

        private boolean looksLikeOption(Part.Argument argument) {
            Expr value = argument.value();
            return value != null && Shapes.hasNoEffect(value, model.tokens()) && !Shapes.isPath(value);
        }

        private int depth(@Nullable CallSite site) {
            if (site == null || site.isSpecialForm(model.tokens()) || site.buildsData(model.tokens())) {
                return 0;
            }
            Integer depth = depths.get(site.call());
            if (depth == null) {
                int inner = 0;
                for (Part.Argument argument : site.arguments()) {
                    inner = Math.max(inner, depth(callOf(valueOf(argument))));
                }
                depth = inner + 1;
                depths.put(site.call(), depth);
            }
            return depth;
        }

        /** The first among equals, or -1 if no argument is a call. */
        private int deepestArgument(CallSite site) {
            int wanted = depth(site) - 1;
            for (int i = 0; wanted > 0 && i < site.arguments().size(); i++) {
                if (depth(callOf(valueOf(site.arguments().get(i)))) == wanted) {
                    return i;
                }
            }
            return -1;
        }

        private @Nullable CallSite callOf(@Nullable Expr expression) {
            return CallSite.endOf(model, expression);
        }

        private static @Nullable Expr valueOf(Part.Argument argument) {
            return argument.value() == null ? null : Shapes.withoutParentheses(argument.value());
        }
    }
}
