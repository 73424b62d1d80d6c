package org.stagewise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;

/** The limits in a proof of infeasibility, kept without allocating, since the solver's own may change later. */
final class Certificate {
    /** A multiplier below this part of the largest is left over from the iteration, and is no conflict. */
    private static final double SMALLEST_PART = 1e-6;

    private final Problem problem;
    private final Layout layout;
    private final double[] scaledMultipliers;
    private final double[] bounds;

    Certificate(Problem problem, Layout layout) {
        this.problem = problem;
        this.layout = layout;
        scaledMultipliers = layout.newRows();
        bounds = layout.newRows();
    }

    void take(double[] multipliers, double[] units, Limits limits) {
        for (int row = 0; row < bounds.length; row++) {
            scaledMultipliers[row] = multipliers[row] * units[row];
            bounds[row] = limits.towards(multipliers[row]).bound()[row];
        }
    }

    void copyFrom(Certificate other) {
        System.arraycopy(other.scaledMultipliers, 0, scaledMultipliers, 0, bounds.length);
        System.arraycopy(other.bounds, 0, bounds, 0, bounds.length);
    }

    List<Conflict> conflicts() {
        double largest = 0;
        for (double multiplier : scaledMultipliers) {
            largest = Math.max(largest, Math.abs(multiplier));
        }
        double threshold = SMALLEST_PART * largest;
        double total = 0;
        for (double multiplier : scaledMultipliers) {
            total += Math.abs(multiplier) > threshold ? Math.abs(multiplier) : 0;
        }
        List<Conflict> conflicts = new ArrayList<>();
        for (int j = 0; j <= problem.horizon(); j++) {
            collect(j, Group.STATES, Conflict.Kind.STATE, threshold, total, conflicts);
            collect(j, Group.INPUTS, Conflict.Kind.INPUT, threshold, total, conflicts);
            collect(j, Group.CONSTRAINTS, Conflict.Kind.CONSTRAINT, threshold, total, conflicts);
        }
        conflicts.sort(Comparator.comparingDouble(Conflict::share).reversed());
        return List.copyOf(conflicts);
    }

    private void collect(
            int stage, Group group, Conflict.Kind kind, double threshold, double total, List<Conflict> conflicts) {
        for (int i = 0; i < group.size(problem.stage(stage).data()); i++) {
            int row = group.index(layout, stage, i);
            double multiplier = scaledMultipliers[row];
            if (Math.abs(multiplier) > threshold) {
                Conflict.Side side = multiplier > 0 ? Conflict.Side.UPPER : Conflict.Side.LOWER;
                conflicts.add(new Conflict(stage, kind, i, side, bounds[row], Math.abs(multiplier) / total));
            }
        }
    }
}
