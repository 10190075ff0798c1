package dev.orifmt.internal.lint.pipes;

import dev.orifmt.internal.lint.names.Modules;
import dev.orifmt.internal.lint.scopes.Scopes;
import dev.orifmt.internal.lint.types.KnownType;
import dev.orifmt.internal.lint.types.Types;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known about the chosen items of one error-free file. One thread uses it. */
public final class Program {
    private final FileFacts file;
    private final SyntaxTree tree;
    private final Scopes scopes;
    private final Types types;
    private final IdentityHashMap<Expr.Pipe, List<Step>> chains = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Step> stepsByExpression = new IdentityHashMap<>();
    private final List<Step> steps = new ArrayList<>();

    public Program(SyntaxTree tree, List<Part.Item> items, @Nullable String location, Modules modules) {
        this(new FileFacts(tree, location, modules), items);
    }

    public Program(FileFacts file, List<Part.Item> items) {
        this.file = file;
        tree = file.tree;
        scopes = new Scopes(tree.tokens(), items);
        types = Types.of(file.names, scopes, items);
        for (Expr.Pipe pipe : scopes.pipes()) {
            steps.addAll(steps(pipe));
        }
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
