package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Lays out declarations other than imports and functions. */
final class DeclarationLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    DeclarationLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    void declaration(Declaration declaration, boolean topLevel) {
        if (declaration instanceof Declaration.Function function) {
            layout.functions.function(function, topLevel);
        } else if (declaration instanceof Declaration.Import imported) {
            layout.imports.declaration(imported);
        } else if (declaration instanceof Declaration.Constant constant) {
            constant(constant.name(), constant.type(), constant.value());
        } else if (declaration instanceof Declaration.AssociatedConstant constant) {
            constant(constant.name(), constant.type(), constant.value());
        } else if (declaration instanceof Declaration.TypeDefinition definition) {
            typeDefinition(definition);
        } else if (declaration instanceof Declaration.AssociatedType associated) {
            associatedType(associated);
        } else if (declaration instanceof Declaration.Trait trait) {
            trait(trait);
        } else if (declaration instanceof Declaration.Impl impl) {
            impl(impl);
        } else if (declaration instanceof Declaration.Extern extern) {
            extern(extern);
        } else if (declaration instanceof Declaration.ExternFunction function) {
            layout.functions.externFunction(function);
        } else {
            capset((Declaration.Capset) declaration);
        }
    }

    // let $LIMIT: int = 10
    private void constant(int name, @Nullable Type type, @Nullable Expr value) {
        out.wordsBefore(name - 1);
        out.tokensBefore(name + 1);
        layout.types.annotation(type);
        if (value != null) {
            out.spaced(TokenKind.ASSIGN);
            layout.expressions.standalone(value);
        }
    }

    // type Pair<T>: Eq, Clone where T: Eq = { left: T, right: T }
    private void typeDefinition(Declaration.TypeDefinition definition) {
        out.leading(TokenKind.TYPE);
        out.tokensBefore(definition.name() + 1);
        layout.types.generics(definition.generics());
        derivedTraits(definition.traits());
        layout.types.where(definition.where());
        out.space();
        out.token(TokenKind.ASSIGN);
        if (definition.body() instanceof Part.StructBody struct) {
            out.space();
            layout.lists.bracketed(struct.fields(), Break.SPACE);
        } else if (definition.body() instanceof Part.SumBody sum) {
            layout.sums.sum(sum);
        } else if (layout.style.isForOlderCompiler()) {
            out.space();
            layout.element(definition.body());
        } else {
            out.openAtBreak(Fit.WHOLE);
            out.lineBreak(Break.SPACE, Indent.INNER);
            layout.element(definition.body());
            out.close();
        }
        layout.types.where(definition.trailingWhere());
    }

    // : Eq, Shaped($rank = 2)
    private void derivedTraits(NodeList<Part.Derived> traits) {
        for (int i = 0; i < traits.size(); i++) {
            if (i == 0) {
                out.token(TokenKind.COLON);
            } else {
                out.separator(TokenKind.COMMA);
            }
            out.space();
            layout.types.type(traits.get(i).trait());
            if (out.next() < traits.get(i).end()) {
                layout.lists.unbroken(traits.get(i).constants());
            }
        }
        out.drop(TokenKind.COMMA);
    }

    // type Item: Eq = int
    private void associatedType(Declaration.AssociatedType associated) {
        out.leading(TokenKind.TYPE);
        out.token();
        layout.types.annotation(associated.bounds());
        layout.types.assigned(associated.value());
    }

    // trait Ordered<T>: Eq + Hash { … }
    private void trait(Declaration.Trait trait) {
        out.leading(TokenKind.TRAIT);
        out.token();
        layout.types.generics(trait.generics());
        layout.types.annotation(trait.bounds());
        layout.types.where(trait.where());
        layout.items.members(trait.members());
    }

    // impl<T> Box<T>: Show where T: Show { … }
    private void impl(Declaration.Impl impl) {
        if (impl.kind() == Declaration.ImplKind.DEFAULT) {
            out.leading(TokenKind.DEF);
        }
        out.token();
        layout.types.generics(impl.generics());
        out.space();
        layout.types.type(impl.leading());
        Type trailing = impl.trailing();
        if (trailing != null && impl.kind() == Declaration.ImplKind.TRAIT_FOR_TYPE) {
            out.spaced(TokenKind.FOR);
            layout.types.type(trailing);
        } else {
            layout.types.annotation(trailing);
        }
        layout.types.where(impl.where());
        layout.items.members(impl.members());
    }

    // extern "c" from "m" #error(errno) { … }
    private void extern(Declaration.Extern extern) {
        layout.functions.wordsAndAttributes(
                extern.attributes(), extern.members().first());
        layout.items.members(extern.members());
    }

    // capset Net = Http, Dns
    private void capset(Declaration.Capset capset) {
        out.wordsBefore(capset.name() + 2);
        capabilities(capset.end());
    }

    // Http, FFI("m")
    void capabilities(int end) {
        while (out.next() < end) {
            int after = out.next() + 1;
            if (!out.at(TokenKind.COMMA)) {
                out.token();
            } else if (after == end || tokens.kind(after) == TokenKind.CLOSE_PAREN) {
                out.drop(TokenKind.COMMA);
            } else {
                out.separator(TokenKind.COMMA);
                out.space();
            }
        }
    }
}
