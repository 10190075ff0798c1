package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.scopes.Nodes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the walks over a file's items have found, by node. */
final class Facts {
    final IdentityHashMap<Expr.Lambda, TypeScope> lambdaScopes = new IdentityHashMap<>(0);
    final List<Misfit> misfits = new ArrayList<>();
    /** The calls that leave out an argument or name an unknown one. The call that a step fills is never among them. */
    final List<Part.Call> mismatchedCalls = new ArrayList<>();

    private final Nodes nodes;
    private final @Nullable Meaning[] meanings;
    private final @Nullable KnownType[] types;

    Facts(Nodes nodes) {
        this.nodes = nodes;
        meanings = new Meaning[nodes.limit()];
        types = new KnownType[nodes.limit()];
    }

    /** Of an expression; for a suffix, of the expression up to there; for a pattern, of the local that it declares. */
    Meaning meaning(Node node) {
        int number = nodes.numberOf(node);
        Meaning meaning = number == Nodes.ABSENT ? null : meanings[number];
        return meaning == null ? Meaning.Value.ANY : meaning;
    }

    void setMeaning(Node node, Meaning meaning) {
        meanings[nodes.numberOf(node)] = meaning;
    }

    /** The operand of a suffix, the output of a step, or the declared result of a function. */
    KnownType type(Node node) {
        int number = nodes.numberOf(node);
        KnownType type = number == Nodes.ABSENT ? null : types[number];
        return type == null ? KnownType.UNKNOWN : type;
    }

    void setType(Node node, KnownType type) {
        types[nodes.numberOf(node)] = type;
    }
}
