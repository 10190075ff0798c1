package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Declarations;
import dev.orifmt.internal.lint.model.scopes.Positions;
import dev.orifmt.internal.lint.model.scopes.Reference;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which locals and parameters are read. */
public final class Reads {
    private record Word(int item, String name) {}

    private final Model model;
    private final Tokens tokens;
    private final Positions itemEnds = new Positions();
    private @Nullable Set<Word> unboundWords;
    private @Nullable Set<Word> localNames;

    Reads(Model model) {
        this.model = model;
        tokens = model.tokens();
        model.items().forEach(item -> itemEnds.add(item.end()));
    }

    /** False only if it is surely a variable, and nothing but a plain {@code =} touches it. */
    public boolean mayBeRead(Binding binding) {
        return isReadDirectly(binding)
                || mayBeNoVariable(binding)
                || alternativesOf(binding).stream().anyMatch(this::isReadDirectly)
                || unboundWords().contains(wordAt(binding.token()));
    }

    /** The bindings of the same name in {@code A(x) | B(x)}, in source order. Elsewhere, the binding alone. */
    public List<Binding> alternativesOf(Binding binding) {
        Node outermost = binding.site();
        for (Node node = outermost;
                node instanceof Pattern;
                node = model.scopes().parent(node)) {
            outermost = node instanceof Pattern.Or ? node : outermost;
        }
        String name = tokens.text(binding.token());
        List<Binding> alternatives = new ArrayList<>();
        for (int token = outermost.first(); token < outermost.end(); token++) {
            Binding other = model.scopes().bindingAt(token);
            if (other != null && other.token() == token && tokens.text(token).equals(name)) {
                alternatives.add(other);
            }
        }
        return alternatives;
    }

    /** Whether the name means something else in the binding's declaration, so that the binding cannot take it. */
    public boolean isTaken(String name, Binding binding) {
        if (localNames == null) {
            localNames = new HashSet<>();
            for (Binding local : model.scopes().bindings()) {
                if (local.uses().size() > 0) {
                    localNames.add(wordAt(local.token()));
                }
            }
        }
        return model.file().names().declares(name) || localNames.contains(new Word(itemOf(binding.token()), name));
    }

    private boolean isReadDirectly(Binding binding) {
        Positions writes = binding.assignments();
        if (binding.uses().size() > writes.size()) {
            return true;
        }
        for (int i = 0; i < writes.size(); i++) {
            // `x += 1` and `x.f = 1` start from the old value.
            TokenKind next = tokens.kind(writes.get(i) + 1);
            if (next != TokenKind.ASSIGN && next != TokenKind.COMMA && !next.isCloser()) {
                return true;
            }
        }
        return false;
    }

    private boolean mayBeNoVariable(Binding binding) {
        int token = binding.token();
        if (tokens.kind(token) != TokenKind.NAME) {
            return true;
        }
        Namespace names = model.file().names();
        String name = tokens.text(token);
        boolean isCapitalised = Character.isUpperCase(name.charAt(0));
        if (tokens.kind(token - 1) == TokenKind.DOLLAR) {
            return Declarations.mayCompare(binding, model.scopes(), tokens) && (isCapitalised || names.declares(name));
        }
        return isCapitalised || names.lookUpValue(name) instanceof Symbol.Variant;
    }

    /** Scopes do not follow a name into a type such as {@code Buffer<$size>}, a pattern or a map's key. */
    private Set<Word> unboundWords() {
        if (unboundWords == null) {
            unboundWords = new HashSet<>();
            for (Reference reference : model.references().all()) {
                if (reference.role() != Reference.Role.VALUE && reference.role() != Reference.Role.TESTED) {
                    unboundWords.add(new Word(itemOf(reference.token()), reference.name()));
                }
            }
            for (Binding binding : model.scopes().bindings()) {
                if (binding.hidesLocal() && Declarations.mayCompare(binding, model.scopes(), tokens)) {
                    unboundWords.add(wordAt(binding.token()));
                }
            }
        }
        return unboundWords;
    }

    private Word wordAt(int token) {
        return new Word(itemOf(token), tokens.text(token));
    }

    private int itemOf(int token) {
        return itemEnds.indexFrom(token + 1);
    }
}
