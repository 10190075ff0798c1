package dev.orifmt.internal.facade;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class HighlightTest {
    private static final Pattern MARK = Pattern.compile("(?s)«([\\w.]+) (.*?)»");

    private static final List<String> VALID = List.of(
            "use «namespace std».«namespace text» { «function trim», «type Line» as «type Row», «type Eq»"
                    + " «keyword without» def };",
            "use «string \"./shapes\"» as «namespace s»; @f () -> «namespace s».«type Box» ="
                    + " «namespace s».«function make»();",
            "«comment // a»\n«keyword let» $«variable.readonly LIMIT» «operator =» «number 3»; «comment // b»",
            "«decorator #»«decorator derive»(Eq) type «type Shape» = «enumMember Dot» |"
                    + " «enumMember Box»(«property side»: «type int»);",
            "«function @»«function f» («parameter n»: int) -> «type void» = { let $«variable.readonly a» ="
                    + " «parameter n»; let «variable n» = «variable.readonly a»; «variable n» }",
            "@g (x: int) -> int = x «operator.controlFlow |>»"
                    + " «function h»«operator.controlFlow ?» |> .«method m»(«parameter type»: «function g») |> («parameter v» -> v.«property size»);",
            "@f (p: P) -> P = match p { «enumMember Leaf» -> «type P» { «property x»: p.«property 0» },"
                    + " «type T».«enumMember Node»(«variable n») -> «type P».«method new»() }",
            "@f (a: [int, «keyword max» 4]) -> int «keyword pre»(true) = «keyword try» { «function max»(0..9"
                    + " «keyword by» 2, «variable by», a «operator @»«parameter a») }",
            "@f (n: int) -> str = «string `a\n{»«parameter n»«string :02»«string }`»;",
            "extern \"c\" «keyword from» \"m\" { @«function sin» («keyword out» «parameter x»: float) -> float }",
            "impl P { @«function type» («keyword self») -> «type Self» = «keyword self».«property type»; }");

    @Test
    void eachNameHasTheRoleOfItsPlace() {
        for (String marked : VALID) {
            assertEquals(List.of(), check(marked).syntaxErrors(), marked);
        }
    }

    @Test
    void codeThatDoesNotParseKeepsItsColours() {
        ParsedSource source = check("""
                @«function f» («parameter n»: «type int») -> = n |> «function g» |> .«method m»(«enumMember None», «string "open»
                «comment // still a comment»
                @h («parameter n»: int) -> int = «parameter n»;
                """);
        assertTrue(source.syntaxErrors().size() > 0);
    }

    @Test
    void whatIsTypedSoFarGivesOrderedHighlightsOfKnownTypes() {
        String whole = unmarked(String.join("\n", VALID));
        for (int length = 0; length <= whole.length(); length++) {
            int end = 0;
            for (Highlight each : ParsedSource.parse(whole.substring(0, length)).highlights()) {
                assertTrue(end <= each.start() && each.start() < each.end() && each.end() <= length, each.toString());
                assertTrue(Highlight.types().contains(each.type()));
                end = each.end();
            }
        }
    }

    /** Each {@code «role text»} must be a highlight. */
    private static ParsedSource check(String marked) {
        ParsedSource source = ParsedSource.parse(unmarked(marked));
        List<Highlight> highlights = source.highlights();
        Matcher mark = MARK.matcher(marked);
        while (mark.find()) {
            int start = unmarked(marked.substring(0, mark.start())).length();
            List<String> found = highlights.stream()
                    .filter(each -> each.start() == start)
                    .map(each -> "«" + each.type() + (each.modifier() == null ? "" : "." + each.modifier()) + " "
                            + source.text().substring(start, each.end()) + "»")
                    .toList();
            assertEquals(List.of(mark.group()), found, marked);
        }
        return source;
    }

    private static String unmarked(String marked) {
        return MARK.matcher(marked).replaceAll("$2");
    }
}
