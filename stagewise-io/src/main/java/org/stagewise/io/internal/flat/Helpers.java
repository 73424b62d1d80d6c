package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.stagewise.io.internal.arrays.SparseVector;

/**
 * Guesses which variables are helpers: only names for an expression, such as {@code t = x - reference}, that a
 * modelling tool added. A helper is in one equality only. So is an input that drives one state, and the pattern alone
 * does not tell them apart; a wrong guess does no harm, since it gives no smaller stages.
 */
final class Helpers {
    /** A variable, and the equality that defines it. */
    record Definition(int variable, int row) {}

    /** A helper's coefficient relative to the largest of its row. Dividing by a smaller one would magnify round-off. */
    private static final double SMALLEST_PIVOT = 1e-6;

    private final FlatQp qp;
    private final VariableBounds bounds;
    private final Sparsity sparsity;
    private final List<Integer> equalities;

    Helpers(FlatQp qp, VariableBounds bounds) {
        this.qp = qp;
        this.bounds = bounds;
        sparsity = Sparsity.of(qp, bounds);
        equalities = Arrays.stream(bounds.generalRows())
                .filter(index -> qp.rows().get(index).isEquality()
                        && qp.rows().get(index).terms().count() > 1)
                .boxed()
                .toList();
    }

    /** All candidates that have no limit, all candidates, and those whose row seems not to be dynamics. */
    Set<List<Definition>> guesses() {
        List<Definition> candidates = candidates();
        int[][] otherRows = Sparsity.occurrences(sparsity.otherRows(), qp.variableCount());
        Set<List<Definition>> guesses = new LinkedHashSet<>();
        guesses.add(candidates.stream()
                .filter(candidate -> otherRows[candidate.variable()].length == 0 && bounds.isFree(candidate.variable()))
                .toList());
        guesses.add(candidates);
        List<int[]> rest = withoutCandidates(candidates);
        for (int[] pivots : new Pivots(rest, qp.variableCount()).guesses()) {
            BitSet dynamics = dynamicsRows(rest, pivots);
            guesses.add(candidates.stream()
                    .filter(candidate -> !dynamics.get(candidate.row()))
                    .toList());
        }
        return guesses;
    }

    /** Each variable that is the only one of its equality to be in no other. */
    private List<Definition> candidates() {
        int[][] occurrences = Sparsity.occurrences(sparsity.equalities(), qp.variableCount());
        int longest = Sparsity.usualLength(sparsity.equalities());
        List<Definition> candidates = new ArrayList<>();
        for (int index : equalities) {
            SparseVector terms = qp.rows().get(index).terms();
            int[] single = Arrays.stream(terms.indices())
                    .filter(variable -> occurrences[variable].length == 1 && !bounds.isPinned(variable))
                    .toArray();
            double largest = Arrays.stream(terms.values()).map(Math::abs).max().orElseThrow();
            if (single.length == 1
                    && terms.count() <= longest
                    && Math.abs(terms.get(single[0])) >= SMALLEST_PIVOT * largest) {
                candidates.add(new Definition(single[0], index));
            }
        }
        return candidates;
    }

    /** A row that is left with one variable defines no state, and is emptied. */
    private List<int[]> withoutCandidates(List<Definition> candidates) {
        BitSet dropped = new BitSet();
        candidates.forEach(candidate -> dropped.set(candidate.variable()));
        return sparsity.equalities().stream()
                .map(row -> Arrays.stream(row)
                        .filter(variable -> !dropped.get(variable))
                        .toArray())
                .map(row -> row.length > 1 ? row : new int[0])
                .toList();
    }

    /** Of the rows that claim a pivot, its dynamics is the one whose other states stand furthest before it. */
    private BitSet dynamicsRows(List<int[]> rows, int[] pivots) {
        IntUnaryOperator beforePivot = i -> {
            int at = Arrays.binarySearch(rows.get(i), pivots[i]);
            return at == 0 ? Integer.MAX_VALUE : rows.get(i)[at - 1];
        };
        Map<Integer, Integer> rowOfPivot = new HashMap<>();
        for (int i = 0; i < pivots.length; i++) {
            if (pivots[i] != Pivots.NONE && !bounds.isPinned(pivots[i])) {
                rowOfPivot.merge(
                        pivots[i],
                        i,
                        (one, other) -> beforePivot.applyAsInt(other) < beforePivot.applyAsInt(one) ? other : one);
            }
        }
        BitSet dynamics = new BitSet();
        rowOfPivot.values().forEach(i -> dynamics.set(equalities.get(i)));
        return dynamics;
    }
}
