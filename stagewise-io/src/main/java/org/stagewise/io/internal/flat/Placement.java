package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts the unrelated sets of a {@link Timeline}, such as decoupled axes and slacks, on one horizon. */
final class Placement {
    private static final int UNPLACED = Integer.MAX_VALUE;

    /** How many rows may lie between a variable and the dynamics: a bound on a norm of slacks takes three. */
    private static final int ROUNDS = 4;

    private Placement() {}

    /** The stages if no row joins the sets. Long ones end with the horizon, and short ones follow the file's order. */
    static int[] ofWholeSets(Timeline timeline, VariableBounds bounds) {
        Timeline.Extents extents = timeline.extents();
        int horizon = extents.longestSpan();
        int[] stages = new int[extents.first().length];
        Map<Integer, Integer> stageOfRoot = new HashMap<>();
        for (int variable = 0; variable < stages.length; variable++) {
            int root = timeline.root(variable);
            int span = extents.span(root);
            boolean isInput = span == 0 && !bounds.isPinned(variable);
            int latest = horizon - extents.last()[root] - (isInput ? 1 : 0);
            int beside = (variable == 0 ? 0 : stages[variable - 1]) - timeline.time(variable);
            int proposed = span > 0 && span >= horizon - 1
                    ? latest
                    : Math.max(-extents.first()[root], Math.min(latest, beside));
            stages[variable] = stageOfRoot.computeIfAbsent(root, unused -> proposed) + timeline.time(variable);
        }
        return stages;
    }

    /**
     * The stages if rows may join the sets. Long ones end with the horizon, and each other variable goes to the first
     * stage that needs it.
     *
     * @param pivots those of the equalities, or {@link Pivots#NONE}
     */
    static int[] byFirstUse(Timeline timeline, Sparsity sparsity, int[] pivots) {
        Timeline.Extents extents = timeline.extents();
        int horizon = extents.longestSpan();
        int[] stages = new int[sparsity.variables()];
        Arrays.setAll(stages, variable -> {
            int root = timeline.root(variable);
            return 2 * extents.span(root) > horizon
                    ? horizon - extents.last()[root] + timeline.time(variable)
                    : UNPLACED;
        });
        for (int round = 0; round < ROUNDS && Arrays.stream(stages).anyMatch(stage -> stage == UNPLACED); round++) {
            placeNeighbours(stages, sparsity, pivots);
        }
        for (int variable = 0; variable < stages.length; variable++) {
            if (stages[variable] == UNPLACED) {
                stages[variable] = variable == 0 ? 0 : stages[variable - 1];
            }
        }
        return stages;
    }

    private static void placeNeighbours(int[] stages, Sparsity sparsity, int[] pivots) {
        int[] known = stages.clone();
        for (int i = 0; i < pivots.length; i++) {
            int pivot = pivots[i];
            int[] row = sparsity.equalities().get(i);
            int stage = latest(Arrays.stream(row).filter(variable -> variable != pivot), known);
            for (int variable : row) {
                need(variable, stage, known, stages);
            }
        }
        int[] driving = stages.clone();
        for (int[] row : sparsity.otherRows()) {
            int stage = latest(Arrays.stream(row), known);
            Arrays.stream(row).forEach(variable -> need(variable, stage, known, stages));
        }
        for (int[] entries : sparsity.hessian()) {
            for (int other : entries) {
                need(other, known[entries[0]], known, stages);
                need(entries[0], known[other], known, stages);
            }
        }
        // A held input whose rate counts shares a row with the input before it, and yet starts with its dynamics.
        Arrays.setAll(
                stages, variable -> driving[variable] - 1 == stages[variable] ? driving[variable] : stages[variable]);
    }

    private static int latest(IntStream variables, int[] known) {
        return variables
                .map(variable -> known[variable])
                .filter(stage -> stage != UNPLACED)
                .max()
                .orElse(UNPLACED);
    }

    private static void need(int variable, int stage, int[] known, int[] stages) {
        if (known[variable] == UNPLACED) {
            stages[variable] = Math.min(stages[variable], stage);
        }
    }
}
