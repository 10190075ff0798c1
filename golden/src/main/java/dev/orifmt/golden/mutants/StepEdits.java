package dev.orifmt.golden.mutants;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The edits of a pipe and its steps. */
final class StepEdits {
    private static final String PARAMETER = "piped";

    private final Project project;
    private final Source source;
    private final List<Mutant> mutants = new ArrayList<>();

    private StepEdits(Project project, Source source) {
        this.project = project;
        this.source = source;
    }

    static List<Mutant> of(Project project, Source source) {
        StepEdits edits = new StepEdits(project, source);
        source.all(Expr.Pipe.class).forEach(edits::editPipe);
        return edits.mutants;
    }

    private void editPipe(Expr.Pipe pipe) {
        if (endsInQuestion(pipe)) {
            add(Mistake.AROUND_PIPE, pipe, "(" + source.text(pipe.first(), pipe.end() - 1) + ")?");
        }
        for (Expr step : pipe.steps()) {
            if (!endsInQuestion(step)) {
                add(Mistake.ADDED_TO_STEP, step, source.text(step) + "?");
            }
            if (!source.token(step.first()).equals("(")) {
                wrap(step);
                misspell(step);
            }
        }
    }

    private void wrap(Expr step) {
        boolean fails = endsInQuestion(step);
        String lambda = "(" + PARAMETER + " -> " + applied(step, fails ? step.end() - 1 : step.end());
        if (fails) {
            add(Mistake.IN_LAMBDA_STEP, step, lambda + "?)");
            if (!isMember(step)) {
                add(Mistake.INSIDE_PARENTHESES, step, "(" + source.text(step) + ")");
            }
        }
        // A lambda with a `?` among its arguments does more than forward.
        if (Source.within(step, Part.Question.class).size() == (fails ? 1 : 0)) {
            add(Mistake.FORWARDED, step, lambda + (fails ? ")?" : ")"));
        } else if (!fails) {
            add(Mistake.IN_LAMBDA_STEP, step, lambda + ")");
        }
    }

    /** The step, up to token {@code end}, as a plain call on the lambda's parameter. */
    private String applied(Expr step, int end) {
        if (isMember(step)) {
            return PARAMETER + source.text(step.first(), end);
        }
        String function = source.token(step.first());
        List<Part.Argument> given =
                step instanceof Expr.Postfix postfix && postfix.suffixes().get(0) instanceof Part.Call call
                        ? call.arguments()
                        : List.of();
        return Stream.concat(
                        Stream.of(label(function, given) + PARAMETER),
                        given.stream().map(source::text))
                .collect(Collectors.joining(", ", function + "(", ")"));
    }

    /** Names the parameter that the pipe fills. What the project does not declare, such as {@code Ok}, has no name. */
    private String label(String function, List<Part.Argument> given) {
        List<String> taken =
                given.stream().map(argument -> source.token(argument.first())).toList();
        return Stream.concat(Stream.of(source), project.sources().stream())
                .flatMap(file -> file.all(Declaration.Function.class).stream()
                        .filter(declared -> file.token(declared.name()).equals(function))
                        .flatMap(declared -> declared.parameters().stream())
                        .map(parameter -> file.text(parameter.pattern())))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .map(name -> name + ": ")
                .orElse("");
    }

    /** Swaps two letters, drops one, and doubles one, in the middle of the name. */
    private void misspell(Expr step) {
        int token = isMember(step) ? step.first() + 1 : step.first();
        String name = source.token(token);
        int middle = name.length() / 2;
        String front = name.substring(0, middle - 1);
        char left = name.charAt(middle - 1);
        char right = name.charAt(middle);
        String back = name.substring(middle + 1);
        Mistake mistake = isMember(step) ? Mistake.MISSPELLED_MEMBER : Mistake.MISSPELLED_FUNCTION;
        Stream.of(front + right + left + back, front + left + back, front + left + right + right + back)
                .filter(typo -> !typo.equals(name))
                .forEach(typo -> mutants.add(source.replace(mistake, token, token + 1, typo)));
    }

    private boolean isMember(Expr step) {
        return source.token(step.first()).equals(".");
    }

    private boolean endsInQuestion(Expr expression) {
        return source.token(expression.end() - 1).equals("?");
    }

    private void add(Mistake mistake, Expr expression, String replacement) {
        mutants.add(source.replace(mistake, expression, replacement));
    }
}
