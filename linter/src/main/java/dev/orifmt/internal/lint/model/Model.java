package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.definitions.Occurrences;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.References;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Types;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every word stands for in some top-level items of a file: their nodes, scopes, references, types and pipe steps.
 * Rules, desugaring and the editor's queries all ask it. One thread uses it.
 */
public final class Model {
    private final SourceFile file;
    private final SyntaxTree tree;
    private final List<Part.Item> items;
    private final Scopes scopes;
    private final Types types;
    private final IdentityHashMap<Expr.Pipe, List<Step>> chains = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Step> stepsByExpression = new IdentityHashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private @Nullable References references;
    private @Nullable Reads reads;
    private @Nullable Mutations mutations;
    private @Nullable Divergence divergence;
    private @Nullable Occurrences occurrences;

    public Model(SourceFile file, List<Part.Item> items) {
        this.file = file;
        tree = file.tree();
        this.items = items;
        scopes = new Scopes(tree.tokens(), items);
        types = new Types(file.names(), scopes, items);
        for (Expr.Pipe pipe : scopes.pipes()) {
            steps.addAll(steps(pipe));
        }
    }

    public SourceFile file() {
        return file;
    }

    /** The modelled items, in source order. */
    public List<Part.Item> items() {
        return items;
    }

    /** The nodes of a kind, each before the nodes inside it. */
    public <T extends Record & Node> List<T> all(Class<T> kind) {
        return scopes.nodes().ofKind(kind);
    }

    /** The uses of names that no local binds. */
    public References references() {
        if (references == null) {
            references = new References(tokens(), scopes);
        }
        return references;
    }

    /** What each name stands for. Unlike {@link #references}, this follows imports and types. */
    public Occurrences occurrences() {
        if (occurrences == null) {
            occurrences = new Occurrences(file.names(), scopes, types);
        }
        return occurrences;
    }

    public Reads reads() {
        if (reads == null) {
            reads = new Reads(this);
        }
        return reads;
    }

    public Mutations mutations() {
        if (mutations == null) {
            mutations = new Mutations(this);
        }
        return mutations;
    }

    /** False if a trait or an earlier clause has settled the function's name and parameters. */
    public boolean choosesSignature(Declaration.Function function) {
        for (Node outer = scopes.parent(function); outer != null; outer = scopes.parent(outer)) {
            if (outer instanceof Declaration) {
                return !(outer instanceof Declaration.Impl impl) || impl.trait() == null;
            }
        }
        return !(file.names().lookUp(tokens().text(function.name())) instanceof Symbol.Function symbol)
                || symbol.clauses().get(0).declaration().first() == function.first();
    }

    public Divergence divergence() {
        if (divergence == null) {
            divergence = new Divergence(this);
        }
        return divergence;
    }

    public SyntaxTree tree() {
        return tree;
    }

    public Tokens tokens() {
        return tree.tokens();
    }

    public Scopes scopes() {
        return scopes;
    }

    public Types types() {
        return types;
    }

    /** The steps of all chains. */
    public List<Step> steps() {
        return steps;
    }

    public List<Step> steps(Expr.Pipe pipe) {
        List<Step> chain = chains.get(pipe);
        if (chain == null) {
            chain = new ArrayList<>(pipe.steps().size());
            KnownType input = types.meaning(pipe.head()).valueType();
            for (int index = 0; index < pipe.steps().size(); index++) {
                Step step = new Step(this, pipe, index, input);
                chain.add(step);
                stepsByExpression.put(step.expression(), step);
                input = step.output();
            }
            chains.put(pipe, chain);
        }
        return chain;
    }

    /** The step that the node is, or null. */
    public @Nullable Step stepOf(Node node) {
        return stepsByExpression.get(node);
    }

    /** The name, with a number behind it if the file uses it already. */
    public String freshName(String wanted) {
        return file.freshName(wanted);
    }
}
