package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Question;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Binding;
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
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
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
                Adds a `?` where the value is made, if the function can return the failure. If other code needs the \
                value as it is, the `?` goes where the payload is needed. Unsafe, since a failure \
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
    public boolean mayFindIn(SourceFile file, Part.Item item) {
        return file.fallibleSources().mayReach(item);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        IdentityHashMap<Node, List<Misfit>> byMaker = new IdentityHashMap<>(0);
        List<Node> makers = new ArrayList<>(0);
        for (Misfit misfit : model.types().misfits()) {
            if (misfit.lacksQuestion()) {
                Node maker = Objects.requireNonNullElse(misfit.found().maker(), written(model, misfit.value()));
                if (!byMaker.containsKey(maker)) {
                    makers.add(maker);
                }
                byMaker.computeIfAbsent(maker, key -> new ArrayList<>(1)).add(misfit);
            }
        }
        for (Node maker : makers) {
            report(model, byMaker.getOrDefault(maker, List.of()), maker, reporter);
        }
    }

    /** @param misfits each place where the maker's value does not fit */
    private static void report(Model model, List<Misfit> misfits, Node maker, Reporter reporter) {
        SyntaxTree tree = model.tree();
        Misfit misfit = misfits.get(0);
        Node value = written(model, misfit.value());
        Node place = placeOf(model, value, maker);
        boolean isBuried = misfit.whole() != null && misfit.found().maker() == null;
        String arrival = Shapes.same(place, maker)
                ? excerpt(model, maker) + (isBuried ? " holds `" : " gives `") + misfit.found() + "`"
                : excerpt(model, place) + " holds the `" + misfit.found() + "` that " + excerpt(model, maker)
                        + " gives on line " + tree.lines().line(tree.end(maker));
        Node unwrapped = isNeededWrapped(model, place, maker, misfits.size()) ? place : maker;
        KnownType returned = isBuried ? KnownType.UNKNOWN : returnedFrom(model, misfit, value, unwrapped);
        Rewrite out = returned.kind() == misfit.found().kind() ? withQuestion(model, unwrapped) : null;
        String advice = out != null ? "write " + out.excerpt() : adviceWithoutFix(misfit, returned);
        reporter.report(
                model.tokens().start(first(model, place)),
                tree.end(place),
                arrival + ", but " + PlaceWords.demand(model, misfit) + "; " + advice,
                out == null ? null : out.fix("Add a `?`", false));
    }

    /**
     * Whether the {@code ?} belongs at a name's use, and not where its value is made. That is so if other uses take the
     * value as it is, or if the maker is only one branch of the name's value.
     */
    private static boolean isNeededWrapped(Model model, Node place, Node maker, int misfits) {
        boolean isName = place instanceof Expr.Name || place instanceof Part.Argument || place instanceof Part.Entry;
        Binding local = isName ? model.scopes().bindingAt(place.first()) : null;
        if (local == null || !model.types().meaningOf(local).valueType().isFallible()) {
            return false;
        }
        boolean isWholeValue = !(model.scopes().parent(local.site()) instanceof Expr.Let let)
                || (let.value().end() == maker.end()
                        && (let.value() instanceof Expr.Postfix || let.value() instanceof Expr.Pipe));
        return local.uses().size() > misfits || !isWholeValue;
    }

    /** A pun is shown without its colon. */
    private static String excerpt(Model model, Node value) {
        return Excerpt.of(
                model.tokens(), first(model, value), value instanceof Part.Argument ? value.first() + 1 : value.end());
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
            // At the lambda's result, a `?` would be a mistake too.
            return Shapes.holds(lambda, value.first())
                            && (misfit.whole() != null
                                    || !Shapes.same(misfit.place().owner(), lambda))
                    ? model.types().resultOf(lambda)
                    : KnownType.UNKNOWN;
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

    private static String adviceWithoutFix(Misfit misfit, KnownType returned) {
        KnownType found = misfit.found();
        if (misfit.whole() != null && !returned.isKnown()) {
            return "unwrap each one, as in `for item in items yield item?`";
        }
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
