package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.editor.Role;
import dev.orifmt.internal.lint.editor.Roles;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A token or comment to colour, between two offsets. Only a literal spans lines.
 *
 * @param type one of {@link #types}, which are the Language Server Protocol's
 * @param modifier {@code readonly} on a name declared with {@code $}, {@code controlFlow} on {@code |>} and {@code ?}
 */
public record Highlight(
        int start, int end, String type, @Nullable String modifier) {
    public static List<String> types() {
        return Arrays.stream(Role.values()).map(role -> role.type).distinct().toList();
    }

    public static List<String> modifiers() {
        return Arrays.stream(Role.values())
                .map(role -> role.modifier)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    static List<Highlight> of(SyntaxTree tree) {
        Tokens tokens = tree.tokens();
        Roles roles = new Roles(tree);
        List<Highlight> all = new ArrayList<>();
        int comment = 0;
        for (int token = 0; token < tokens.count(); token++) {
            for (; comment < tokens.commentsBefore(token); comment++) {
                all.add(of(tokens.comments().start(comment), tokens.comments().end(comment), Role.COMMENT));
            }
            Role role = roles.of(token);
            if (role != null) {
                all.add(of(tokens.start(token), tokens.end(token), role));
            }
        }
        return all;
    }

    private static Highlight of(int start, int end, Role role) {
        return new Highlight(start, end, role.type, role.modifier);
    }
}
