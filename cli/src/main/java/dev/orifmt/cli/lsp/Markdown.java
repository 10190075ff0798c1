package dev.orifmt.cli.lsp;

/** Markdown for an editor to show. */
final class Markdown {
    private Markdown() {}

    static String fenced(String code) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return fence + "ori\n" + code + "\n" + fence;
    }
}
