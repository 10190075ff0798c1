package dev.orifmt.internal.lint.rules.readability;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Attributes;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Declarations;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;

public final class Naming extends DeclarationRule {
    public Naming() {
        super("naming", RuleGroup.RECOMMENDED, Level.WARNING);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A name is not written in the case that Ori uses for its kind.", """
                Types, traits, variants and type parameters are in `PascalCase`. Functions, parameters, locals and \
                fields are in `snake_case`. A constant, or a local with `$`, may also be in `CAPITALS`.

                A name is reported where it is chosen, so not again in an impl of its trait. Names that C chooses \
                are left alone: those in an `extern` block, and those of a type with `#repr("c")`.""", """
                None. Other files may use the name, so rename it in your editor.""", """
                pub @netPrice (gross: int) -> int = gross * 5 / 6;
                """, """
                pub @net_price (gross: int) -> int = gross * 5 / 6;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Check check = new Check(model, model.tokens(), reporter);
        for (Part.Item item : model.items()) {
            check.item(item);
        }
        for (Part.GenericParameter parameter : model.all(Part.GenericParameter.class)) {
            boolean isConstant = parameter.first() < parameter.name();
            check.name(
                    parameter.name(),
                    isConstant ? "constant" : "type parameter",
                    isConstant ? NameCase.SNAKE_OR_CAPITALS : NameCase.PASCAL);
        }
        for (Binding binding : model.scopes().bindings()) {
            check.local(binding);
        }
    }

    private record Check(Model model, Tokens tokens, Reporter reporter) {
        void item(Part.Item item) {
            Declaration declaration = item.declaration();
            if (declaration instanceof Declaration.Function function) {
                NameCase wanted = caseOfValue(function.name());
                if (!wanted.fits(function.name(), tokens) && model.choosesSignature(function)) {
                    name(function.name(), "function", wanted);
                }
            } else if (declaration instanceof Declaration.Constant constant) {
                name(constant.name(), "constant", NameCase.SNAKE_OR_CAPITALS);
            } else if (declaration instanceof Declaration.AssociatedConstant constant) {
                name(constant.name(), "constant", NameCase.SNAKE_OR_CAPITALS);
            } else if (declaration instanceof Declaration.AssociatedType type) {
                name(type.name(), "type", NameCase.PASCAL);
            } else if (declaration instanceof Declaration.TypeDefinition type) {
                if (!Attributes.askForLayoutOfC(item.attributes(), tokens)) {
                    type(type);
                }
            } else if (declaration instanceof Declaration.Trait trait) {
                name(trait.name(), "trait", NameCase.PASCAL);
                trait.members().items().forEach(this::item);
            } else if (declaration instanceof Declaration.Impl impl && impl.trait() == null) {
                impl.members().items().forEach(this::item);
            }
        }

        private void type(Declaration.TypeDefinition type) {
            name(type.name(), "type", NameCase.PASCAL);
            if (type.body() instanceof Part.StructBody struct) {
                fields(struct.fields());
            } else if (type.body() instanceof Part.SumBody sum) {
                for (Part.Variant variant : sum.variants()) {
                    name(variant.first(), "variant", NameCase.PASCAL);
                    fields(variant.fields());
                }
            }
        }

        private void fields(List<Part.Field> fields) {
            for (Part.Field field : fields) {
                name(field.first(), "field", NameCase.SNAKE);
            }
        }

        void local(Binding binding) {
            int token = binding.token();
            NameCase wanted = caseOfValue(token);
            // A pun takes its name from the field.
            if (wanted.fits(token, tokens) || binding.site() instanceof Pattern.Field || mayBeNoVariable(binding)) {
                return;
            }
            Scopes scopes = model.scopes();
            if (scopes.parent(binding.site()) instanceof Part.Parameter parameter
                    && scopes.parent(parameter) instanceof Declaration.Function function) {
                if (model.choosesSignature(function)) {
                    name(token, "parameter", wanted);
                }
            } else if (model.reads().alternativesOf(binding).get(0).token() == token) {
                name(token, "local", wanted);
            }
        }

        /** In a pattern, a capitalised name may be a variant, and a {@code $name} a constant. */
        private boolean mayBeNoVariable(Binding binding) {
            if (!tokens.looksLikeType(binding.token())) {
                return Declarations.mayCompare(binding, model.scopes(), tokens);
            }
            Node owner = model.scopes().parent(binding.site());
            boolean takesAnyValue =
                    (owner instanceof Expr.Let let && !let.isFallible()) || owner instanceof Part.ForClause;
            boolean hasNoVariants = owner instanceof Part.Parameter parameter
                    && parameter.type() != null
                    && tokens.kind(binding.token() - 1) != TokenKind.DOLLAR
                    && (!(parameter.type() instanceof Type.Named)
                            || tokens.isPrimitiveType(parameter.type().first()));
            return !takesAnyValue && !hasNoVariants;
        }

        private NameCase caseOfValue(int name) {
            return tokens.kind(name - 1) == TokenKind.DOLLAR ? NameCase.SNAKE_OR_CAPITALS : NameCase.SNAKE;
        }

        void name(int token, String kind, NameCase wanted) {
            if (!wanted.fits(token, tokens)) {
                String name = tokens.text(token);
                reporter.reportToken(
                        token,
                        "the " + kind + " `" + name + "` is not in " + wanted.label() + "; write `"
                                + wanted.respell(name) + "`",
                        null);
            }
        }
    }
}
