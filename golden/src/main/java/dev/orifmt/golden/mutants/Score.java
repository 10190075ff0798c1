package dev.orifmt.golden.mutants;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Which mutants the linter found. */
final class Score {
    private static final int REQUIRED_PERCENT = 95;

    private final List<Mutant> all = new ArrayList<>();
    private final List<Mutant> missed = new ArrayList<>();

    void add(Mutant mutant, boolean isFound) {
        all.add(mutant);
        if (!isFound) {
            missed.add(mutant);
        }
    }

    void printMisses() {
        for (Mistake mistake : Mistake.values()) {
            List<Mutant> misses = missed.stream()
                    .filter(mutant -> mutant.mistake() == mistake)
                    .toList();
            if (!misses.isEmpty()) {
                System.out.printf("Missed. %s (%s):%n", mistake.kind.title, mistake.title);
                misses.forEach(mutant -> System.out.println("  " + mutant));
                System.out.println();
            }
        }
    }

    /** Prints a row for each kind and each of its mistakes, and tells whether every kind has enough found. */
    boolean printTotals() {
        boolean passes = true;
        for (Mistake.Kind kind : Mistake.Kind.values()) {
            passes &= printRow(kind.title, mutant -> mutant.mistake().kind == kind);
            List<Mistake> mistakes = all.stream()
                    .map(Mutant::mistake)
                    .filter(mistake -> mistake.kind == kind)
                    .distinct()
                    .sorted()
                    .toList();
            if (mistakes.size() > 1) {
                mistakes.forEach(mistake -> printRow("  " + mistake.title, mutant -> mutant.mistake() == mistake));
            }
        }
        if (!passes) {
            System.out.printf("%nThe linter must find %d%% of each kind.%n", REQUIRED_PERCENT);
        }
        return passes;
    }

    private boolean printRow(String title, Predicate<Mutant> counts) {
        long total = all.stream().filter(counts).count();
        long found = total - missed.stream().filter(counts).count();
        long percent = total == 0 ? 0 : found * 100 / total;
        System.out.printf("%-40s %4d/%-4d %3d%%%n", title, found, total, percent);
        return percent >= REQUIRED_PERCENT;
    }
}
