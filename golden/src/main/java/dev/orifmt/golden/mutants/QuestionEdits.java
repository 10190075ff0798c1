package dev.orifmt.golden.mutants;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;

/** The edits that delete, move or add a {@code ?}, and need no pipe. */
final class QuestionEdits {
    private QuestionEdits() {}

    static List<Mutant> of(Source source) {
        List<Mutant> mutants = new ArrayList<>();
        List<Integer> stepEnds = source.all(Expr.Pipe.class).stream()
                .flatMap(pipe -> pipe.steps().stream())
                .map(Expr::end)
                .toList();
        for (Expr.Postfix postfix : source.all(Expr.Postfix.class)) {
            for (Part.Suffix suffix : postfix.suffixes()) {
                String before = postfix.first() == suffix.first() ? "" : source.text(postfix.first(), suffix.first());
                if (suffix instanceof Part.Question) {
                    mutants.add(source.replace(Mistake.DELETED, postfix.first(), suffix.end(), before));
                } else if (suffix instanceof Part.Call) {
                    String arguments = source.text(suffix);
                    if (source.token(suffix.end()).equals("?")) {
                        mutants.add(source.replace(
                                Mistake.BEFORE_ARGUMENTS, postfix.first(), suffix.end() + 1, before + "?" + arguments));
                    } else if (!stepEnds.contains(suffix.end()) && !before.equals("Err")) {
                        // `Err(e)?` is no mistake: it is how a function returns early.
                        mutants.add(source.replace(
                                Mistake.ADDED_TO_CALL, postfix.first(), suffix.end(), before + arguments + "?"));
                    }
                }
            }
        }
        for (Expr.For loop : source.all(Expr.For.class)) {
            if (source.token(loop.body().first() - 1).equals("yield")
                    && loop.clauses().size() == 1
                    && !Source.within(loop.body(), Part.Question.class).isEmpty()) {
                mutants.add(source.replace(Mistake.IN_CLOSURE, loop, asMap(source, loop)));
            }
        }
        return mutants;
    }

    private static String asMap(Source source, Expr.For loop) {
        Part.ForClause clause = loop.clauses().get(0);
        String parameter = source.text(clause.pattern());
        Expr condition = clause.filter();
        String filter =
                condition == null ? "" : ".filter(predicate: %s -> %s)".formatted(parameter, source.text(condition));
        return "(%s).iter()%s.map(transform: %s -> %s).collect()"
                .formatted(source.text(clause.source()), filter, parameter, source.text(loop.body()));
    }
}
