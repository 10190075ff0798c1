package dev.orifmt.internal.lint.allow;

import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.internal.syntax.Directive.Word;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;

/** A comment {@code // orifmt: allow(rule, …)} or {@code allow-file(…)}. A reason may follow the parenthesis. */
public final class Allowance {
    private final Directive directive;
    private final List<Word> names;
    private int start;
    private int end;

    private Allowance(Directive directive, List<Word> names) {
        this.directive = directive;
        this.names = names;
    }

    /** Those of a file, in source order, each with what it covers. */
    public static List<Allowance> in(SyntaxTree tree) {
        List<Allowance> found = new ArrayList<>();
        for (Directive directive : tree.tokens().comments().directives()) {
            List<Word> names = directive.arguments();
            if (directive.kind().isAllow() && names != null) {
                found.add(new Allowance(directive, names));
            }
        }
        if (!found.isEmpty()) {
            new Coverage(tree, found).assign();
        }
        return found;
    }

    public Directive directive() {
        return directive;
    }

    /** The index among the file's comments. */
    public int comment() {
        return directive.comment();
    }

    /** The rules, as the comment spells them. */
    public List<Word> names() {
        return names;
    }

    /** The offset at which the covered code starts. */
    public int start() {
        return start;
    }

    /** The offset after it; equal to {@link #start} if the comment covers nothing. */
    public int end() {
        return end;
    }

    boolean coversFile() {
        return directive.kind() == Directive.Kind.ALLOW_FILE;
    }

    void cover(int from, int to) {
        start = from;
        end = to;
    }
}
