package dev.orifmt.internal.lint.rules.unused;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Declarations;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public final class UnusedParameter extends DeclarationRule {
    private record Clause(Model model, Declaration.Function function, Misspellings misspellings) {}

    public UnusedParameter() {
        super("unused-parameter", RuleGroup.RECOMMENDED, Level.WARNING);
    }

    @Override
    public boolean fades() {
        return true;
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A function never reads one of its parameters.", """
                Callers pass a value that changes nothing. In a function with several clauses, it is enough that one \
                clause reads or matches the parameter. Contracts, guards and defaults count too.

                The rule leaves alone `self`, a name that starts with `_`, the methods of a trait and of its impls, \
                and a function whose body is only `todo`, `panic` or `unreachable`.""", """
                None. Callers name the parameter, so they must change with it.""", """
                pub @postage (grams: int, zone: int) -> int = grams / 20;
                """, """
                pub @postage (grams: int, zone: int) -> int = grams / 20 * zone;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Misspellings misspellings = new Misspellings(() -> model);
        for (Part.Item item : model.items()) {
            if (item.declaration() instanceof Declaration.Function function) {
                checkFunction(new Clause(model, function, misspellings), reporter);
            } else if (item.declaration() instanceof Declaration.Impl impl && impl.trait() == null) {
                checkMethods(model, impl, misspellings, reporter);
            }
        }
    }

    private static void checkFunction(Clause first, Reporter reporter) {
        Model model = first.model;
        Declaration.Function function = first.function;
        // Ori fixes the signature of the panic handler.
        if (model.tokens().isName(function.name(), "panic")) {
            return;
        }
        SourceFile file = model.file();
        if (!(file.names().lookUp(model.tokens().text(function.name())) instanceof Symbol.Function symbol)
                || symbol.clauses().get(0).declaration().first() != function.first()) {
            return;
        }
        List<Clause> clauses = new ArrayList<>(List.of(first));
        for (Part.Item later : symbol.clauses().subList(1, symbol.clauses().size())) {
            // The model may hold only some of the clauses.
            boolean isModelled =
                    later.end() <= model.items().get(model.items().size() - 1).end();
            Part.Item whole = file.tree().restorer().apply(later);
            Model home = isModelled && Shapes.same(whole, later) ? model : new Model(file, List.of(whole));
            clauses.add(new Clause(
                    home,
                    (Declaration.Function) whole.declaration(),
                    home.equals(model) ? first.misspellings : new Misspellings(() -> home)));
        }
        // In a file with syntax errors, a broken clause may read the parameter.
        if (clauses.size() == 1 || file.names().isComplete()) {
            checkClauses(clauses, reporter);
        }
    }

    private static void checkMethods(Model model, Declaration.Impl impl, Misspellings misspellings, Reporter reporter) {
        Map<String, List<Clause>> methods = new HashMap<>();
        for (Part.Item member : impl.members().items()) {
            if (member.declaration() instanceof Declaration.Function method) {
                methods.computeIfAbsent(model.tokens().text(method.name()), name -> new ArrayList<>(1))
                        .add(new Clause(model, method, misspellings));
            }
        }
        methods.values().forEach(clauses -> checkClauses(clauses, reporter));
    }

    private static void checkClauses(List<Clause> clauses, Reporter reporter) {
        Clause first = clauses.get(0);
        Tokens tokens = first.model.tokens();
        for (int index = 0; index < first.function.parameters().size(); index++) {
            Binding unread = unreadAt(index, clauses);
            if (unread != null && !clauses.stream().allMatch(UnusedParameter::isStub)) {
                reporter.reportToken(
                        unread.token(),
                        "`" + tokens.text(first.function.name()) + "` never reads its parameter `"
                                + tokens.text(unread.token()) + "`",
                        null);
            }
        }
    }

    /** The first binding of a parameter, if no clause reads or matches it. */
    private static @Nullable Binding unreadAt(int index, List<Clause> clauses) {
        Binding unread = null;
        for (Clause clause : clauses) {
            List<Part.Parameter> parameters = clause.function.parameters();
            if (index >= parameters.size() || !(parameters.get(index).pattern() instanceof Pattern.Name name)) {
                return null;
            }
            Binding binding = clause.model.scopes().bindingOf(name);
            if (binding == null) {
                continue;
            }
            if (clause.model.reads().mayBeRead(binding)
                    || Declarations.isUnusedOnPurpose(binding.token(), clause.model.tokens())
                    || clause.misspellings.mayMean(binding)) {
                return null;
            }
            unread = unread == null ? binding : unread;
        }
        return unread;
    }

    private static boolean isStub(Clause clause) {
        Expr body = clause.function.body();
        return body == null || clause.model.divergence().isPlaceholder(body);
    }
}
