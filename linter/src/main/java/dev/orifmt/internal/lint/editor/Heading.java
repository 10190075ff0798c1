package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * A declaration in a file's outline.
 *
 * @param name the first token of its title
 * @param nameEnd the token behind its title
 */
public record Heading(
        String title, Kind kind, String detail, Node node, int name, int nameEnd, List<Heading> children) {
    public static List<Heading> in(SyntaxTree tree) {
        return of(tree.skeleton().items(), Kind.FUNCTION, tree.tokens());
    }

    private static List<Heading> of(List<Part.Item> items, Kind ofFunctions, Tokens tokens) {
        List<Heading> all = new ArrayList<>();
        for (Part.Item item : items) {
            Declaration declaration = item.declaration();
            if (declaration instanceof Declaration.Function function) {
                int end = function.body() == null
                        ? function.end()
                        : function.body().first() - 1;
                all.add(named(
                        function.name(),
                        ofFunctions,
                        Descriptions.line(tokens, function.open(), end),
                        item,
                        List.of(),
                        tokens));
            } else if (declaration instanceof Declaration.ExternFunction function) {
                all.add(named(function.name(), Kind.FUNCTION, "", item, List.of(), tokens));
            } else if (declaration instanceof Declaration.Constant constant) {
                all.add(named(constant.name(), Kind.CONSTANT, "", item, List.of(), tokens));
            } else if (declaration instanceof Declaration.TypeDefinition type) {
                all.add(named(type.name(), Kind.TYPE, "", item, parts(type.body(), tokens), tokens));
            } else if (declaration instanceof Declaration.Trait trait) {
                all.add(named(
                        trait.name(), Kind.TRAIT, "", item, of(trait.members().items(), Kind.METHOD, tokens), tokens));
            } else if (declaration instanceof Declaration.Impl impl) {
                int end = impl.members().first();
                all.add(new Heading(
                        Descriptions.line(tokens, impl.first(), end),
                        Kind.MODULE,
                        "",
                        item,
                        impl.first(),
                        end,
                        of(impl.members().items(), Kind.METHOD, tokens)));
            } else if (declaration instanceof Declaration.Extern block) {
                all.addAll(of(block.members().items(), Kind.FUNCTION, tokens));
            }
        }
        all.removeIf(heading -> tokens.start(heading.name) == tokens.end(heading.name));
        return all;
    }

    private static List<Heading> parts(Node body, Tokens tokens) {
        List<Heading> parts = new ArrayList<>();
        body.forEachChild(part -> {
            if (part instanceof Part.Field field) {
                parts.add(named(
                        field.first(),
                        Kind.FIELD,
                        Descriptions.line(tokens, field.type().first(), field.end()),
                        field,
                        List.of(),
                        tokens));
            } else if (part instanceof Part.Variant) {
                parts.add(named(part.first(), Kind.VARIANT, "", part, parts(part, tokens), tokens));
            }
        });
        parts.removeIf(heading -> tokens.start(heading.name) == tokens.end(heading.name));
        return parts;
    }

    private static Heading named(int name, Kind kind, String detail, Node node, List<Heading> children, Tokens tokens) {
        return new Heading(tokens.text(name), kind, detail, node, name, name + 1, children);
    }
}
