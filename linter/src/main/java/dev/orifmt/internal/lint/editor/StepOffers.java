package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Ranks what may follow a {@code |>} by how well it takes the piped value. */
final class StepOffers {
    /** In the order in which they are offered. */
    private enum Group {
        TAKES_THE_TYPE,
        /** A variant, or a function that takes it in a later parameter. Data usually comes first. */
        TAKES_IT_LATER,
        TAKES_ANY_TYPE,
        METHOD,
        MAY_TAKE_IT,
        TAKES_IT_UNWRAPPED,
        OTHER,
        /** A type or a module, which only leads to a function. */
        OWNER
    }

    private record Ranked(Group group, Offer offer) {}

    private final Candidates candidates;
    private final Lookup lookup;
    private final KnownType input;
    private final boolean writesCalls;
    private final List<Ranked> ranked = new ArrayList<>();

    /** @param writesCalls false if the step has its parentheses already */
    StepOffers(Candidates candidates, Lookup lookup, KnownType input, boolean writesCalls) {
        this.candidates = candidates;
        this.lookup = lookup;
        this.input = input;
        this.writesCalls = writesCalls;
    }

    /** For a step of which nothing but the start of a name is written. */
    List<Offer> all() {
        for (Candidate candidate : candidates.inScope()) {
            add(candidate);
            if (candidate.kind() == Kind.MODULE) {
                candidates.throughAlias(candidate.name()).forEach(this::add);
            }
        }
        for (Candidate member : candidates.membersOf(Meaning.of(input))) {
            if (member.signature() != null) {
                Candidate method = member.behind(".");
                ranked.add(new Ranked(Group.METHOD, writesCalls ? method.asCall(null) : method.asName()));
            }
        }
        return sorted();
    }

    /** For a step that starts with a module, a type or a value, and a dot. */
    List<Offer> among(List<Candidate> members) {
        for (Candidate member : members) {
            if (member.kind() == Kind.FIELD && member.type().kind() != KnownType.Kind.FUNCTION) {
                ranked.add(new Ranked(Group.OTHER, member.asName()));
            } else {
                add(member);
            }
        }
        return sorted();
    }

    private void add(Candidate candidate) {
        if (candidate.signature() == null) {
            addValue(candidate);
            return;
        }
        Parameter piped = null;
        Group best = Group.OTHER;
        for (Parameter parameter : candidate.required()) {
            Group group = group(candidate, parameter);
            if (piped == null || group.compareTo(best) < 0) {
                piped = parameter;
                best = group;
            }
        }
        // A function with no open parameter cannot be a step.
        if (piped != null) {
            ranked.add(new Ranked(best, writesCalls ? candidate.asCall(piped) : candidate.asName()));
        }
    }

    private Group group(Candidate candidate, Parameter parameter) {
        return switch (lookup.fit(parameter, input)) {
            case SAME, BOUNDED ->
                parameter.index() == 0 && candidate.kind() != Kind.VARIANT
                        ? Group.TAKES_THE_TYPE
                        : Group.TAKES_IT_LATER;
            // `Some` and `assert_eq` take anything, and would bury the methods in every list.
            case GENERIC -> candidates.isOwn(candidate) ? Group.TAKES_ANY_TYPE : Group.MAY_TAKE_IT;
            case UNKNOWN -> Group.MAY_TAKE_IT;
            case OTHER ->
                lookup.fit(parameter, input.payload()) == Lookup.Fit.SAME ? Group.TAKES_IT_UNWRAPPED : Group.OTHER;
        };
    }

    /** A value of a function's type, or a name that may lead to a function. */
    private void addValue(Candidate candidate) {
        KnownType type = candidate.type();
        if (type.kind() == KnownType.Kind.FUNCTION) {
            boolean fits = type.arity() == 1 && lookup.fitsExactly(type.parameterType(0), input);
            ranked.add(new Ranked(fits ? Group.TAKES_THE_TYPE : Group.OTHER, candidate.asName()));
        } else if (candidate.kind() == Kind.UNKNOWN || candidate.kind() == Kind.FUNCTION) {
            ranked.add(new Ranked(Group.MAY_TAKE_IT, candidate.asName()));
        } else if (!type.isKnown() && mayLeadToStep(candidate)) {
            ranked.add(new Ranked(Group.OWNER, candidate.asName()));
        }
    }

    private boolean mayLeadToStep(Candidate candidate) {
        Definition definition = candidate.definition();
        return switch (candidate.kind()) {
            case VARIANT, CONSTANT -> false;
            case TYPE, TRAIT -> definition != null && candidates.offersStep(definition);
            default -> true;
        };
    }

    private List<Offer> sorted() {
        ranked.sort(Comparator.comparing(Ranked::group));
        List<Offer> offers = new ArrayList<>();
        ranked.forEach(entry -> offers.add(entry.offer()));
        return offers;
    }
}
