package dev.orifmt.cli.lsp;

/** Puts Ori code into the Markdown that an editor shows. */
final class CodeFence {
    private CodeFence() {}

    static String around(String code) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return fence + "ori\n" + code + "\n" + fence;
    }
}
