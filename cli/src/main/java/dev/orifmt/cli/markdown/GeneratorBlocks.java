package dev.orifmt.cli.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/**
 * Teaches the parser the blocks of MkDocs and MDX that hold more Markdown. CommonMark would take their content for
 * indented code or raw HTML, and miss the fences in it. An instance serves one page.
 */
final class GeneratorBlocks implements BlockParserFactory {
    private static final int CODE_INDENT = 4;
    // !!! note, ???+ tip, === "Tab"
    private static final Pattern ADMONITION = Pattern.compile("(!!!|\\?\\?\\?\\+?) *\\w|===[+!]{0,2} +[\"']");
    private static final Pattern OPEN_COMMENT = Pattern.compile("\\{/\\*(?!.*\\*/)");
    private static final Pattern COMPONENT = Pattern.compile("<[A-Z][\\w.]*[a-z]");
    private static final Pattern TAG = Pattern.compile("<(?!(pre|script|style|textarea)\\b)/?[A-Za-z]");

    private boolean isMdx;

    /** A page of another name counts as MDX from its first component, such as {@code <Tabs>}, onwards. */
    GeneratorBlocks(boolean isMdx) {
        this.isMdx = isMdx;
    }

    @Override
    public BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        int indent = state.getIndent();
        if (indent >= CODE_INDENT) {
            // MDX has no indented code.
            return isMdx ? BlockStart.of(new Indented(indent, true)).atIndex(start) : BlockStart.none();
        }
        if (startsWith(ADMONITION, line, start)) {
            return BlockStart.of(new Indented(indent + CODE_INDENT, false)).atIndex(line.length());
        }
        if (isMdx && startsWith(OPEN_COMMENT, line, start)) {
            return BlockStart.of(new Comment()).atIndex(start);
        }
        isMdx |= startsWith(COMPONENT, line, start);
        // Without its `<` the tag is plain text, which a fence may follow at once.
        return isMdx && startsWith(TAG, line, start)
                ? BlockStart.of(new Indented(Integer.MAX_VALUE, false)).atIndex(start + 1)
                : BlockStart.none();
    }

    private static boolean startsWith(Pattern pattern, CharSequence line, int start) {
        return pattern.matcher(line).region(start, line.length()).lookingAt();
    }

    /** A comment of MDX that spans lines. It hides the fences in it, as an HTML comment does. */
    private static final class Comment extends AbstractBlockParser {
        private final HtmlBlock block = new HtmlBlock();
        private final StringBuilder text = new StringBuilder();
        private boolean isClosed;

        @Override
        public Block getBlock() {
            return block;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            return isClosed ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
        }

        @Override
        public void addLine(SourceLine line) {
            String content = line.getContent().toString();
            text.append(content).append('\n');
            isClosed = content.contains("*/");
        }

        @Override
        public void closeBlock() {
            block.setLiteral(text.toString());
        }
    }

    /** Holds the lines that are indented this far. */
    private static final class Indented extends AbstractBlockParser {
        private final Block block = new CustomBlock() {};
        private final int indent;
        private final boolean holdsWholeFences;

        Indented(int indent, boolean holdsWholeFences) {
            this.indent = indent;
            this.holdsWholeFences = holdsWholeFences;
        }

        @Override
        public Block getBlock() {
            return block;
        }

        @Override
        public boolean isContainer() {
            return true;
        }

        @Override
        public boolean canContain(Block child) {
            return true;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            if (state.getIndent() >= indent) {
                return BlockContinue.atColumn(state.getColumn() + indent);
            }
            boolean isInFence = state.getActiveBlockParser().getBlock() instanceof FencedCodeBlock;
            return state.isBlank() || (holdsWholeFences && isInFence)
                    ? BlockContinue.atIndex(state.getNextNonSpaceIndex())
                    : BlockContinue.none();
        }
    }
}
