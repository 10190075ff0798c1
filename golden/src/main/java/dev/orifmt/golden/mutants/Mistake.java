package dev.orifmt.golden.mutants;

/** A way to break a project. */
enum Mistake {
    DELETED(Kind.DELETED_QUESTION, "f(x)? becomes f(x)"),
    BEFORE_ARGUMENTS(Kind.MISPLACED_QUESTION, "? before the arguments"),
    INSIDE_PARENTHESES(Kind.MISPLACED_QUESTION, "? inside parentheses"),
    IN_LAMBDA_STEP(Kind.MISPLACED_QUESTION, "? inside a lambda step"),
    IN_CLOSURE(Kind.MISPLACED_QUESTION, "? inside the closure of a map"),
    AROUND_PIPE(Kind.MISPLACED_QUESTION, "? around a pipe"),
    ADDED_TO_STEP(Kind.MISPLACED_QUESTION, "? added to a step"),
    ADDED_TO_CALL(Kind.MISPLACED_QUESTION, "? added to a call"),
    FORWARDED(Kind.MISPLACED_QUESTION, "a step in a forwarding lambda"),
    MISSPELLED_FUNCTION(Kind.TYPO, "of a function"),
    MISSPELLED_MEMBER(Kind.TYPO, "of a method or field"),
    RENAMED(Kind.RENAME, "in its own file only");

    /** The mistakes that are scored together. */
    enum Kind {
        DELETED_QUESTION("One ? deleted"),
        MISPLACED_QUESTION("A ? misplaced, or a forwarding closure"),
        TYPO("A typo in a step's name"),
        RENAME("An imported function renamed");

        final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    final Kind kind;
    final String title;

    Mistake(Kind kind, String title) {
        this.kind = kind;
        this.title = title;
    }
}
