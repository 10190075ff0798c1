package dev.orifmt.golden.evaluate;

import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Edit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A program and what it does, to hold rewrites of it against. */
final class Original {
    private final SyntaxTree tree;
    private final Map<ArgumentOrder, Outcome> outcomes = new EnumMap<>(ArgumentOrder.class);

    Original(String source) {
        tree = Parser.parse(source);
        for (ArgumentOrder order : ArgumentOrder.values()) {
            outcomes.put(order, Evaluator.run(tree, order));
        }
    }

    SyntaxTree tree() {
        return tree;
    }

    String edited(List<Edit> edits) {
        StringBuilder text = new StringBuilder(tree.source());
        for (int i = edits.size() - 1; i >= 0; i--) {
            text.replace(edits.get(i).start(), edits.get(i).end(), edits.get(i).replacement());
        }
        return text.toString();
    }

    /** How a rewrite differs in its value, its effects or its number of comments, if it does. */
    Optional<String> differenceFrom(String rewrite) {
        SyntaxTree after = Parser.parse(rewrite);
        for (Map.Entry<ArgumentOrder, Outcome> before : outcomes.entrySet()) {
            try {
                Outcome outcome = Evaluator.run(after, before.getKey());
                if (!outcome.equals(before.getValue())) {
                    return Optional.of(before.getKey() + ": " + before.getValue() + "\nbecame " + outcome);
                }
            } catch (IllFormed fault) {
                return Optional.of("ill-formed: " + fault.getMessage());
            }
        }
        return after.tokens().comments().count() == tree.tokens().comments().count()
                ? Optional.empty()
                : Optional.of("a comment was lost or copied");
    }
}
