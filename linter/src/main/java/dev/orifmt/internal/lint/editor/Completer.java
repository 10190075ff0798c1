package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells from the node at the cursor what is being typed, and offers what can stand there. */
public final class Completer {
    /** Offers, best first, each of which replaces the text between two offsets. */
    public record Result(int start, int end, List<Offer> offers) {}

    private static final List<String> KEYWORDS = List.of("false", "for", "if", "let", "loop", "match", "true", "while");

    private final Draft draft;
    private final Model model;
    private final Tokens tokens;
    private final Candidates candidates;
    private final boolean writesCalls;

    private Completer(Draft draft, boolean writesCalls) {
        this.draft = draft;
        this.writesCalls = writesCalls;
        model = draft.model();
        tokens = model.tokens();
        candidates = new Candidates(draft);
    }

    public static Result at(SourceFile file, int offset) {
        String source = file.tree().source();
        int start = offset;
        while (start > 0 && isNamePart(source.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < source.length() && isNamePart(source.charAt(end))) {
            end++;
        }
        // A word that only starts at the cursor is the next one, and stays.
        end = start == offset ? offset : end;
        boolean isNumber = start < offset && Character.isDigit(source.charAt(start));
        Draft draft = isNumber ? null : Draft.of(file, start, end);
        List<Offer> offers =
                draft == null ? new ArrayList<>() : new Completer(draft, !source.startsWith("(", end)).offers();
        // Half-written declarations elsewhere may lack their names.
        offers.removeIf(offer -> offer.label().endsWith("…"));
        if (source.startsWith("$", start - 1)) {
            start--;
            offers.removeIf(offer -> offer.kind() != Kind.CONSTANT);
        }
        return new Result(start, end, offers);
    }

    private static boolean isNamePart(char c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }

    private List<Offer> offers() {
        Node node = draft.node();
        Node parent = draft.parent(node);
        if (node instanceof Part.Member member && parent instanceof Expr.Postfix postfix) {
            return members(postfix, member);
        }
        if (node instanceof Expr.Name name) {
            return value(name, parent);
        }
        if (node instanceof Part.Argument argument) {
            return each(labels(argument), Candidate::asName);
        }
        if (node instanceof Part.Entry && parent instanceof Expr.StructLiteral struct) {
            return each(
                    missingFields(struct),
                    tokens.kind(draft.token() + 1) == TokenKind.COLON ? Candidate::asName : Candidate::asLabel);
        }
        if (node instanceof Part.ImportName name
                && name.name() == draft.token()
                && parent instanceof Declaration.Import use) {
            return each(
                    candidates.offeredTo(use, tokens.kind(name.first()) == TokenKind.DOUBLE_COLON), Candidate::asName);
        }
        if (node instanceof Type.Named type) {
            List<Candidate> found = type.first() == draft.token()
                    ? candidates.types()
                    : candidates.membersOf(model.types().lookup().global(tokens.text(type.first())));
            found.removeIf(candidate -> candidate.kind() == Kind.FUNCTION || candidate.kind() == Kind.VARIANT);
            return each(found, Candidate::asName);
        }
        if (node instanceof Pattern.Name pattern && parent instanceof Part.Arm) {
            return each(variants(model.types().matchedBy(pattern)), Candidate::asName);
        }
        return new ArrayList<>();
    }

    private List<Offer> members(Expr.Postfix postfix, Part.Member member) {
        int index = 0;
        while (!Shapes.same(postfix.suffixes().get(index), member)) {
            index++;
        }
        List<Candidate> members = candidates.membersOf(model.types().meaning(postfix, index));
        Step step = model.stepOf(postfix);
        if (step != null
                && !(postfix.head() instanceof Expr.PipedValue)
                && Shapes.isPath(Shapes.prefix(postfix, index))) {
            return stepOffers(step).among(members);
        }
        if (index == 0 && postfix.head() instanceof Expr.PipedValue) {
            // A step is a call, so it cannot end in a field.
            members.removeIf(candidate ->
                    candidate.signature() == null && candidate.type().kind() != KnownType.Kind.FUNCTION);
        }
        return each(members, this::called);
    }

    private List<Offer> value(Expr.Name name, @Nullable Node parent) {
        Step step = model.stepOf(parent instanceof Expr.Postfix ? parent : name);
        if (step != null) {
            return stepOffers(step).all();
        }
        List<Offer> offers = new ArrayList<>();
        boolean wantsFunction = false;
        if (parent instanceof Part.Argument argument) {
            OpenCall call = OpenCall.around(model, argument);
            Parameter parameter = call == null ? null : call.parameterOf(argument);
            wantsFunction = call != null
                    && parameter != null
                    && call.signature().typeOf(parameter).kind() == KnownType.Kind.FUNCTION;
            offers.addAll(argument.name() == Tokens.NONE ? each(labels(argument), Candidate::asLabel) : List.of());
        }
        offers.addAll(each(candidates.inScope(), wantsFunction ? Candidate::asName : this::called));
        KEYWORDS.forEach(
                keyword -> offers.add(Candidate.word(keyword, Kind.UNKNOWN).asName()));
        return offers;
    }

    private List<Candidate> labels(Part.Argument argument) {
        OpenCall call = OpenCall.around(model, argument);
        List<Candidate> labels = new ArrayList<>();
        if (call == null) {
            return labels;
        }
        Definition callee = Definition.of(call.signature());
        for (Parameter parameter : call.notGiven(argument)) {
            String name = parameter.name();
            if (name != null) {
                labels.add(new Candidate(
                        name,
                        Kind.PARAMETER,
                        callee == null ? null : callee.part(name),
                        null,
                        call.signature().typeOf(parameter)));
            }
        }
        return labels;
    }

    private List<Candidate> missingFields(Expr.StructLiteral struct) {
        List<Candidate> fields = candidates.membersOf(model.types().meaning(struct));
        fields.removeIf(field -> field.kind() != Kind.FIELD);
        for (Part.Entry entry : struct.entries()) {
            fields.removeIf(field -> entry.name() != Tokens.NONE && tokens.isName(entry.name(), field.name()));
        }
        return fields;
    }

    private List<Candidate> variants(KnownType type) {
        if (type.isFallible()) {
            boolean isResult = type.kind() == KnownType.Kind.RESULT;
            return List.of(
                    Candidate.word(isResult ? "Ok" : "Some", Kind.VARIANT),
                    Candidate.word(isResult ? "Err" : "None", Kind.VARIANT));
        }
        List<Candidate> found =
                type.isKnown() ? candidates.membersOf(new Meaning.TypeName(type)) : candidates.inScope();
        found.removeIf(candidate -> candidate.kind() != Kind.VARIANT);
        return found;
    }

    private StepOffers stepOffers(Step step) {
        return new StepOffers(candidates, model.types().lookup(), step.input(), writesCalls);
    }

    private Offer called(Candidate candidate) {
        return writesCalls && candidate.kind() != Kind.TYPE ? candidate.asCall(null) : candidate.asName();
    }

    private static List<Offer> each(List<Candidate> candidates, Function<Candidate, Offer> writer) {
        List<Offer> offers = new ArrayList<>(candidates.size());
        candidates.forEach(candidate -> offers.add(writer.apply(candidate)));
        return offers;
    }
}
