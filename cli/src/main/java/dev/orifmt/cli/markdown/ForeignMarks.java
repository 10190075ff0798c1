package dev.orifmt.cli.markdown;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds text in a fence that is meant for another reader than Ori's compiler: a site generator's directives, and the
 * marks of a diff. Some of it happens to parse, and formatting would destroy it.
 */
final class ForeignMarks {
    private static final Pattern MARK = Pattern.compile(
            String.join(
                    "|",
                    // Liquid, Jinja, Hugo, Vue, mdBook and the like: {{ name }}, {% tag %}, {# note #}, {! file !}
                    "\\{\\{(?s:.){0,2000}?\\}\\}+",
                    "\\{([%#!*])(?s:.){0,2000}?\\1\\}",
                    // EJS and ERB; the placeholders of shells and build tools
                    "<%.{0,200}?%>",
                    "\\$\\{.{0,200}?\\}",
                    // The scissors of MkDocs, the includes of DocFX, a chunk of noweb or knitr, an option of Quarto
                    "-8<-.*",
                    "\\[!(?i:include|code-).*",
                    "^[ \t]*<<.*>>$",
                    "^//\\|.*",
                    // A diff's mark at the margin. A minus with no space may be a sign, unless a context line is near.
                    "^(?:\\+|[-!](?:[ \t]|$)).*",
                    "^-.*\n \\S|^ \\S.*\n-",
                    // An indented mark, where no expression is under way that it could subtract from.
                    "(?<=[{(\\[,;=]\n)[ \t]+-[ \t].*"),
            Pattern.MULTILINE | Pattern.UNIX_LINES);

    private ForeignMarks() {}

    static List<String> in(String code) {
        return MARK.matcher(code.stripTrailing().stripIndent())
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
