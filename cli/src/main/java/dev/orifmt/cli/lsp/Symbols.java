package dev.orifmt.cli.lsp;

import dev.orifmt.internal.facade.NameKind;
import dev.orifmt.internal.facade.Navigation;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** A buffer's outline: a tree where the editor can show one, and else a list. */
final class Symbols {
    private Symbols() {}

    static List<?> of(Analysis file, Client client) {
        List<Navigation.Symbol> symbols = file.navigation().symbols();
        return client.takesSymbolTrees() ? tree(symbols, file.buffer) : flat(symbols, null, file.buffer);
    }

    private static List<DocumentSymbol> tree(List<Navigation.Symbol> symbols, Buffer buffer) {
        return symbols.stream()
                .map(symbol -> new DocumentSymbol(
                        symbol.name(),
                        kind(symbol.kind()),
                        buffer.range(symbol.start(), symbol.end()),
                        buffer.range(symbol.nameStart(), symbol.nameEnd()),
                        symbol.detail(),
                        tree(symbol.children(), buffer)))
                .toList();
    }

    @SuppressWarnings("deprecation") // It is all that older clients read.
    private static List<SymbolInformation> flat(
            List<Navigation.Symbol> symbols, @Nullable String container, Buffer buffer) {
        List<SymbolInformation> all = new ArrayList<>();
        for (Navigation.Symbol symbol : symbols) {
            Location place = new Location(buffer.uri, buffer.range(symbol.start(), symbol.end()));
            all.add(new SymbolInformation(symbol.name(), kind(symbol.kind()), place, container));
            all.addAll(flat(symbol.children(), symbol.name(), buffer));
        }
        return all;
    }

    private static SymbolKind kind(NameKind kind) {
        return switch (kind) {
            case VARIABLE, WORD -> SymbolKind.Variable;
            case CONSTANT -> SymbolKind.Constant;
            case FUNCTION -> SymbolKind.Function;
            case METHOD -> SymbolKind.Method;
            case FIELD -> SymbolKind.Field;
            case TYPE -> SymbolKind.Class;
            case TRAIT -> SymbolKind.Interface;
            case VARIANT -> SymbolKind.EnumMember;
            case MODULE -> SymbolKind.Namespace;
        };
    }
}
