package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which declarations of a file its syntax errors have spoiled. Each method of an impl or trait counts by itself. */
public final class Damage {
    private final SyntaxTree tree;
    private final List<Part.Item> usable = new ArrayList<>();
    // The offsets of the declarations that are intact.
    private final BitSet intact = new BitSet();

    public Damage(SyntaxTree tree) {
        this.tree = tree;
        List<Part.Item> items = tree.root().items();
        for (int i = 0; i < items.size(); i++) {
            Part.Item item = items.get(i);
            Part.Members members = membersOf(item.declaration());
            if (markIfIntact(items, i)) {
                usable.add(item);
            } else if (members != null) {
                usable.add(item);
                for (int member = 0; member < members.items().size(); member++) {
                    markIfIntact(members.items(), member);
                }
            }
        }
    }

    /** The top-level items that are intact, or may have an intact member. */
    public List<Part.Item> usableItems() {
        return usable;
    }

    /** Whether the text between two offsets lies in an intact declaration. */
    public boolean spares(int start, int end) {
        return intact.get(start) && intact.nextClearBit(start) >= end;
    }

    /** The members of an impl, a trait or an extern block. */
    public static Part.@Nullable Members membersOf(Declaration declaration) {
        if (declaration instanceof Declaration.Impl impl) {
            return impl.members();
        }
        if (declaration instanceof Declaration.Extern block) {
            return block.members();
        }
        return declaration instanceof Declaration.Trait trait ? trait.members() : null;
    }

    /** The names that a broken declaration seems to declare or import. */
    public static List<Integer> namesDeclaredBy(Declaration.Broken broken, Tokens tokens) {
        int first = broken.first();
        while (first < broken.end() && !isDeclarationKeyword(tokens.kind(first))) {
            first++;
        }
        TokenKind keyword = tokens.kind(first);
        List<Integer> names = new ArrayList<>();
        boolean inBraces = false;
        for (int token = first + 1; token < broken.end(); token++) {
            TokenKind before = tokens.kind(token - 1);
            inBraces |= before == TokenKind.OPEN_BRACE;
            boolean isDeclared =
                    switch (keyword) {
                        case USE -> inBraces || before == TokenKind.AS;
                        case EXTERN -> before == TokenKind.AT;
                        case TYPE -> token == first + 1 || before == TokenKind.BAR || before == TokenKind.ASSIGN;
                        case IMPL, EXTEND, EXTENSION -> false;
                        default -> token == first + 1;
                    };
            if (isDeclared && tokens.kind(token) == TokenKind.NAME && !tokens.isPrimitiveType(token)) {
                names.add(token);
            }
        }
        return names;
    }

    private static boolean isDeclarationKeyword(TokenKind kind) {
        return switch (kind) {
            case AT, DOLLAR, USE, EXTENSION, TYPE, TRAIT, IMPL, EXTEND, EXTERN -> true;
            default -> false;
        };
    }

    private boolean markIfIntact(List<Part.Item> items, int index) {
        Part.Item item = items.get(index);
        if (!tree.isIntact(item) || (index + 1 < items.size() && isRestOf(item, items.get(index + 1)))) {
            return false;
        }
        intact.set(tree.start(item), tree.end(item));
        return true;
    }

    /** Whether a stray {@code ;} or closing brace has cut one declaration in two. */
    private boolean isRestOf(Part.Item item, Part.Item next) {
        boolean isBeside = tree.lines().column(tree.start(next)) <= tree.lines().column(tree.start(item));
        return !isBeside && !tree.isIntact(next);
    }
}
