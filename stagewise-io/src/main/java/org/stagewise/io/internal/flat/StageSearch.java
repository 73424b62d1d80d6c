package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the stages of a flat QP from its sparsity pattern. Variables that share an entry of P or a row are in one
 * stage, except for the pivot of a dynamics row, which is in the next.
 */
final class StageSearch {
    /** Stages must take less than this share of a single stage's work; one stray equality makes no dynamics. */
    private static final double WORTH_STAGING = 0.5;

    private final FlatQp qp;
    private final VariableBounds bounds;
    private final List<int[]> equalities = new ArrayList<>();
    private final List<int[]> otherRows = new ArrayList<>();

    private StageSearch(FlatQp qp, VariableBounds bounds) {
        this.qp = qp;
        this.bounds = bounds;
        for (int index : bounds.generalRows()) {
            FlatQp.Row row = qp.rows().get(index);
            (row.isEquality() && row.terms().count() > 1 ? equalities : otherRows).add(row.variables());
        }
    }

    /** The best layout that was found, which is a single stage if there is no better. */
    static Layout find(FlatQp qp, VariableBounds bounds) {
        StageSearch search = new StageSearch(qp, bounds);
        Layout best = Layout.of(qp, bounds, new int[qp.variableCount()]).orElseThrow();
        for (int[] pivots : new Pivots(search.equalities, qp.variableCount()).guesses()) {
            Optional<Layout> layout = Layout.of(qp, bounds, search.stages(search.timeline(pivots)));
            if (layout.isPresent() && isBetter(layout.get(), best)) {
                best = layout.get();
            }
        }
        return best;
    }

    /** Less work alone is not enough, since sliding decoupled axes apart gains a little and hides the true horizon. */
    private static boolean isBetter(Layout other, Layout likelier) {
        if (likelier.isSingleStage()) {
            return other.work() < WORTH_STAGING * likelier.work();
        }
        return other.horizon() == likelier.horizon()
                ? other.work() < likelier.work()
                : other.largestStage() < likelier.largestStage();
    }

    private Timeline timeline(int[] pivots) {
        Timeline timeline = new Timeline(qp.variableCount());
        for (int variable = 0; variable < qp.variableCount(); variable++) {
            tie(timeline, variable, qp.hessian().get(variable).indices(), Pivots.NONE);
        }
        otherRows.stream().filter(row -> row.length > 0).forEach(row -> tie(timeline, row[0], row, Pivots.NONE));

        Map<Integer, List<Integer>> claims = new TreeMap<>();
        for (int i = 0; i < pivots.length; i++) {
            int[] row = equalities.get(i);
            int other = row[0] == pivots[i] ? row[1] : row[0];
            tie(timeline, other, row, pivots[i]);
            if (pivots[i] != Pivots.NONE) {
                claims.computeIfAbsent(pivots[i], unused -> new ArrayList<>()).add(other);
            }
        }
        claims.forEach((pivot, others) -> others.removeIf(other -> timeline.areRelated(pivot, other)));
        claims.entrySet().stream()
                .filter(claim -> !claim.getValue().isEmpty())
                .sorted(Comparator.comparingInt(claim -> claim.getValue().size()))
                .forEach(claim -> settle(timeline, claim.getKey(), claim.getValue()));
        return timeline;
    }

    private static void tie(Timeline timeline, int variable, int[] sameStage, int except) {
        for (int other : sameStage) {
            if (other != except) {
                timeline.relate(variable, other, 0);
            }
        }
    }

    /** Of the rows that claim one pivot, the earliest is its dynamics; the rest are equalities within its stage. */
    private static void settle(Timeline timeline, int pivot, List<Integer> others) {
        int earliest = others.get(0);
        for (int other : others) {
            boolean earlier = timeline.areRelated(other, earliest)
                    ? timeline.time(other) < timeline.time(earliest)
                    : other < earliest;
            earliest = earlier ? other : earliest;
        }
        timeline.relate(earliest, pivot, 1);
        others.forEach(other -> timeline.relate(pivot, other, 0));
    }

    /**
     * Puts unrelated sets, such as decoupled axes, on one horizon. Long ones end with it, and a short one goes to the
     * stage of the variable before it.
     */
    private int[] stages(Timeline timeline) {
        int variables = qp.variableCount();
        int[] first = new int[variables];
        int[] last = new int[variables];
        for (int variable = 0; variable < variables; variable++) {
            int root = timeline.root(variable);
            first[root] = Math.min(first[root], timeline.time(variable));
            last[root] = Math.max(last[root], timeline.time(variable));
        }
        int horizon = IntStream.range(0, variables)
                .map(root -> last[root] - first[root])
                .max()
                .orElseThrow();

        int[] stages = new int[variables];
        Map<Integer, Integer> stageOfRoot = new HashMap<>();
        for (int variable = 0; variable < variables; variable++) {
            int root = timeline.root(variable);
            int span = last[root] - first[root];
            boolean isInput = span == 0 && !bounds.isPinned(variable);
            int latest = horizon - last[root] - (isInput ? 1 : 0);
            int beside = (variable == 0 ? 0 : stages[variable - 1]) - timeline.time(variable);
            int proposed = span > 0 && span >= horizon - 1 ? latest : Math.max(-first[root], Math.min(latest, beside));
            stages[variable] = stageOfRoot.computeIfAbsent(root, unused -> proposed) + timeline.time(variable);
        }
        return stages;
    }
}
