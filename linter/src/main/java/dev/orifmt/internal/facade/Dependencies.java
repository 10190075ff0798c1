package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.model.names.ImportPath;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * The other files that the compiler reads for a source.
 *
 * @param imports with the prelude
 * @param embeds the paths that are spelled out to be embedded or tested for, from the source's folder
 * @param computesEmbed whether the path of another is known only to the compiler
 */
public record Dependencies(List<Import> imports, List<String> embeds, boolean computesEmbed) {
    /**
     * One module.
     *
     * @param candidates the files to try in turn, from a library's root or else from the source's folder
     * @param offset where the path starts in the source, inside any quotes
     */
    public record Import(boolean isInLibrary, List<String> candidates, int offset) {}

    static Dependencies of(SyntaxTree tree) {
        Tokens tokens = tree.tokens();
        List<Import> imports = new ArrayList<>();
        imports.add(new Import(true, ImportPath.PRELUDE.candidates(), 0));
        for (Part.Item item : tree.root().items()) {
            if (item.declaration() instanceof Declaration.Import use) {
                ImportPath path = ImportPath.of(use, tokens);
                int offset = tokens.start(use.first() + 1) + (path.isInLibrary() ? 0 : 1);
                imports.add(new Import(path.isInLibrary(), path.candidates(), offset));
            }
        }
        List<String> embeds = new ArrayList<>();
        boolean computesEmbed = false;
        for (int token = 1; token + 3 < tokens.count(); token++) {
            if (startsEmbed(tokens, token)) {
                String path = tokens.text(token + 2);
                if (tokens.kind(token + 2) == TokenKind.STRING
                        && tokens.kind(token + 3) == TokenKind.CLOSE_PAREN
                        && !path.contains("\\")) {
                    embeds.add(path.substring(1, path.length() - 1));
                } else {
                    computesEmbed = true;
                }
            }
        }
        return new Dependencies(imports, embeds, computesEmbed);
    }

    private static boolean startsEmbed(Tokens tokens, int token) {
        return tokens.kind(token + 1) == TokenKind.OPEN_PAREN
                && (tokens.isName(token, "embed") || tokens.isName(token, "has_embed"))
                && tokens.kind(token - 1) != TokenKind.DOT
                && tokens.kind(token - 1) != TokenKind.AT;
    }
}
