package org.stagewise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds hard limits that conflict, none of which can be left out: an irreducible infeasible subsystem. A proof's
 * multipliers cannot tell, since a limit that is needed may have a tiny one, and one that is not a large one.
 *
 * <p>It is a deletion filter. Limits are dropped for good whenever the rest are still proved infeasible: first the
 * end of the horizon, then whole limits over all of their stages, and then single stages. So the result does not depend
 * on the problem's units.
 */
final class ConflictSearch {
    /** The limits, and whether each was shown to be needed. */
    record Result(List<Conflict> conflicts, boolean irreducible) {}

    /**
     * The iterations of all solves, times the stages' cubed sizes, after which the search ends. That took 2 to 4 s on
     * the scalar path, both for 96 stages of 8 variables and for 15 of 89.
     */
    private static final double MOST_WORK = 1e10;

    /** What a stage costs besides its variables, as a number of them. */
    private static final int OVERHEAD = 12;

    /** Where the search ends early, a multiplier below this part of the largest is likely left from the iteration. */
    private static final double SMALLEST_PART = 1e-6;

    private final Snapshot snapshot;
    private final Problem problem;
    private final Solver solver;
    private Set<LimitPosition> kept;
    private ToDoubleFunction<LimitPosition> proof;
    private double iterationsLeft;

    private ConflictSearch(
            Snapshot snapshot,
            Problem problem,
            Solver solver,
            List<LimitPosition> limits,
            ToDoubleFunction<LimitPosition> proof) {
        this.snapshot = snapshot;
        this.problem = problem;
        this.solver = solver;
        this.proof = proof;
        kept = new LinkedHashSet<>(limits);
        iterationsLeft = MOST_WORK
                / IntStream.rangeClosed(0, problem.horizon())
                        .mapToObj(problem::stage)
                        .mapToDouble(stage -> {
                            double size = stage.stateCount() + stage.inputCount() + OVERHEAD;
                            return size * size * (size + stage.constraintCount());
                        })
                        .sum();
    }

    /** Searches among the hard limits, first stage first, which the proof shows to be infeasible. */
    static Result run(
            Snapshot snapshot, List<LimitPosition> limits, ToDoubleFunction<LimitPosition> proof, Settings settings) {
        Problem problem = snapshot.bareProblem();
        try (Solver solver = Solver.create(problem, settings)) {
            return new ConflictSearch(snapshot, problem, solver, limits, proof).search();
        }
    }

    private Result search() {
        boolean irreducible = keepIfInfeasible(kept) && dropIdleLimits();
        if (!irreducible) {
            keepWhatTheProofUses();
        }
        List<Conflict> conflicts = kept.stream()
                .map(at -> new Conflict(
                        at.stage(), at.kind(), at.index(), at.side(), snapshot.bound(at), 1.0 / kept.size()))
                .toList();
        return new Result(conflicts, irreducible);
    }

    /** Says whether each limit that is left was shown to be needed. */
    private boolean dropIdleLimits() {
        keepSoonestConflict();
        dropAmong(lastFirst(LimitPosition::limit));
        List<List<LimitPosition>> undecided = dropAmong(lastFirst(position -> position));
        // Without a limit, the rest may lie at the very edge of feasibility, but hardly still once others have gone.
        return dropAmong(undecided).isEmpty();
    }

    /** Bisects for the first stage by which the limits conflict, and drops all later ones. */
    private void keepSoonestConflict() {
        int notByThen = -1;
        int byThen = problem.horizon();
        while (byThen - notByThen > 1 && iterationsLeft > 0) {
            int middle = (notByThen + byThen) / 2;
            if (keepIfInfeasible(keptWhere(position -> position.stage() <= middle))) {
                byThen = middle;
            } else {
                notByThen = middle;
            }
        }
    }

    /** The kept limits in groups, the last first. */
    private List<List<LimitPosition>> lastFirst(Function<LimitPosition, Object> key) {
        List<List<LimitPosition>> groups = new ArrayList<>(kept.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
        Collections.reverse(groups);
        return groups;
    }

    /**
     * Tries more groups at once after a success and fewer after a failure, so that idle ones cost little. Returns those
     * that were neither dropped nor shown to be needed.
     */
    private List<List<LimitPosition>> dropAmong(List<List<LimitPosition>> groups) {
        List<List<LimitPosition>> undecided = new ArrayList<>();
        int next = 0;
        int count = Math.max(1, groups.size() / 2);
        while (next < groups.size() && iterationsLeft > 0) {
            List<List<LimitPosition>> tried = groups.subList(next, Math.min(groups.size(), next + count));
            Set<LimitPosition> rest = new LinkedHashSet<>(kept);
            tried.forEach(group -> group.forEach(rest::remove));
            Status status = solveWith(rest);
            if (status == Status.INFEASIBLE) {
                kept = rest;
                next += tried.size();
                count = 2 * tried.size();
            } else if (tried.size() > 1) {
                count = tried.size() / 2;
            } else {
                if (status != Status.SOLVED) {
                    undecided.addAll(tried);
                }
                next++;
            }
        }
        undecided.addAll(groups.subList(next, groups.size()));
        return undecided;
    }

    private void keepWhatTheProofUses() {
        double largest = kept.stream().mapToDouble(proof).max().orElse(0);
        if (!keepIfInfeasible(heavierThan(SMALLEST_PART * largest))) {
            kept = heavierThan(0);
        }
    }

    private Set<LimitPosition> heavierThan(double weight) {
        return keptWhere(position -> proof.applyAsDouble(position) > weight);
    }

    private Set<LimitPosition> keptWhere(Predicate<LimitPosition> condition) {
        return kept.stream().filter(condition).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean keepIfInfeasible(Set<LimitPosition> limits) {
        boolean infeasible = solveWith(limits) == Status.INFEASIBLE;
        kept = infeasible ? limits : kept;
        return infeasible;
    }

    /** Solves from cold with only these limits, and keeps the proof if there is one. */
    private Status solveWith(Set<LimitPosition> limits) {
        Map<Integer, List<LimitPosition>> byStage =
                limits.stream().collect(Collectors.groupingBy(LimitPosition::stage));
        for (int j = 0; j <= problem.horizon(); j++) {
            for (Conflict.Kind kind : Conflict.Kind.values()) {
                setBounds(j, kind, byStage.getOrDefault(j, List.of()));
            }
        }
        solver.reset();
        Solution solution = solver.solve();
        iterationsLeft -= solution.iterations() + 1;
        if (solution.status() == Status.INFEASIBLE) {
            proof = solution.certificate().weights();
        }
        return solution.status();
    }

    private void setBounds(int stage, Conflict.Kind kind, List<LimitPosition> limits) {
        int size = LimitPosition.groupOf(kind).size(problem.stage(stage).data());
        if (size == 0) {
            return;
        }
        double[] lower = Numbers.all(Double.NEGATIVE_INFINITY).expand(size);
        double[] upper = Numbers.all(Double.POSITIVE_INFINITY).expand(size);
        for (LimitPosition limit : limits) {
            if (limit.kind() == kind) {
                (limit.side() == Conflict.Side.UPPER ? upper : lower)[limit.index()] = snapshot.bound(limit);
            }
        }
        switch (kind) {
            case STATE -> solver.setStateBounds(stage, lower, upper);
            case INPUT -> solver.setInputBounds(stage, lower, upper);
            case CONSTRAINT -> solver.setConstraintBounds(stage, lower, upper);
        }
    }
}
