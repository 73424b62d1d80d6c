package org.stagewise.io.internal.flat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Guesses, for each equality, which of its variables is the next state that it defines: its pivot. A wrong guess does
 * no harm, since it only leads to a {@link Layout} with larger stages.
 */
final class Pivots {
    static final int NONE = -1;

    /** The variables of each equality, by rising index. */
    private final List<int[]> equalities;

    /** The equalities of each variable. */
    private final int[][] occurrences;

    Pivots(List<int[]> equalities, int variables) {
        this.equalities = equalities;
        occurrences = Sparsity.occurrences(equalities, variables);
    }

    /** The guesses, the likeliest first: interleaved, stacked in two ways, and in no order at all. */
    List<int[]> guesses() {
        List<int[]> distinct = new ArrayList<>();
        for (int[] guess : List.of(
                lastBefore(occurrences.length),
                lastBefore(whereTimeRestarts()),
                lastBefore(firstPeak(distinctPivotsBySplit())),
                peeledFromTheEnd())) {
            if (distinct.stream().noneMatch(earlier -> Arrays.equals(earlier, guess))) {
                distinct.add(guess);
            }
        }
        return distinct;
    }

    /**
     * If each state runs through time before the next one starts, an equality has two neighbours and defines the later.
     * Where x_0 is not a variable, the first equality has no such pair, and defines the state that starts the run.
     */
    int[] signalBySignal() {
        int[] pivots = equalities.stream()
                .mapToInt(row -> IntStream.range(1, row.length)
                        .filter(at -> row[at] == row[at - 1] + 1)
                        .map(at -> row[at])
                        .findFirst()
                        .orElse(NONE))
                .toArray();
        BitSet defined = defined(pivots);
        Arrays.setAll(
                pivots,
                i -> pivots[i] != NONE
                        ? pivots[i]
                        : Arrays.stream(equalities.get(i))
                                .filter(variable -> !defined.get(variable) && defined.get(variable + 1))
                                .findFirst()
                                .orElse(NONE));
        return pivots;
    }

    /** The variables that are the pivot of some equality. */
    static BitSet defined(int[] pivots) {
        BitSet defined = new BitSet();
        Arrays.stream(pivots).filter(pivot -> pivot != NONE).forEach(defined::set);
        return defined;
    }

    /** If the states stand in order of time before a split, an equality defines the last of them that it has. */
    private int[] lastBefore(int split) {
        return equalities.stream()
                .mapToInt(row -> Arrays.stream(row)
                        .filter(variable -> variable < split)
                        .max()
                        .orElse(NONE))
                .toArray();
    }

    /** How many different pivots each split gives. That rises with each state, and stops where the inputs begin. */
    private int[] distinctPivotsBySplit() {
        int[] distinct = new int[occurrences.length + 1];
        int[] pivots = new int[equalities.size()];
        int[] rowsOfPivot = new int[occurrences.length];
        Arrays.fill(pivots, NONE);
        for (int variable = 0; variable < occurrences.length; variable++) {
            rowsOfPivot[variable] = occurrences[variable].length;
            distinct[variable + 1] = distinct[variable] + Math.min(1, rowsOfPivot[variable]);
            for (int row : occurrences[variable]) {
                if (pivots[row] != NONE && --rowsOfPivot[pivots[row]] == 0) {
                    distinct[variable + 1]--;
                }
                pivots[row] = variable;
            }
        }
        return distinct;
    }

    private static int firstPeak(int[] values) {
        int peak = 0;
        for (int i = 1; i < values.length; i++) {
            peak = values[i] > values[peak] ? i : peak;
        }
        return peak;
    }

    /** The equalities of the last state start late in the file, and those of the first input that follows it, early. */
    private int whereTimeRestarts() {
        int[] fall = new int[occurrences.length];
        int previousStart = 0;
        for (int variable = 0; variable < fall.length; variable++) {
            int start = Arrays.stream(occurrences[variable])
                    .map(row -> equalities.get(row)[0])
                    .min()
                    .orElse(previousStart);
            fall[variable] = previousStart - start;
            previousStart = start;
        }
        return firstPeak(fall);
    }

    /**
     * A terminal state is in one equality only, and once those are set aside, so is each state before it. Variables are
     * taken as they become single, so that a state comes before the inputs that its own equality leaves single.
     */
    private int[] peeledFromTheEnd() {
        int[] pivots = new int[equalities.size()];
        Arrays.fill(pivots, NONE);
        int[] remaining =
                Arrays.stream(occurrences).mapToInt(rows -> rows.length).toArray();
        Deque<Integer> single = new ArrayDeque<>();
        IntStream.range(0, remaining.length)
                .filter(variable -> remaining[variable] == 1)
                .forEach(single::add);
        while (!single.isEmpty()) {
            int pivot = single.remove();
            for (int row : occurrences[pivot]) {
                if (pivots[row] == NONE) {
                    pivots[row] = pivot;
                    Arrays.stream(equalities.get(row)).forEach(variable -> {
                        if (--remaining[variable] == 1) {
                            single.add(variable);
                        }
                    });
                }
            }
        }
        return pivots;
    }
}
