package dev.orifmt.golden.format;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** The places where Ori's compiler takes a line break, stated apart from the layout so that it can check it. */
final class CompilerBreaks {
    private static final Set<String> TAKE_NO_BREAK = Set.of("Some", "Ok", "Err");

    private final SyntaxTree tree;
    private final Tokens tokens;
    private final boolean isFebruary;
    private final BitSet allowedBefore = new BitSet();
    private final BitSet inTemplate = new BitSet();

    private CompilerBreaks(SyntaxTree tree, boolean isFebruary) {
        this.isFebruary = isFebruary;
        this.tree = tree;
        tokens = tree.tokens();
    }

    /** Describes each line break that the compiler would reject, apart from those that a comment causes. */
    static List<String> rejectedIn(SyntaxTree tree, boolean isFebruary) {
        CompilerBreaks breaks = new CompilerBreaks(tree, isFebruary);
        breaks.visit(tree.root());
        return breaks.rejected();
    }

    private List<String> rejected() {
        List<String> rejected = new ArrayList<>();
        for (int token = 1; token < tokens.count() - 1; token++) {
            boolean legal = (allowedBefore.get(token) && !tokens.kind(token - 1).isRange())
                    || tokens.isPinned(token)
                    || inTemplate.get(token);
            if (tokens.startsLine(token) && !legal && !tokens.hasCommentBetween(token - 1, token)) {
                rejected.add("line " + tree.lines().line(tokens.start(token)) + ", before " + tokens.text(token));
            }
        }
        return rejected;
    }

    private void visit(Node node) {
        if (node instanceof Expr.Template) {
            inTemplate.set(node.first() + 1, node.end());
            return;
        }
        if (node instanceof Type
                || node instanceof Pattern
                || node instanceof Part.Attribute
                || node instanceof Part.Generics
                || node instanceof Part.Where
                || node instanceof Declaration.ExternFunction) {
            return;
        }
        allowInDeclaration(node);
        allowInList(node);
        allowInExpression(node);
        node.forEachChild(this::visit);
    }

    private void allowInDeclaration(Node node) {
        if (node instanceof Part.File file) {
            file.forEachChild(child -> allowedBefore.set(child.first()));
            for (Part.Item item : file.items()) {
                if (item.declaration() instanceof Declaration.Function function) {
                    allowAroundContracts(function);
                }
            }
        } else if (node instanceof Part.Item item) {
            item.attributes().forEach(attribute -> allowedBefore.set(attribute.end()));
        } else if (node instanceof Declaration.Function function) {
            int closer = tokens.closer(function.open());
            if (!isFebruary || tokens.hasCommentBetween(function.open(), closer)) {
                allowElements(function.parameters(), closer);
            }
            if (function.body() != null) {
                allowedBefore.set(function.body().first());
            }
        } else if (node instanceof Declaration.TypeDefinition type) {
            allowedBefore.set(
                    type.body().first(), !isFebruary && tokens.kind(type.body().first()) != TokenKind.BAR);
        } else if (node instanceof Part.SumBody sum) {
            sum.variants().stream()
                    .skip(1)
                    .forEach(variant -> allowedBefore.set(variant.first() - (isFebruary ? 0 : 1)));
        } else if (node instanceof Part.Contract contract && contract.message() != Tokens.NONE) {
            allowedBefore.set(contract.message() - 1);
        }
    }

    private void allowAroundContracts(Declaration.Function function) {
        function.clauses().stream()
                .filter(Part.Contract.class::isInstance)
                .forEach(clause -> allowedBefore.set(clause.first()));
        if (function.body() != null) {
            allowedBefore.set(function.body().first() - 1);
        }
    }

    private void allowInList(Node node) {
        boolean isCall = node instanceof Part.Call && !TAKE_NO_BREAK.contains(tokens.text(node.first() - 1));
        boolean isList = isCall
                || node instanceof Part.Members
                || node instanceof Part.StructBody
                || node instanceof Part.Variant
                || node instanceof Part.MatchCall
                || node instanceof Declaration.Import
                || node instanceof Expr.Block
                || node instanceof Expr.ListLiteral
                || node instanceof Expr.MapLiteral
                || node instanceof Expr.Tuple
                || node instanceof Expr.StructLiteral
                || node instanceof Expr.Handler;
        if (isList && tokens.kind(node.end() - 1).isCloser()) {
            node.forEachChild(child -> allowedBefore.set(child.first()));
            allowedBefore.set(node.end() - 1);
        } else if (node instanceof Expr.Match match) {
            allowElements(match.arms(), match.end() - 1);
        }
    }

    private void allowInExpression(Node node) {
        if (node instanceof Expr.Binary binary) {
            binary.operands()
                    .subList(0, binary.operands().size() - 1)
                    .forEach(operand -> allowedBefore.set(operand.end()));
        } else if (node instanceof Expr.Range range) {
            allowedBefore.set(range.from().end());
            if (range.step() != null) {
                allowedBefore.set(range.step().first() - 1);
            }
        } else if (node instanceof Expr.Pipe pipe) {
            pipe.steps().forEach(step -> allowedBefore.set(step.first() - 1));
        } else if (node instanceof Expr.Postfix postfix) {
            postfix.suffixes().stream()
                    .filter(suffix -> tokens.kind(suffix.first()) == TokenKind.DOT && suffix.first() > node.first())
                    .forEach(suffix -> allowedBefore.set(suffix.first()));
        } else if (node instanceof Part.Branch branch) {
            allowedBefore.set(branch.condition().end());
            allowedBefore.set(branch.body().first());
        } else if (node instanceof Expr.If conditional) {
            conditional.branches().stream()
                    .filter(branch -> branch.end() < node.end())
                    .forEach(branch -> allowedBefore.set(branch.end()));
        } else if (node instanceof Part.ForClause clause) {
            allowedBefore.set(clause.source().end());
            allowedBefore.set(clause.end());
        } else if (node instanceof Expr.While loop) {
            allowedBefore.set(loop.body().first() - 1);
        } else if (node instanceof Expr.With with) {
            allowedBefore.set(with.body().first() - 1);
        }
    }

    private void allowElements(List<? extends Node> elements, int closer) {
        elements.forEach(element -> allowedBefore.set(element.first()));
        allowedBefore.set(closer);
    }
}
