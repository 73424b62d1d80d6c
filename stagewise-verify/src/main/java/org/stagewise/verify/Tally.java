package org.stagewise.verify;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stagewise.verify.Trial.Result;

/** The counts of a campaign, which has at least one trial. */
record Tally(List<Trial> trials) {
    private static final String LINE = "%-20s %8s %6s %11s %7s %5s %5s %9s%n";
    private static final int TRIALS_PER_UNANSWERED = 1000;

    boolean passes() {
        return count(Result.WRONG) == 0 && count(Result.UNANSWERED) * TRIALS_PER_UNANSWERED <= trials.size();
    }

    /** The fewest iterations that were enough for this share of the trials. */
    int iterationsAt(int percent) {
        int[] sorted = trials.stream().mapToInt(Trial::iterations).sorted().toArray();
        return sorted[(int) (((long) sorted.length * percent - 1) / 100)];
    }

    void print(PrintWriter out) {
        trials.stream()
                .filter(trial -> trial.result() != Result.RIGHT)
                .sorted(Comparator.comparing(Trial::result).thenComparing(Trial::family))
                .forEach(trial -> out.println(trial.describe()));
        out.printf(Locale.ROOT, LINE, "family", "problems", "wrong", "unanswered", "median", "99%", "most", "at seed");
        trials.stream()
                .collect(Collectors.groupingBy(Trial::family, TreeMap::new, Collectors.toList()))
                .forEach((family, ofFamily) -> new Tally(ofFamily).printLine(out, family.name()));
        printLine(out, "all");
    }

    private void printLine(PrintWriter out, String name) {
        Trial longest =
                trials.stream().max(Comparator.comparingInt(Trial::iterations)).orElseThrow();
        out.printf(
                Locale.ROOT,
                LINE,
                name,
                trials.size(),
                count(Result.WRONG),
                count(Result.UNANSWERED),
                iterationsAt(50),
                iterationsAt(99),
                longest.iterations(),
                longest.seed());
    }

    private long count(Result result) {
        return trials.stream().filter(trial -> trial.result() == result).count();
    }
}
