package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Question;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Misfit;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.PlaceWords;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public final class QuestionMissing extends DeclarationRule {
    public QuestionMissing() {
        super("question-missing", RuleGroup.DEFAULT, Level.ERROR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A `Result` or `Option` stands where only its payload can.", """
                A call gives, say, `Option<int>`, and the value goes to a place that needs `int`. That place may be \
                a step, an argument, a field, an operand, a condition, an index, a pattern or the function's \
                result. The rule follows the value through names, lists and `Ok(...)`, and its message says where \
                the value was made. A value is reported once, however often it is used.

                The rule is silent when either type is unknown, and where any type will do, as in a template. \
                Directly in a `try` block, a `let` unwraps its value without a `?`.""", """
                Adds a `?` where the value is made, if the function can return the failure. Unsafe, since a failure \
                might call for a default and not for leaving the function.""", """
                @digit (text: str) -> Option<int> = text as? int;

                @square (side: int) -> int = side * side;

                @area (line: str) -> Option<int> = Some(digit(text: line) |> square);
                """, """
                @digit (text: str) -> Option<int> = text as? int;

                @square (side: int) -> int = side * side;

                @area (line: str) -> Option<int> = Some(digit(text: line)? |> square);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Set<Node> reported = Collections.newSetFromMap(new IdentityHashMap<>(0));
        for (Misfit misfit : model.types().misfits()) {
            if (misfit.lacksQuestion()) {
                Node value = written(model, misfit.value());
                Node maker = Objects.requireNonNullElse(misfit.found().maker(), value);
                if (reported.add(maker)) {
                    report(model, misfit, value, maker, reporter);
                }
            }
        }
    }

    private static void report(Model model, Misfit misfit, Node value, Node maker, Reporter reporter) {
        SyntaxTree tree = model.tree();
        Node place = placeOf(model, value, maker);
        String source = Excerpt.of(model.tokens(), first(model, maker), maker.end());
        String arrival = Shapes.same(place, maker)
                ? source + " gives `" + misfit.found() + "`"
                : Excerpt.of(model.tokens(), first(model, place), place.end()) + " holds the `" + misfit.found()
                        + "` that " + source + " gives on line " + tree.lines().line(tree.end(maker));
        KnownType returned = returnedFrom(model, misfit, value, maker);
        Rewrite out = returned.kind() == misfit.found().kind() ? withQuestion(model, maker) : null;
        String advice = out != null ? "write " + out.excerpt() : adviceWithoutFix(misfit.found(), returned);
        reporter.report(
                model.tokens().start(first(model, place)),
                tree.end(place),
                arrival + ", but " + PlaceWords.demand(model, misfit) + "; " + advice,
                out == null ? null : out.fix("Add a `?`", false));
    }

    /** The receiver of a method step is not written, so what stands before the step speaks for it. */
    private static Node written(Model model, Node value) {
        Step step = value instanceof Expr.PipedValue
                ? model.stepOf(Objects.requireNonNull(model.scopes().parent(value)))
                : null;
        return step == null ? value : step.previous();
    }

    /** Where the finding goes: to the maker if that is at hand, and else to the name that brings its value. */
    private static Node placeOf(Model model, Node value, Node maker) {
        Scopes scopes = model.scopes();
        int first = first(model, value);
        boolean isInside = first <= maker.first() && maker.end() <= value.end();
        if (isInside || (scopes.parent(maker) instanceof Expr.Pipe chain && Shapes.holds(chain, value.first()))) {
            return maker;
        }
        for (int token = first; token < value.end(); token++) {
            if (scopes.nodes().at(token) instanceof Expr.Name name
                    && model.types().meaning(name).valueType().holdsValueOf(maker)) {
                return name;
            }
        }
        return value;
    }

    /** The type in which a {@code ?} at the maker would return the failure; unknown if that is not sure. */
    private static KnownType returnedFrom(Model model, Misfit misfit, Node value, Node maker) {
        Node target = Question.target(model, maker);
        if (target instanceof Declaration.Function function) {
            return model.types().resultOf(function);
        }
        if (target instanceof Expr.Lambda lambda) {
            // A value that has left its lambda is that lambda's result, where a `?` would be a mistake too.
            return Shapes.holds(lambda, value.first()) ? model.types().resultOf(lambda) : KnownType.UNKNOWN;
        }
        return target == null ? KnownType.UNKNOWN : misfit.found();
    }

    private static @Nullable Rewrite withQuestion(Model model, Node maker) {
        int first = first(model, maker);
        Rewrite out = new Rewrite(model, first, maker.end());
        if (maker instanceof Part.Argument || maker instanceof Part.Entry) {
            return out.copy(maker)
                    .text((maker instanceof Part.Entry ? ": " : " ")
                            + model.tokens().text(first) + "?");
        }
        if (maker instanceof Expr expression ? Shapes.takesSuffix(expression) : !(maker instanceof Part.Cast)) {
            return out.copy(first, maker.end()).text("?");
        }
        // Parentheses around a step would make a value of it.
        boolean isStep = model.stepOf(
                        maker instanceof Part.Suffix
                                ? Objects.requireNonNull(model.scopes().parent(maker))
                                : maker)
                != null;
        return isStep || maker instanceof Pattern
                ? null
                : out.text("(").copy(first, maker.end()).text(")?");
    }

    private static String adviceWithoutFix(KnownType found, KnownType returned) {
        if (!returned.isFallible() || returned.kind() == found.kind()) {
            return "unwrap it with `??` or `match`";
        }
        return found.kind() == KnownType.Kind.OPTION ? "unwrap it with `.ok_or(...)?`" : "unwrap it with `.ok()?`";
    }

    /** The first token of a value. A suffix stands for its expression up to there. */
    private static int first(Model model, Node value) {
        return value instanceof Part.Suffix
                ? Objects.requireNonNull(model.scopes().parent(value)).first()
                : value.first();
    }
}
