package dev.orifmt.cli.markdown;

import dev.orifmt.internal.facade.Lines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** A Markdown page, read for its Ori fences and for the comments that protect them. */
public final class MarkdownPage {
    /** A comment that is addressed to orifmt, but means nothing to it. */
    public record UnknownDirective(int line, String message) {}

    // ori, ori title="a", ori:src/a.ori; {ori}, {#id .ori}; {code-block} ori
    private static final Pattern ORI =
            Pattern.compile("(?i)(\\{code(-block|-cell)?\\}\\s*)?ori([\\s,{:].*)?|\\{\\s*(#\\S+\\s+)?\\.?ori[\\s,}].*");
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?:<!--|\\{/\\*)\\s*orifmt:\\s*(\\S*?)(?=[\\s(:,.;]|-->|\\*/|$)");
    // A comment that ends as a directive would, but for its case, its colon or what stands before it.
    private static final Pattern NEAR_MISS =
            Pattern.compile("(?i)\\b(orifmt[\\s:-]++(skip|off|on))\\s*+(?:\\([^)]{0,200}\\)\\s*+)?(?:-{2,}+>|\\*/\\})");
    private static final Pattern UNREAD_FENCE = Pattern.compile("(?m)^[ \t]*(```|~~~)");
    // commonmark-java's extension knows no TOML, and takes all of a page that starts with a rule for front matter.
    private static final Pattern FRONT_MATTER = Pattern.compile(
            "\\s*+(?:---[ \t]*$.*?^(?:---|\\.\\.\\.)|\\+{3}[ \t]*$.*?^\\+{3})[ \t]*$",
            Pattern.MULTILINE | Pattern.DOTALL);

    private final Lines lines;
    private final List<Fence> fences = new ArrayList<>();
    private final List<UnknownDirective> unknownDirectives = new ArrayList<>();
    private boolean skipsNext;
    private boolean isOff;

    private MarkdownPage(Lines lines) {
        this.lines = lines;
    }

    /** The file's name tells whether the page is MDX. */
    public static MarkdownPage read(String name, Lines lines) {
        MarkdownPage page = new MarkdownPage(lines);
        String text = lines.text();
        if (text.contains("```") || text.contains("~~~") || text.contains("orifmt:")) {
            Parser parser = Parser.builder()
                    .extensions(List.of(FootnotesExtension.create()))
                    .customBlockParserFactory(
                            new GeneratorBlocks(name.toLowerCase(Locale.ROOT).endsWith(".mdx")))
                    .customInlineContentParserFactory(new MdxComments())
                    .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                    .build();
            for (Node node = parser.parse(withoutFrontMatter(text)); node != null; node = following(node)) {
                page.visit(node);
            }
        }
        return page;
    }

    /** The Ori fences that no comment protects, in order. */
    public List<Fence> fences() {
        return fences;
    }

    List<UnknownDirective> unknownDirectives() {
        return unknownDirectives;
    }

    private void visit(Node node) {
        if (node instanceof FencedCodeBlock block) {
            if (!skipsNext && !isOff && ORI.matcher(block.getInfo()).matches()) {
                fences.add(Fence.of(block, lines));
            }
            skipsNext = false;
        } else if (node instanceof HtmlBlock html) {
            obeyComments(html, html.getLiteral());
            String text = html.getLiteral().strip();
            if (!text.endsWith("-->") && !text.endsWith("*/}")) {
                passOver(text);
            }
        } else if (node instanceof HtmlInline html) {
            obeyComments(html, html.getLiteral());
        } else if (node instanceof IndentedCodeBlock code) {
            passOver(code.getLiteral());
        }
    }

    /** A skip above text that only looks like a fence was meant for that text, and must not reach a later fence. */
    private void passOver(String text) {
        skipsNext = skipsNext
                && !UNREAD_FENCE
                        .matcher(text.substring(text.lastIndexOf("orifmt:") + 1))
                        .find();
    }

    private void obeyComments(Node node, String html) {
        Set<Integer> wordsRead = new HashSet<>();
        for (Matcher directive = DIRECTIVE.matcher(html); directive.find(); ) {
            String word = directive.group(1);
            wordsRead.add(directive.start(1));
            switch (word) {
                case "skip" -> skipsNext = true;
                case "off" -> isOff = true;
                case "on" -> isOff = false;
                default ->
                    warn(node, html, directive.start(), "orifmt: " + word, "a Markdown comment takes skip, off or on");
            }
        }
        for (Matcher miss = NEAR_MISS.matcher(html); miss.find(); ) {
            if (!wordsRead.contains(miss.start(2))) {
                String advice =
                        "start the comment with `orifmt: " + miss.group(2).toLowerCase(Locale.ROOT) + "`";
                warn(node, html, miss.start(), miss.group(1).replaceAll("\\s+", " "), advice);
            }
        }
    }

    private void warn(Node node, String html, int offset, String written, String advice) {
        int line = node.getSourceSpans().get(0).getLineIndex() + new Lines(html).line(offset);
        unknownDirectives.add(new UnknownDirective(line, "`" + written + "` has no effect; " + advice));
    }

    /** Blanks the front matter, so that every line keeps its number. */
    private static String withoutFrontMatter(String text) {
        Matcher matter = FRONT_MATTER.matcher(text);
        return matter.lookingAt() ? matter.group().replaceAll("[^\r\n]", " ") + text.substring(matter.end()) : text;
    }

    // A loop, since quotes can nest deeper than a stack.
    private static @Nullable Node following(Node node) {
        if (node.getFirstChild() != null) {
            return node.getFirstChild();
        }
        Node above = node;
        while (above != null && above.getNext() == null) {
            above = above.getParent();
        }
        return above == null ? null : above.getNext();
    }
}
