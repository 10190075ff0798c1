package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.scopes.Nodes;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says whether an expression never ends: it panics, jumps away, loops for ever, or calls a function that returns {@code Never}. */
public final class Divergence {
    private final Model model;
    private final Tokens tokens;
    // By the numbers of nodes.
    private final BitSet judged = new BitSet();
    private final BitSet endless = new BitSet();
    private @Nullable BitSet leftByBreak;

    Divergence(Model model) {
        this.model = model;
        tokens = model.tokens();
    }

    /** True only if the code behind the expression surely cannot be reached through it. */
    public boolean neverEnds(Expr expression) {
        int number = model.scopes().nodes().numberOf(expression);
        if (number == Nodes.ABSENT || !judged.get(number)) {
            endless.set(number, judge(expression));
            judged.set(number);
        }
        return endless.get(number);
    }

    /** Whether it is just a call of {@code panic}, {@code todo} or {@code unreachable}, in braces or not. */
    public boolean isPlaceholder(Expr expression) {
        Expr inner = Shapes.withoutParentheses(expression);
        if (inner instanceof Expr.Block block) {
            return block.statements().size() == 1
                    && isPlaceholder(block.statements().get(0).expression());
        }
        if (inner instanceof Expr.Pipe pipe) {
            Expr last = pipe.steps().get(pipe.steps().size() - 1);
            return namesPanic(last) || isPlaceholder(last);
        }
        return inner instanceof Expr.Postfix call
                && call.suffixes().get(0) instanceof Part.Call
                && namesPanic(call.head());
    }

    private boolean judge(Expr expression) {
        if (expression instanceof Expr.Postfix postfix) {
            return neverEnds(postfix);
        } else if (expression instanceof Expr.Let let) {
            return neverEnds(let.value());
        } else if (expression instanceof Expr.Assignment assignment) {
            // `a &&= e` may skip `e`.
            return tokens.kind(assignment.target().end()) == TokenKind.ASSIGN && neverEnds(assignment.value());
        } else if (expression instanceof Expr.If choice) {
            return neverEnds(choice);
        } else if (expression instanceof Expr.Match match) {
            return neverEnds(match.subject()) || noArmEnds(match.arms());
        } else if (expression instanceof Expr.Block block) {
            return neverEnds(block);
        } else if (expression instanceof Expr.Pipe pipe) {
            return neverEnds(pipe);
        } else if (expression instanceof Expr.Loop) {
            return !isLeftByBreak(expression);
        } else if (expression instanceof Expr.Parenthesized parenthesized) {
            return neverEnds(parenthesized.inner());
        } else if (expression instanceof Expr.With with) {
            return neverEnds(with.body());
        }
        return expression instanceof Expr.Jump;
    }

    /** Arguments do not count, since {@code catch} and its kin decide when theirs run. */
    private boolean neverEnds(Expr.Postfix postfix) {
        List<Part.Suffix> suffixes = postfix.suffixes();
        for (int i = 0; i < suffixes.size(); i++) {
            Part.Suffix suffix = suffixes.get(i);
            if ((suffix instanceof Part.Call && neverReturns(postfix, i))
                    || (suffix instanceof Part.MatchCall match && noArmEnds(match.arms()))) {
                return true;
            }
        }
        return neverEnds(postfix.head());
    }

    private boolean neverEnds(Expr.Pipe pipe) {
        for (Expr step : pipe.steps()) {
            if (step instanceof Expr.Postfix call && neverEnds(call)) {
                return true;
            }
            if (Shapes.isPath(step)
                    && (namesPanic(step) || neverReturns(model.types().meaning(step)))) {
                return true;
            }
        }
        return neverEnds(pipe.head());
    }

    private boolean neverEnds(Expr.If choice) {
        Expr otherwise = choice.otherwise();
        return neverEnds(choice.branches().get(0).condition())
                || (otherwise != null
                        && neverEnds(otherwise)
                        && choice.branches().stream().allMatch(branch -> neverEnds(branch.body())));
    }

    private boolean neverEnds(Expr.Block block) {
        // A failure ends a `try` block early.
        if (block.kind() != Expr.BlockKind.TRY) {
            for (Part.Statement statement : block.statements()) {
                if (neverEnds(statement.expression())) {
                    return block.kind() != Expr.BlockKind.LABELLED || !isLeftByBreak(block);
                }
            }
        }
        return false;
    }

    private boolean noArmEnds(List<Part.Arm> arms) {
        return !arms.isEmpty() && arms.stream().allMatch(arm -> neverEnds(arm.body()));
    }

    private boolean neverReturns(Expr.Postfix postfix, int suffixCount) {
        return (suffixCount == 0 && namesPanic(postfix.head()))
                || neverReturns(model.types().meaning(postfix, suffixCount));
    }

    private static boolean neverReturns(Meaning callee) {
        return callee instanceof Meaning.Callable callable
                && callable.signature().neverReturns();
    }

    private boolean namesPanic(Expr callee) {
        int token = callee.first();
        return callee instanceof Expr.Name
                && (tokens.isName(token, "panic")
                        || tokens.isName(token, "todo")
                        || tokens.isName(token, "unreachable"))
                && model.scopes().bindingAt(token) == null
                && !model.file().names().declares(tokens.text(token));
    }

    private boolean isLeftByBreak(Expr construct) {
        if (leftByBreak == null) {
            leftByBreak = new BitSet();
            for (Expr.Jump jump : model.all(Expr.Jump.class)) {
                if (tokens.kind(jump.first()) == TokenKind.BREAK) {
                    markTargets(jump, leftByBreak);
                }
            }
        }
        return leftByBreak.get(construct.first());
    }

    /** Marks the first token of each construct that the {@code break} may leave. */
    private void markTargets(Expr.Jump jump, BitSet targets) {
        String label = labelOf(jump);
        Scopes scopes = model.scopes();
        for (Node node = scopes.parent(jump); node != null; node = scopes.parent(node)) {
            boolean isBlock = node instanceof Expr.Block block && block.kind() == Expr.BlockKind.LABELLED;
            Expr body = bodyOfLoop(node);
            if ((isBlock || body != null) && (label == null || label.equals(labelOf(node)))) {
                targets.set(node.first());
                if (label != null || (body != null && Shapes.holds(body, jump.first()))) {
                    return;
                }
            }
        }
    }

    private @Nullable Expr bodyOfLoop(Node node) {
        if (node instanceof Expr.For loop) {
            return Shapes.isCompileTime(loop, tokens) ? null : loop.body();
        }
        if (node instanceof Expr.While loop) {
            return loop.body();
        }
        return node instanceof Expr.Loop loop ? loop.body() : null;
    }

    private @Nullable String labelOf(Node construct) {
        return tokens.kind(construct.first() + 1) == TokenKind.COLON ? tokens.text(construct.first() + 2) : null;
    }
}
