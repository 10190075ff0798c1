package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The local names of some of a file's items, each node's parent, and the nodes that rules look at, in source order. */
public final class Scopes {
    final Tokens tokens;
    // For each token from the first item through the last.
    private final @Nullable Binding[] bindings;
    private final int firstToken;
    final Nodes nodes;
    final List<Binding> declared = new ArrayList<>();
    final List<Expr.Pipe> pipes = new ArrayList<>();
    final List<Expr.Postfix> postfixes = new ArrayList<>();
    final List<Expr.Block> blocks = new ArrayList<>();
    final List<Expr.Lambda> lambdas = new ArrayList<>();
    final IdentityHashMap<Expr, List<Expr.Name>> placeholdersByStep = new IdentityHashMap<>();
    final Positions placeholders = new Positions();
    final Positions questions = new Positions();
    final Positions assignments = new Positions();
    final Positions looseLets = new Positions();
    final BitSet endsWithoutSemicolon = new BitSet();
    // What acts on a construct around it, such as `?` or an assignment, and the first token of that construct.
    final Positions ties = new Positions();
    final List<Integer> tieTargets = new ArrayList<>();

    public Scopes(Tokens tokens, List<Part.Item> items) {
        this.tokens = tokens;
        firstToken = items.isEmpty() ? 0 : items.get(0).first();
        bindings = new Binding[items.isEmpty() ? 0 : items.get(items.size() - 1).end() - firstToken];
        int tokensInItems = 0;
        for (Part.Item item : items) {
            tokensInItems += item.end() - item.first();
        }
        nodes = new Nodes(firstToken, firstToken + bindings.length, tokensInItems);
        Binder binder = new Binder(this);
        for (Part.Item item : items) {
            binder.accept(item);
        }
    }

    public Nodes nodes() {
        return nodes;
    }

    /** Every local and parameter. */
    public List<Binding> bindings() {
        return declared;
    }

    /** The locals that code at the token can name, the nearest first. */
    public List<Binding> visibleAt(int token) {
        Map<String, Binding> visible = new LinkedHashMap<>();
        for (int i = declared.size() - 1; i >= 0; i--) {
            Binding binding = declared.get(i);
            if (binding.token() < token && reaches(binding, token)) {
                visible.putIfAbsent(tokens.text(binding.token()), binding);
            }
        }
        return new ArrayList<>(visible.values());
    }

    /** Whether the local is in scope at a later token, unless another hides it. */
    public boolean reaches(Binding binding, int token) {
        Node node = binding.site();
        while (node != null && !Binder.opensScope(node)) {
            if ((node instanceof Expr.Let let && Shapes.holds(let, token))
                    || (node instanceof Part.ForClause clause && Shapes.holds(clause.source(), token))) {
                return false;
            }
            node = parent(node);
        }
        return node != null && Shapes.holds(node, token);
    }

    /** Null for an item of the file. */
    public @Nullable Node parent(Node node) {
        return nodes.parent(node);
    }

    /** The local that the token uses or declares. */
    public @Nullable Binding bindingAt(int token) {
        int index = token - firstToken;
        return index >= 0 && index < bindings.length ? bindings[index] : null;
    }

    void bind(int token, Binding binding) {
        bindings[token - firstToken] = binding;
    }

    /** The local of a pattern that is a plain name. */
    public @Nullable Binding bindingOf(Pattern pattern) {
        return pattern instanceof Pattern.Name name ? bindingAt(name.name()) : null;
    }

    public List<Expr.Pipe> pipes() {
        return pipes;
    }

    public List<Expr.Postfix> postfixes() {
        return postfixes;
    }

    public List<Expr.Block> blocks() {
        return blocks;
    }

    public List<Expr.Lambda> lambdas() {
        return lambdas;
    }

    /** Each {@code _} that stands for the value piped into this step. */
    public List<Expr.Name> placeholdersOf(Expr step) {
        return placeholdersByStep.getOrDefault(step, List.of());
    }

    /** Whether a {@code _} is used as a value anywhere in the node. */
    public boolean holdsPlaceholder(Node node) {
        return placeholders.anyIn(node.first(), node.end());
    }

    /** The tokens of each {@code ?} and {@code let?}. */
    public Positions questions() {
        return questions;
    }

    public boolean holdsQuestion(Node node) {
        return questions.anyIn(node.first(), node.end());
    }

    /** Whether a statement ends before this token, with no semicolon, and another follows. */
    public boolean lacksSemicolonBefore(int token) {
        return endsWithoutSemicolon.get(token);
    }

    /**
     * Whether the node would mean something else inside a lambda than outside: it holds a {@code ?}, jump, {@code #}
     * or {@code try} that leaves it, or it assigns or declares a name of the code around it.
     */
    public boolean actsOutside(Node node) {
        for (int i = ties.indexFrom(node.first()); i < ties.size() && ties.get(i) < node.end(); i++) {
            if (tieTargets.get(i) < node.first()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the order in which two expressions or arguments run makes no difference. */
    public boolean commute(Node one, Node other) {
        return isInert(one, other) || isInert(other, one);
    }

    /** Whether the expression or argument has no effect of its own. */
    public boolean hasNoEffect(Node node) {
        Node value = node instanceof Part.Argument argument ? argument.value() : node;
        return value == null || (value instanceof Expr expression && Shapes.hasNoEffect(expression, tokens));
    }

    /** Whether the node has no effect, and the other changes no name that it reads or captures. */
    private boolean isInert(Node node, Node other) {
        if (!hasNoEffect(node) || looseLets.anyIn(other.first(), other.end())) {
            return false;
        }
        if (!assignments.anyIn(other.first(), other.end())) {
            return true;
        }
        for (int token = node.first(); token < node.end(); token++) {
            Binding binding = bindingAt(token);
            if (binding != null && binding.assignments.anyIn(other.first(), other.end())) {
                return false;
            }
        }
        return true;
    }
}
