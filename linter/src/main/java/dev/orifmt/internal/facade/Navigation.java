package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.editor.CallHint;
import dev.orifmt.internal.lint.editor.Heading;
import dev.orifmt.internal.lint.editor.Mentions;
import dev.orifmt.internal.lint.editor.Rename;
import dev.orifmt.internal.lint.editor.RenameRefusal;
import dev.orifmt.internal.lint.editor.Target;
import dev.orifmt.internal.lint.editor.Tooltip;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What an editor asks about the names in one source, which may have syntax errors. One thread uses it. */
public final class Navigation {
    /** A stretch of a file. The offsets count in {@code text}, which is all of that file. */
    public record Place(@Nullable String location, String text, int start, int end) {}

    /** What a hover shows between two offsets: a line of Ori, and prose that may be empty. */
    public record Description(int start, int end, String code, String documentation) {}

    /**
     * The signature of a call.
     *
     * @param active the index of the parameter that is being typed, or -1
     */
    public record Call(String label, String documentation, List<Description> parameters, int active) {}

    /** A declaration, with the offsets of all of it and of its name. */
    public record Symbol(
            String name,
            NameKind kind,
            String detail,
            int start,
            int end,
            int nameStart,
            int nameEnd,
            List<Symbol> children) {}

    public record Replacement(Place place, String text) {}

    private final SourceFile file;

    Navigation(SourceFile file) {
        this.file = file;
    }

    /** Describes the name or the {@code ?} at the offset. */
    public Optional<Description> describe(int offset) {
        return Optional.ofNullable(Tooltip.at(file, offset))
                .map(tip -> new Description(tip.start(), tip.end(), tip.code(), tip.documentation()));
    }

    /** The call around the offset. Its parameters' offsets count in its label. */
    public Optional<Call> call(int offset) {
        CallHint hint = CallHint.at(file, offset);
        if (hint == null) {
            return Optional.empty();
        }
        StringBuilder label = new StringBuilder(hint.name()).append(" (");
        List<Description> parameters = new ArrayList<>();
        for (String parameter : hint.parameters()) {
            label.append(parameters.isEmpty() ? "" : ", ");
            parameters.add(new Description(
                    label.length(),
                    label.length() + parameter.length(),
                    parameter,
                    hint.notes().get(parameters.size())));
            label.append(parameter);
        }
        return Optional.of(new Call(label + ")" + hint.result(), hint.documentation(), parameters, hint.active()));
    }

    /** Where the name at the offset is declared. For an import's path, that is the start of the module. */
    public Optional<Place> definition(int offset) {
        Namespace module = Target.moduleAt(file, offset);
        if (module != null) {
            return Optional.of(new Place(module.location(), "", 0, 0));
        }
        Target target = Target.at(file, offset);
        Definition found = target == null ? null : target.definition();
        if (found == null || Lookup.isBuiltIn(found.home())) {
            return Optional.empty();
        }
        Tokens tokens = found.home().tokens();
        return Optional.of(new Place(
                found.home().location(),
                tokens.characters().toString(),
                tokens.start(found.token()),
                tokens.end(found.token())));
    }

    /** The known uses of the name at the offset, in all of the project. */
    public List<Place> references(int offset, boolean withDeclarations) {
        Target target = Target.at(file, offset);
        Definition definition = target == null ? null : target.definition();
        List<Place> places = new ArrayList<>();
        if (target == null || definition == null) {
            return places;
        }
        for (Mentions mentions : Mentions.search(target, definition)) {
            int last = Tokens.NONE;
            for (Occurrence occurrence : mentions.of(definition)) {
                if (occurrence.token() != last && (withDeclarations || !occurrence.isDeclaration())) {
                    last = occurrence.token();
                    places.add(place(mentions.file(), last));
                }
            }
        }
        return places;
    }

    public List<Symbol> symbols() {
        return symbols(Heading.in(file.tree()));
    }

    /** The name at the offset, if there is one. Throws a {@link Refusal} if it cannot be renamed. */
    public Optional<Place> renamable(int offset) {
        return Optional.ofNullable(Target.at(file, offset)).map(target -> {
            orRefusal(() -> new Rename(target));
            return place(file, target.token());
        });
    }

    /** The edits that rename the name at the offset, by file and in source order. Throws a {@link Refusal} if that is not safe. */
    public List<Replacement> rename(int offset, String newName) {
        Target target = Target.at(file, offset);
        List<Replacement> all = new ArrayList<>();
        for (Rename.Change change :
                target == null ? List.<Rename.Change>of() : orRefusal(() -> new Rename(target).to(newName))) {
            for (Edit edit : change.edits()) {
                all.add(new Replacement(place(change.file(), edit.start(), edit.end()), edit.replacement()));
            }
        }
        return all;
    }

    private static <T> T orRefusal(Supplier<T> step) {
        try {
            return step.get();
        } catch (RenameRefusal refusal) {
            throw new Refusal("not renamed", refusal);
        }
    }

    private List<Symbol> symbols(List<Heading> headings) {
        List<Symbol> symbols = new ArrayList<>();
        for (Heading heading : headings) {
            symbols.add(new Symbol(
                    heading.title(),
                    NameKind.of(heading.kind()),
                    heading.detail(),
                    file.tree().start(heading.node()),
                    file.tree().end(heading.node()),
                    file.tokens().start(heading.name()),
                    file.tokens().end(heading.nameEnd() - 1),
                    symbols(heading.children())));
        }
        return symbols;
    }

    private static Place place(SourceFile file, int token) {
        return place(file, file.tokens().start(token), file.tokens().end(token));
    }

    private static Place place(SourceFile file, int start, int end) {
        return new Place(file.location(), file.tree().source(), start, end);
    }
}
