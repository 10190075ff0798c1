package dev.orifmt.golden.mutants;

/** A project with one mistake: {@code text} replaces the whole of {@code source}. */
record Mutant(Mistake mistake, Source source, int line, String edit, String text) {
    @Override
    public String toString() {
        return "%s/%s:%d: %s".formatted(source.project(), source.path(), line, edit);
    }
}
