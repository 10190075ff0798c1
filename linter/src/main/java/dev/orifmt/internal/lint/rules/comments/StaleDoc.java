package dev.orifmt.internal.lint.rules.comments;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.FileRule;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public final class StaleDoc extends FileRule {
    public StaleDoc() {
        super("stale-doc", RuleGroup.RECOMMENDED, Level.WARNING);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A doc comment describes a parameter or a field that is not there.", """
                A line `// * name: ...` directly above a function or a type describes one of its parameters or \
                fields. After a rename, the line is easily left behind.

                A capitalised word, as in `// * Note: ...`, is taken for prose. The rule is silent for a clause that \
                matches a pattern, since another clause may name the parameter.""", """
                None. The line may need a new name, a new text, or to go.""", """
                // The price of a letter.
                // * weight: In grams.
                pub @postage (grams: int) -> int = grams / 20;
                """, """
                // The price of a letter.
                // * grams: Its weight.
                pub @postage (grams: int) -> int = grams / 20;
                """);
    }

    @Override
    public void check(SourceFile file, Reporter reporter) {
        checkItems(file.tree().skeleton().items(), file.tokens(), reporter);
    }

    private static void checkItems(List<Part.Item> items, Tokens tokens, Reporter reporter) {
        for (Part.Item item : items) {
            Declaration declaration = item.declaration();
            if (declaration instanceof Declaration.Trait trait) {
                checkItems(trait.members().items(), tokens, reporter);
            } else if (declaration instanceof Declaration.Impl impl) {
                checkItems(impl.members().items(), tokens, reporter);
            } else if (declaration instanceof Declaration.Extern extern) {
                checkItems(extern.members().items(), tokens, reporter);
            } else {
                checkDoc(item, tokens, reporter);
            }
        }
    }

    /** The doc is the comments above the item, up to a blank line, and those among its attributes. */
    private static void checkDoc(Part.Item item, Tokens tokens, Reporter reporter) {
        Comments comments = tokens.comments();
        int first = item.first() == 0 ? 0 : tokens.commentsBefore(item.first() - 1);
        Set<String> members = null;
        for (int comment = tokens.commentsBefore(item.declaration().first()) - 1;
                comment >= first && comments.startsLine(comment) && !comments.precedesBlankLine(comment);
                comment--) {
            Directive.Word name = describedBy(comment, tokens);
            if (name == null) {
                continue;
            }
            members = members == null ? membersOf(item.declaration(), tokens) : members;
            if (members == null) {
                return;
            }
            if (!members.contains(name.text()) && !members.contains("_" + name.text())) {
                String kind = item.declaration() instanceof Declaration.TypeDefinition ? "field" : "parameter";
                reporter.report(
                        name.start(),
                        name.end(),
                        "the doc describes `" + name.text() + "`, but the declaration below has no such " + kind,
                        null);
            }
        }
    }

    /** The lower-case name of {@code // * name: …}, or null. */
    private static Directive.@Nullable Word describedBy(int comment, Tokens tokens) {
        CharSequence text = tokens.characters();
        int end = tokens.comments().end(comment);
        int star = afterSpace(text, tokens.comments().start(comment) + 2, end);
        if (star == end || text.charAt(star) != '*') {
            return null;
        }
        int start = afterSpace(text, star + 1, end);
        int colon = start;
        while (colon < end && (Character.isLetterOrDigit(text.charAt(colon)) || text.charAt(colon) == '_')) {
            colon++;
        }
        boolean isDocLine = colon < end
                && text.charAt(colon) == ':'
                && (Character.isLowerCase(text.charAt(start)) || text.charAt(start) == '_')
                && (colon + 1 == end || Comments.isSpace(text.charAt(colon + 1)));
        return isDocLine ? new Directive.Word(text.subSequence(start, colon).toString(), start) : null;
    }

    private static int afterSpace(CharSequence text, int from, int end) {
        int at = from;
        while (at < end && Comments.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The names that a doc line may describe, or null if they are not all known. */
    private static @Nullable Set<String> membersOf(Declaration declaration, Tokens tokens) {
        boolean hasMembers = declaration instanceof Declaration.Function
                || (declaration instanceof Declaration.ExternFunction function && function.hasSignature(tokens))
                || (declaration instanceof Declaration.TypeDefinition type && !(type.body() instanceof Type));
        Set<String> names = new HashSet<>();
        return hasMembers && addMembers(declaration, tokens, names) ? names : null;
    }

    /** False if a parameter is a pattern. */
    private static boolean addMembers(Node node, Tokens tokens, Set<String> names) {
        if (node instanceof Part.Parameter parameter) {
            names.add(tokens.text(parameter.pattern().end() - 1));
            return parameter.pattern() instanceof Pattern.Name name
                    && !tokens.looksLikeType(name.name())
                    && !tokens.isName(name.name(), "_");
        }
        if (node instanceof Part.Field || node instanceof Part.Variant) {
            names.add(tokens.text(node.first()));
        } else if (node instanceof Part.GenericParameter parameter) {
            names.add(tokens.text(parameter.name()));
        } else if (node instanceof Part.ExternParameter parameter && parameter.name() != Tokens.NONE) {
            names.add(tokens.text(parameter.name()));
        }
        List<Node> children = new ArrayList<>();
        node.forEachChild(children::add);
        return children.stream().allMatch(child -> child instanceof Expr || addMembers(child, tokens, names));
    }
}
