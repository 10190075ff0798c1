package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the nodes of some items, so that a node's parent and whatever else is known of it stand in arrays. A node is
 * found through its first token, which is far cheaper than hashing it.
 */
public final class Nodes {
    /** The number of a node that is not in the tree. */
    public static final int ABSENT = 0;

    private final int firstToken;
    // For each token, the innermost node that starts with it; and for each node, the next one that starts there.
    private final int[] innermost;
    private int[] sameStart;
    private int[] parents;
    private Node[] nodes;
    private int count = ABSENT + 1;

    /** @param tokensInItems fewer than lie in the range, if the items are not neighbours */
    Nodes(int firstToken, int endToken, int tokensInItems) {
        this.firstToken = firstToken;
        innermost = new int[endToken - firstToken + 1];
        // Code has somewhat fewer nodes than tokens.
        nodes = new Node[tokensInItems + 2];
        sameStart = new int[nodes.length];
        parents = new int[nodes.length];
    }

    /** One more than the highest number. */
    public int limit() {
        return count;
    }

    public Node get(int number) {
        return nodes[number];
    }

    public int numberOf(Node node) {
        int token = node.first() - firstToken;
        int number = token >= 0 && token < innermost.length ? innermost[token] : ABSENT;
        while (number != ABSENT && !Shapes.same(nodes[number], node)) {
            number = sameStart[number];
        }
        return number;
    }

    /** The innermost node that holds the token, or null if no item does. */
    public @Nullable Node at(int token) {
        int start = Math.min(token - firstToken, innermost.length - 1);
        while (start >= 0 && innermost[start] == ABSENT) {
            start--;
        }
        int number = start < 0 ? ABSENT : innermost[start];
        while (number != ABSENT && !Shapes.holds(nodes[number], token)) {
            number = parents[number];
        }
        return nodes[number];
    }

    /** Each node of that kind, before the nodes inside it. */
    public <T extends Record & Node> List<T> ofKind(Class<T> kind) {
        List<T> found = new ArrayList<>();
        Node[] all = nodes;
        for (int number = ABSENT + 1, end = count; number < end; number++) {
            if (all[number].getClass() == kind) {
                found.add(kind.cast(all[number]));
            }
        }
        return found;
    }

    @Nullable
    Node parent(Node node) {
        return nodes[parents[numberOf(node)]];
    }

    int parentOf(int number) {
        return parents[number];
    }

    int add(Node node, int parent) {
        if (count == nodes.length) {
            nodes = Arrays.copyOf(nodes, count * 2);
            sameStart = Arrays.copyOf(sameStart, count * 2);
            parents = Arrays.copyOf(parents, count * 2);
        }
        int token = node.first() - firstToken;
        nodes[count] = node;
        parents[count] = parent;
        sameStart[count] = innermost[token];
        innermost[token] = count;
        return count++;
    }
}
