package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for words that might be uses of a name, though the model cannot tell. A rename would leave them behind. */
final class MissedUses {
    private final Definition definition;
    private final String name;
    private final List<Mentions> files;
    // The types that have the field or method. Null stands for any type.
    private final Set<@Nullable String> owners = new HashSet<>();

    MissedUses(Definition definition, String name, List<Mentions> files) {
        this.definition = definition;
        this.name = name;
        this.files = files;
        for (Mentions mentions : files) {
            for (Occurrence occurrence : mentions.of(definition)) {
                if (occurrence.isDeclaration()) {
                    owners.add(occurrence.owner());
                }
            }
        }
    }

    void refuseAny() {
        for (Mentions mentions : files) {
            SourceFile file = mentions.file();
            refuseSyntaxErrors(mentions);
            for (Occurrence occurrence : mentions.model().occurrences().all()) {
                int token = occurrence.token();
                if (servesTwoTraits(occurrence)) {
                    throw new RenameRefusal(
                            "two traits share the method `" + name + "`",
                            file,
                            file.tokens().start(token));
                }
                if (occurrence.definition() == null
                        && file.tokens().text(token).equals(name)
                        && mayBeUse(occurrence)
                        && canReach(file.names())) {
                    String cause = occurrence.kind() == Kind.UNKNOWN
                            ? "it is not known what it stands for"
                            : occurrence.kind() == Kind.PARAMETER
                                    ? "it is not known which function is called"
                                    : "the type of its receiver is unknown";
                    throw new RenameRefusal(
                            "a use of `" + name + "` might be missed: " + cause,
                            file,
                            file.tokens().start(token));
                }
            }
        }
    }

    private void refuseSyntaxErrors(Mentions mentions) {
        SyntaxTree tree = mentions.file().tree();
        boolean isSpared = Mentions.isLocal(definition)
                && tree.isIntact(mentions.model().items().get(0));
        if (!tree.errors().isEmpty() && !isSpared) {
            throw new RenameRefusal(
                    "a use of `" + name + "` might be missed: there is a syntax error",
                    mentions.file(),
                    tree.errors().get(0).start());
        }
    }

    /** Whether it declares a method that serves this trait and another one, which would keep the old name. */
    private boolean servesTwoTraits(Occurrence occurrence) {
        Definition other = occurrence.definition();
        if (definition.kind() != Kind.METHOD
                || other == null
                || other.kind() != Kind.METHOD
                || !occurrence.isDeclaration()
                || !other.name().equals(name)) {
            return false;
        }
        List<Definition.Key> origins = other.origins();
        return origins.size() > 1 && origins.contains(definition.key());
    }

    private boolean mayBeUse(Occurrence unknown) {
        Kind kind = unknown.kind();
        String owner = unknown.owner();
        boolean mayBeOwner = owner == null || owners.contains(null) || owners.contains(owner);
        return switch (definition.kind()) {
            case METHOD -> kind == Kind.METHOD && mayBeOwner;
            case FIELD ->
                kind == Kind.PARAMETER
                        ? owners.contains(owner)
                        : (kind == Kind.FIELD || (kind == Kind.METHOD && holdsFunction())) && mayBeOwner;
            case PARAMETER ->
                kind == Kind.PARAMETER
                        && definition.innermostItem().declaration() instanceof Declaration.Function function
                        && !Mentions.isLocal(definition)
                        && definition.home().tokens().text(function.name()).equals(owner);
            case LOCAL, TYPE_PARAMETER, MODULE -> false;
            default -> kind == Kind.UNKNOWN;
        };
    }

    /** Whether the field's type may be a function's, so that {@code value.field()} calls it. */
    private boolean holdsFunction() {
        Node node = definition.item();
        while (node != null && !(node instanceof Part.Field)) {
            node = Cursors.childAt(node, definition.token());
        }
        return node instanceof Part.Field field && field.type() instanceof Type.Function;
    }

    /** Whether the module is the one that declares the name, or imports that one through any others. */
    private boolean canReach(Namespace start) {
        return start.reaches(module -> Objects.requireNonNullElse(module.location(), "")
                .equals(definition.key().module()));
    }
}
