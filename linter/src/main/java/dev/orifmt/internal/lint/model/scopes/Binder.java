package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one walk, in source order, that fills a {@link Scopes}. */
final class Binder implements Consumer<Node> {
    private static final int OUTSIDE = -1;

    private record Shadowed(String name, @Nullable Binding binding) {}

    private final Scopes scopes;
    private final Tokens tokens;
    private final Map<String, Binding> visible = new HashMap<>();
    private final List<Shadowed> shadowed = new ArrayList<>();
    private final Nodes nodes;
    // The number of the node that is being visited.
    private int current = Nodes.ABSENT;
    private @Nullable Expr step;
    // The first token of the nearest construct that takes a `?`, a jump, a `#` or a `let`.
    private int questionTarget = OUTSIDE;
    private int jumpTarget = OUTSIDE;
    private int lengthTarget = OUTSIDE;
    private int scopeStart = OUTSIDE;
    private int lambdaStart = OUTSIDE;

    Binder(Scopes scopes) {
        this.scopes = scopes;
        tokens = scopes.tokens;
        nodes = scopes.nodes;
    }

    @Override
    public void accept(Node node) {
        int parent = current;
        current = nodes.add(node, parent);
        if (opensScope(node)) {
            visitScope(node);
        } else if (node instanceof Expr expression) {
            visit(expression);
        } else if (node instanceof Pattern pattern) {
            visit(pattern);
        } else {
            visitPart(node);
        }
        current = parent;
    }

    static boolean opensScope(Node node) {
        return node instanceof Expr.Block
                || node instanceof Expr.Lambda
                || node instanceof Part.Arm
                || node instanceof Expr.For
                || node instanceof Expr.While
                || node instanceof Expr.Loop
                || node instanceof Declaration;
    }

    private void visitScope(Node node) {
        int names = shadowed.size();
        Expr outerStep = step;
        int outerQuestion = questionTarget;
        int outerJump = jumpTarget;
        int outerStart = scopeStart;
        int outerLambda = lambdaStart;
        scopeStart = node.first();
        if (node instanceof Expr.Lambda lambda) {
            scopes.lambdas.add(lambda);
            step = null;
            questionTarget = node.first();
            jumpTarget = OUTSIDE;
            lambdaStart = node.first();
        } else if (node instanceof Expr.Block block) {
            enter(block);
        } else if (node instanceof Expr.While || node instanceof Expr.Loop) {
            jumpTarget = node.first();
        }
        if (node instanceof Expr.For loop) {
            loop.clauses().forEach(this);
            jumpTarget = Shapes.isCompileTime(loop, tokens) ? jumpTarget : node.first();
            accept(loop.body());
        } else {
            node.forEachChild(this);
        }
        while (shadowed.size() > names) {
            Shadowed last = shadowed.remove(shadowed.size() - 1);
            if (last.binding() == null) {
                visible.remove(last.name());
            } else {
                visible.put(last.name(), last.binding());
            }
        }
        step = outerStep;
        questionTarget = outerQuestion;
        jumpTarget = outerJump;
        scopeStart = outerStart;
        lambdaStart = outerLambda;
    }

    private void enter(Expr.Block block) {
        scopes.blocks.add(block);
        if (block.kind() == Expr.BlockKind.TRY) {
            questionTarget = block.first();
            // In the February interpreter, one that fails leaves the lambda or function around it too.
            tie(block.first(), lambdaStart);
        }
        for (Part.Statement statement : block.statements()) {
            if (!statement.hasSemicolon() && statement.end() < block.end() - 1) {
                scopes.endsWithoutSemicolon.set(statement.end());
            }
        }
    }

    private void visit(Expr expression) {
        if (expression instanceof Expr.Name name) {
            visit(name);
        } else if (expression instanceof Expr.Pipe pipe) {
            visit(pipe);
        } else if (expression instanceof Expr.Let let) {
            visit(let);
        } else {
            if (expression instanceof Expr.Postfix postfix) {
                scopes.postfixes.add(postfix);
            } else if (expression instanceof Expr.Jump jump) {
                boolean isLabelled = tokens.kind(jump.first() + 1) == TokenKind.COLON;
                tie(jump.first(), isLabelled ? OUTSIDE : jumpTarget);
            } else if (expression instanceof Expr.Length) {
                tie(expression.first(), lengthTarget);
            }
            expression.forEachChild(this);
        }
    }

    private void visit(Expr.Name name) {
        boolean isAssigned = isAssigned();
        if (tokens.isName(name.name(), "_")) {
            if (!isAssigned) {
                scopes.placeholders.add(name.first());
                if (step != null) {
                    scopes.placeholdersByStep
                            .computeIfAbsent(step, key -> new ArrayList<>())
                            .add(name);
                }
            }
            return;
        }
        Binding binding = use(name.name());
        if (binding != null) {
            binding.names.add(name);
        }
        if (isAssigned) {
            scopes.assignments.add(name.name());
            tie(name.name(), binding == null ? OUTSIDE : binding.token());
            if (binding != null) {
                binding.assignments.add(name.name());
            }
        }
    }

    /** Whether the name that is being visited is the {@code a} of {@code a = e}, {@code a.b[i] = e} or {@code (a, b) = e}. */
    private boolean isAssigned() {
        for (int child = current; nodes.parentOf(child) != Nodes.ABSENT; child = nodes.parentOf(child)) {
            Node parent = nodes.get(nodes.parentOf(child));
            if (parent instanceof Expr.Assignment assignment) {
                return Shapes.same(assignment.target(), nodes.get(child));
            }
            if (!(parent instanceof Expr.Postfix
                            || parent instanceof Expr.Parenthesized
                            || parent instanceof Expr.Tuple
                            || parent instanceof Expr.ListLiteral)
                    || nodes.get(child) instanceof Part.Suffix) {
                return false;
            }
        }
        return false;
    }

    private void visit(Expr.Pipe pipe) {
        scopes.pipes.add(pipe);
        accept(pipe.head());
        Expr outer = step;
        for (Expr next : pipe.steps()) {
            step = next;
            accept(next);
        }
        step = outer;
    }

    private void visit(Expr.Let let) {
        if (!(parent() instanceof Part.Statement)) {
            scopes.looseLets.add(let.first());
            tie(let.first(), scopeStart);
        }
        if (let.isFallible()) {
            question(let.first() + 1);
        }
        // The value comes first, since it sees the names that the pattern will hide.
        accept(let.value());
        if (let.type() != null) {
            accept(let.type());
        }
        accept(let.pattern());
    }

    private void visit(Pattern pattern) {
        if (pattern instanceof Pattern.Name name) {
            declare(name.name(), name);
        } else if (pattern instanceof Pattern.Field field && field.pattern() == null) {
            declare(field.name(), field);
        } else {
            pattern.forEachChild(this);
        }
    }

    private void visitPart(Node node) {
        if (node instanceof Part.Argument argument && argument.value() == null) {
            use(argument.name());
        } else if (node instanceof Part.Entry entry && entry.value() == null) {
            use(entry.name());
        } else if (node instanceof Part.Entry entry
                && entry.name() != Tokens.NONE
                && parent() instanceof Expr.MapLiteral) {
            // Older compilers read the key of `{ name: v }` as a variable, so no fix may remove that variable.
            Binding key = visible.get(tokens.text(entry.name()));
            if (key != null) {
                key.mayBeKey = true;
            }
            node.forEachChild(this);
        } else if (node instanceof Part.Question) {
            question(node.first());
        } else if (node instanceof Part.ForClause clause) {
            accept(clause.source());
            accept(clause.pattern());
            if (clause.filter() != null) {
                accept(clause.filter());
            }
        } else if (node instanceof Part.Index) {
            int outer = lengthTarget;
            lengthTarget = node.first();
            node.forEachChild(this);
            lengthTarget = outer;
        } else {
            node.forEachChild(this);
        }
    }

    private void declare(int token, Pattern site) {
        if (tokens.isName(token, "_")) {
            return;
        }
        Binding binding = new Binding(token, site);
        scopes.declared.add(binding);
        String name = tokens.text(token);
        Binding hidden = visible.put(name, binding);
        binding.hidesLocal = hidden != null;
        shadowed.add(new Shadowed(name, hidden));
        scopes.bind(token, binding);
    }

    private @Nullable Binding use(int token) {
        Binding binding = visible.get(tokens.text(token));
        if (binding != null) {
            binding.uses.add(token);
            binding.isCaptured |= binding.token() < lambdaStart;
            scopes.bind(token, binding);
        }
        return binding;
    }

    private void question(int token) {
        scopes.questions.add(token);
        tie(token, questionTarget);
    }

    private void tie(int token, int target) {
        scopes.ties.add(token);
        scopes.tieTargets.add(target);
    }

    private Node parent() {
        return nodes.get(nodes.parentOf(current));
    }
}
