package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words what is wrong with a step's fill, the same way for the linter and for desugaring. */
public final class FillProblems {
    private static final int LISTED = 8;

    private FillProblems() {}

    public static String severalOpen(Step step, Fill fill, Tokens tokens) {
        List<Parameter> open = fill.open();
        if (step.kind() == Step.Kind.LAMBDA) {
            return "this lambda has " + open.size() + " open parameters (" + list(open)
                    + "), and a pipe fills only one; take a tuple as one, as in `(pair -> pair.0 + pair.1)`";
        }
        StringBuilder example = new StringBuilder(fill.arguments().isEmpty() ? "" : "...");
        for (Parameter parameter : open.subList(1, Math.min(open.size(), LISTED))) {
            example.append(example.length() == 0 ? "" : ", ")
                    .append(parameter.name() == null ? "..." : parameter.name() + ": ...");
        }
        return callee(step, tokens) + " has " + open.size() + " open parameters (" + list(open)
                + "), and a pipe fills only one; give all but one, as in " + call(step, example.toString(), tokens);
    }

    public static String noneOpen(Step step, Signature signature, Tokens tokens) {
        String callee = callee(step, tokens);
        if (signature.parameters().isEmpty()) {
            return callee + " takes no parameters, so the pipe has nothing to fill";
        }
        List<Parameter> required = new ArrayList<>();
        for (Parameter parameter : signature.parameters()) {
            if (parameter.fallback() == Parameter.Default.NONE) {
                required.add(parameter);
            }
        }
        if (required.isEmpty()) {
            return "all parameters of " + callee + " have defaults (" + list(signature.parameters())
                    + "), so the pipe has nothing to fill; use a lambda that calls "
                    + call(step, slot(signature), tokens);
        }
        boolean hasDefaults = required.size() < signature.parameters().size();
        return "all parameters of " + callee + (hasDefaults ? " without a default" : "") + " are given ("
                + list(required) + "), so the pipe has nothing to fill; leave out the one that it should fill, such as "
                + required.get(0).label();
    }

    /** Takes the callee in backticks. */
    public static String unknownArgument(String callee, Signature signature, Fill fill, Tokens tokens) {
        Part.Argument stray = fill.strays().get(0);
        String problem = callee + " has no parameter " + Excerpt.of(tokens, stray.name(), stray.name() + 1);
        if (signature.parameters().isEmpty()) {
            return problem + "; it takes none";
        }
        String near = nearParameter(signature, fill, tokens);
        return problem
                + (near == null ? "; it takes " + list(signature.parameters()) : "; did you mean `" + near + "`?");
    }

    /** The fix that gives the first unknown argument the near name, if that parameter has no argument yet. */
    public static @Nullable Fix renameArgument(Signature signature, Fill fill, Tokens tokens) {
        String near = nearParameter(signature, fill, tokens);
        if (near == null
                || fill.isGiven(signature.parameters().get(signature.indexes().getOrDefault(near, 0)))) {
            return null;
        }
        Part.Argument stray = fill.strays().get(0);
        String typed = tokens.text(stray.name());
        // A pun also names its value, which stays.
        Edit edit = stray.value() == null
                ? new Edit(tokens.start(stray.name()), tokens.end(stray.end() - 1), near + ": " + typed)
                : new Edit(tokens.start(stray.name()), tokens.end(stray.name()), near);
        return new Fix("Replace `" + typed + ":` with `" + near + ":`", false, List.of(edit));
    }

    private static @Nullable String nearParameter(Signature signature, Fill fill, Tokens tokens) {
        List<String> free = new ArrayList<>();
        List<String> all = new ArrayList<>();
        for (Parameter parameter : signature.parameters()) {
            String name = parameter.name();
            if (name != null) {
                all.add(name);
                if (!fill.isGiven(parameter)) {
                    free.add(name);
                }
            }
        }
        return Spelling.near(tokens.text(fill.strays().get(0).name()), free.isEmpty() ? all : free);
    }

    public static String callee(Step step, Tokens tokens) {
        return Excerpt.of(tokens, step.site().callee());
    }

    private static String call(Step step, String arguments, Tokens tokens) {
        Excerpt callee = new Excerpt(tokens);
        callee.add(step.site().callee().first(), step.site().callee().end());
        return "`" + callee + "(" + arguments + ")`";
    }

    private static String slot(Signature signature) {
        String name = signature.parameters().get(0).name();
        return name == null ? "v" : name + ": v";
    }

    /** The parameters' names in backticks. */
    public static String list(List<Parameter> parameters) {
        List<String> labels = new ArrayList<>();
        for (Parameter parameter : parameters.subList(0, Math.min(parameters.size(), LISTED))) {
            labels.add(parameter.label());
        }
        return String.join(", ", labels) + (parameters.size() > LISTED ? ", ..." : "");
    }
}
