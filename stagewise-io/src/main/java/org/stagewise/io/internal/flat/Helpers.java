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
import java.util.stream.Stream;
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

    /** The equalities of each variable. */
    private final int[][] occurrences;

    Helpers(FlatQp qp, VariableBounds bounds) {
        this.qp = qp;
        this.bounds = bounds;
        sparsity = Sparsity.of(qp, bounds);
        occurrences = Sparsity.occurrences(sparsity.equalities(), qp.variableCount());
        equalities = Arrays.stream(bounds.generalRows())
                .filter(index -> qp.rows().get(index).isEquality()
                        && qp.rows().get(index).terms().count() > 1)
                .boxed()
                .toList();
    }

    /** Each guess has the constants, and some of the candidates. */
    List<List<Definition>> guesses() {
        List<Definition> constants = constants();
        return choicesOfCandidates().stream()
                .map(choice ->
                        Stream.concat(constants.stream(), choice.stream()).toList())
                .toList();
    }

    /** The candidates that are defined by variables which become candidates once those are gone. */
    List<Definition> ofOtherHelpers() {
        return candidates().stream()
                .filter(candidate -> Arrays.stream(
                                qp.rows().get(candidate.row()).variables())
                        .allMatch(variable -> occurrences[variable].length <= 2))
                .toList();
    }

    /** Variables that an equality fixes and no general row has. A weight of zero makes them: {@code t = 0 (x - r)}. */
    private List<Definition> constants() {
        BitSet taken = new BitSet();
        Arrays.stream(bounds.generalRows())
                .flatMap(index -> Arrays.stream(qp.rows().get(index).variables()))
                .forEach(taken::set);
        List<Definition> constants = new ArrayList<>();
        for (int index = 0; index < qp.rows().size(); index++) {
            FlatQp.Row row = qp.rows().get(index);
            if (row.isEquality() && row.terms().count() == 1 && !taken.get(row.variables()[0])) {
                constants.add(new Definition(row.variables()[0], index));
                taken.set(row.variables()[0]);
            }
        }
        return constants;
    }

    /** All candidates that have no limit, all candidates, and those whose row seems not to be dynamics. */
    private Set<List<Definition>> choicesOfCandidates() {
        List<Definition> candidates = candidates();
        int[][] otherRows = Sparsity.occurrences(sparsity.otherRows(), qp.variableCount());
        Set<List<Definition>> guesses = new LinkedHashSet<>();
        guesses.add(candidates.stream()
                .filter(candidate -> otherRows[candidate.variable()].length == 0 && bounds.isFree(candidate.variable()))
                .toList());
        guesses.add(candidates);
        List<int[]> rest = withoutCandidates(candidates);
        Pivots ofRest = new Pivots(rest, qp.variableCount());
        for (int[] pivots : Stream.concat(ofRest.guesses().stream(), Stream.of(ofRest.signalBySignal()))
                .toList()) {
            BitSet dynamics = dynamicsRows(rest, pivots);
            guesses.add(candidates.stream()
                    .filter(candidate -> !dynamics.get(candidate.row()))
                    .toList());
        }
        return guesses;
    }

    /** Each variable that is the only one of its equality to be in no other. */
    private List<Definition> candidates() {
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
