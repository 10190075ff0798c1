package dev.orifmt.cli.lsp;

import dev.orifmt.internal.facade.Completion;
import dev.orifmt.internal.facade.NameKind;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Gives the linter's completions to the editor, in their order. */
final class Completions {
    private Completions() {}

    static CompletionOptions offer() {
        return new CompletionOptions(false, List.of(".", ">", " "));
    }

    static List<CompletionItem> at(Analysis file, CompletionParams params, Client client) {
        int offset = file.buffer.offset(Params.required(params.getPosition(), "position"));
        if (isIdleTrigger(params.getContext(), file.parsed().text(), offset)) {
            return List.of();
        }
        List<Completion> all = file.completions(offset);
        int digits = Integer.toString(all.size()).length();
        List<CompletionItem> items = new ArrayList<>();
        for (Completion completion : all) {
            CompletionItem item = item(completion, file.buffer, client);
            String rank = Integer.toString(items.size());
            item.setSortText("0".repeat(digits - rank.length()) + rank);
            items.add(item);
        }
        return items;
    }

    /** A space or a {@code >} opens the list only as the end of a {@code |>}, and a dot not in a number or range. */
    private static boolean isIdleTrigger(@Nullable CompletionContext context, String text, int offset) {
        if (context == null || context.getTriggerKind() != CompletionTriggerKind.TriggerCharacter) {
            return false;
        }
        if (".".equals(context.getTriggerCharacter())) {
            return text.startsWith("..", offset - 2) || endsNumber(text, offset - 1);
        }
        return !text.startsWith("|>", offset - 2) && !text.startsWith("|> ", offset - 3);
    }

    private static boolean endsNumber(String text, int end) {
        int start = end;
        while (start > 0 && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
            start--;
        }
        return start < end && Character.isDigit(text.charAt(start));
    }

    private static CompletionItem item(Completion completion, Buffer buffer, Client client) {
        CompletionItem item = new CompletionItem(completion.label());
        item.setKind(kind(completion.kind()));
        // Typing `tr` behind a `|>` must find `.trim`.
        item.setFilterText(
                completion.label().startsWith(".") ? completion.label().substring(1) : completion.label());
        if (!completion.detail().isEmpty()) {
            item.setDetail(completion.detail());
        }
        if (!completion.documentation().isEmpty()) {
            item.setDocumentation(completion.documentation());
        }
        boolean isSnippet = client.takesSnippets() && !completion.snippet().equals(completion.text());
        item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(
                buffer.range(completion.start(), completion.end()),
                isSnippet ? completion.snippet() : completion.text())));
        return item;
    }

    private static CompletionItemKind kind(NameKind kind) {
        return switch (kind) {
            case VARIABLE -> CompletionItemKind.Variable;
            case CONSTANT -> CompletionItemKind.Constant;
            case FUNCTION -> CompletionItemKind.Function;
            case METHOD -> CompletionItemKind.Method;
            case FIELD -> CompletionItemKind.Field;
            case TYPE -> CompletionItemKind.Class;
            case TRAIT -> CompletionItemKind.Interface;
            case VARIANT -> CompletionItemKind.EnumMember;
            case MODULE -> CompletionItemKind.Module;
            case WORD -> CompletionItemKind.Keyword;
        };
    }
}
