package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.io.internal.arrays.SparseVector;

/**
 * Which variables each general row of a flat QP has, by rising index.
 *
 * @param equalities those of two or more variables, which may be dynamics
 * @param hessian for each variable, itself and the later ones with which it shares an entry of P
 */
record Sparsity(int variables, List<int[]> equalities, List<int[]> otherRows, List<int[]> hessian) {
    static Sparsity of(FlatQp qp, VariableBounds bounds) {
        List<int[]> equalities = new ArrayList<>();
        List<int[]> otherRows = new ArrayList<>();
        for (int index : bounds.generalRows()) {
            FlatQp.Row row = qp.rows().get(index);
            if (row.terms().count() > 0) {
                (row.isEquality() && row.terms().count() > 1 ? equalities : otherRows).add(row.variables());
            }
        }
        List<int[]> hessian = new ArrayList<>();
        for (SparseVector row : qp.hessian()) {
            int variable = hessian.size();
            hessian.add(
                    row.get(variable) != 0
                            ? row.indices()
                            : IntStream.concat(IntStream.of(variable), Arrays.stream(row.indices()))
                                    .toArray());
        }
        return new Sparsity(qp.variableCount(), equalities, otherRows, hessian);
    }

    /**
     * The same with the few equalities that are far longer than the rest among the other rows, and again with those
     * that are longer at all. A sum over the horizon is no dynamics.
     */
    Stream<Sparsity> withoutLongEqualities() {
        return IntStream.of(usualLength(equalities), recurringLength(equalities))
                .map(limit -> equalities.stream()
                        .mapToInt(row -> row.length)
                        .filter(length -> length <= limit)
                        .max()
                        .orElse(0))
                .distinct()
                .mapToObj(longest -> new Sparsity(
                        variables,
                        equalities.stream().filter(row -> row.length <= longest).toList(),
                        Stream.concat(otherRows.stream(), equalities.stream().filter(row -> row.length > longest))
                                .toList(),
                        hessian));
    }

    /** The equalities without the variables that are in far more of them than a state is. */
    List<int[]> equalitiesWithoutSharedVariables() {
        int[][] occurrences = occurrences(equalities, variables);
        int most = usualLength(Arrays.asList(occurrences));
        return equalities.stream()
                .map(row -> Arrays.stream(row)
                        .filter(variable -> occurrences[variable].length <= most)
                        .toArray())
                .toList();
    }

    /** The most that a list of one stage is taken to have. */
    static int usualLength(List<int[]> lists) {
        return 2 + 2 * recurringLength(lists);
    }

    /** What belongs to a stage recurs at each, so this is the greatest length once the few longest are set aside. */
    private static int recurringLength(List<int[]> lists) {
        int[] lengths = lists.stream().mapToInt(list -> list.length).sorted().toArray();
        return lengths.length == 0 ? 0 : lengths[Math.max(0, lengths.length - 1 - (int) Math.sqrt(lengths.length))];
    }

    /** For each variable, the lists that have it. */
    static int[][] occurrences(List<int[]> lists, int variables) {
        int[] counts = new int[variables];
        for (int[] list : lists) {
            for (int variable : list) {
                counts[variable]++;
            }
        }
        int[][] occurrences = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int list = 0; list < lists.size(); list++) {
            for (int variable : lists.get(list)) {
                occurrences[variable][--counts[variable]] = list;
            }
        }
        return occurrences;
    }
}
