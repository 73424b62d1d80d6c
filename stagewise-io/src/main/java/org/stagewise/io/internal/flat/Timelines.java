package org.stagewise.io.internal.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Three ways to tell from a sparsity pattern which variables of a flat QP come after which. */
final class Timelines {
    private Timelines() {}

    /** Variables that share an entry of P or a row are in one stage, except for the pivot of a dynamics row. */
    static Timeline joinedOnlyByDynamics(Sparsity sparsity, int[] pivots) {
        Timeline timeline = new Timeline(sparsity.variables());
        sparsity.hessian().forEach(timeline::tie);
        sparsity.otherRows().forEach(timeline::tie);
        follow(timeline, sparsity.equalities(), pivots);
        return timeline;
    }

    /** Only the dynamics count, without the inputs that they hold, so that all else is free to join stages. */
    static Timeline ofDynamics(Sparsity sparsity, int[] pivots) {
        BitSet held = heldInputs(sparsity, pivots);
        List<int[]> dynamics = IntStream.range(0, pivots.length)
                .mapToObj(i -> Arrays.stream(sparsity.equalities().get(i))
                        .filter(variable -> pivots[i] != Pivots.NONE && !held.get(variable))
                        .toArray())
                .toList();
        Timeline timeline = new Timeline(sparsity.variables());
        follow(timeline, dynamics, pivots);
        return timeline;
    }

    /**
     * For a band without explicit dynamics, as implicit integration or a difference equation gives: a variable's time
     * is its distance from one end. Rows and variables that reach across the band are left out.
     */
    static Timeline byDistance(Sparsity sparsity) {
        List<int[]> all = Stream.of(sparsity.equalities(), sparsity.otherRows(), sparsity.hessian())
                .flatMap(List::stream)
                .filter(link -> link.length > 1)
                .toList();
        int longest = Sparsity.usualLength(all);
        List<int[]> links = all.stream().filter(link -> link.length <= longest).toList();
        int[][] occurrences = Sparsity.occurrences(links, sparsity.variables());
        int mostLinks = Sparsity.usualLength(Arrays.asList(occurrences));
        Arrays.setAll(
                occurrences, variable -> occurrences[variable].length > mostLinks ? new int[0] : occurrences[variable]);

        Walk toFarEnd = new Walk(links, occurrences);
        Walk back = new Walk(links, occurrences);
        Timeline timeline = new Timeline(sparsity.variables());
        for (int variable = 0; variable < occurrences.length; variable++) {
            if (toFarEnd.isOpen(variable)) {
                List<Integer> reached = toFarEnd.from(variable);
                int end = reached.get(reached.size() - 1);
                back.from(end).forEach(other -> timeline.relate(other, end, back.distances[other]));
            }
        }
        return timeline;
    }

    /** Ties the variables of each equality, and puts its pivot one stage after them. */
    private static void follow(Timeline timeline, List<int[]> equalities, int[] pivots) {
        Map<Integer, List<Integer>> claims = new TreeMap<>();
        for (int i = 0; i < pivots.length; i++) {
            int pivot = pivots[i];
            int[] others = Arrays.stream(equalities.get(i))
                    .filter(variable -> variable != pivot)
                    .toArray();
            timeline.tie(others);
            if (pivot != Pivots.NONE && others.length > 0) {
                claims.computeIfAbsent(pivot, unused -> new ArrayList<>()).add(others[0]);
            }
        }
        claims.forEach((pivot, others) -> others.removeIf(other -> timeline.areRelated(pivot, other)));
        claims.entrySet().stream()
                .filter(claim -> !claim.getValue().isEmpty())
                .sorted(Comparator.comparingInt(claim -> claim.getValue().size()))
                .forEach(claim -> settle(timeline, claim.getKey(), claim.getValue()));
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

    /** An input is held if it drives a state, and later acts beside that state. */
    private static BitSet heldInputs(Sparsity sparsity, int[] pivots) {
        BitSet states = Pivots.defined(pivots);
        int[][] occurrences = Sparsity.occurrences(sparsity.equalities(), sparsity.variables());
        int[] drivenBy = new int[sparsity.variables()];
        Arrays.fill(drivenBy, Pivots.NONE);
        BitSet held = new BitSet();
        for (int input = states.nextClearBit(0); input < occurrences.length; input = states.nextClearBit(input + 1)) {
            int[] rows = Arrays.stream(occurrences[input])
                    .filter(row -> pivots[row] != Pivots.NONE)
                    .toArray();
            for (int row : rows) {
                drivenBy[pivots[row]] = input;
            }
            for (int row : rows) {
                for (int variable : sparsity.equalities().get(row)) {
                    if (variable != pivots[row] && drivenBy[variable] == input) {
                        held.set(input);
                    }
                }
            }
        }
        return held;
    }

    /** A breadth-first search that visits each variable and link once, over all of its starts. */
    private static final class Walk {
        private static final int UNSEEN = -1;

        private final List<int[]> links;
        private final int[][] occurrences;
        private final int[] distances;
        private final BitSet followed = new BitSet();

        Walk(List<int[]> links, int[][] occurrences) {
            this.links = links;
            this.occurrences = occurrences;
            distances = new int[occurrences.length];
            Arrays.fill(distances, UNSEEN);
        }

        boolean isOpen(int variable) {
            return distances[variable] == UNSEEN && occurrences[variable].length > 0;
        }

        /** The variables that can be reached, the nearest first. */
        List<Integer> from(int start) {
            List<Integer> reached = new ArrayList<>(List.of(start));
            distances[start] = 0;
            for (int at = 0; at < reached.size(); at++) {
                int variable = reached.get(at);
                for (int link : occurrences[variable]) {
                    for (int other : followed.get(link) ? new int[0] : links.get(link)) {
                        if (isOpen(other)) {
                            distances[other] = distances[variable] + 1;
                            reached.add(other);
                        }
                    }
                    followed.set(link);
                }
            }
            return reached;
        }
    }
}
