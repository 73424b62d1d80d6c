package org.stagewise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.algorithm.Point;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;

/** A proof of infeasibility with the problem that it is of. Which limits it needs is worked out only on request. */
final class Certificate {
    private final Problem problem;
    private final Layout layout;
    private final Snapshot snapshot;
    private final double[] scaledMultipliers;
    private ConflictSearch.@Nullable Result result;

    Certificate(Problem problem, Layout layout) {
        this.problem = problem;
        this.layout = layout;
        snapshot = new Snapshot(problem, layout);
        scaledMultipliers = layout.newRows();
    }

    void take(Point point, double[] units, Limits limits) {
        for (int row = 0; row < scaledMultipliers.length; row++) {
            scaledMultipliers[row] = point.rowMultipliers()[row] * units[row];
        }
        snapshot.take(limits, point.values());
        result = null;
    }

    void copyFrom(Certificate other) {
        System.arraycopy(other.scaledMultipliers, 0, scaledMultipliers, 0, scaledMultipliers.length);
        snapshot.copyFrom(other.snapshot);
        result = other.result;
    }

    /** The weight of a limit in this proof, which is zero if the proof does without it. */
    double weight(LimitPosition position) {
        int row = LimitPosition.groupOf(position.kind()).index(layout, position.stage(), position.index());
        return Math.max(0, position.outward() * scaledMultipliers[row]);
    }

    /** The conflict, found by solving again with these settings. */
    ConflictSearch.Result conflict(Settings settings) {
        if (result == null) {
            List<LimitPosition> hard = LimitPosition.all(problem, layout).stream()
                    .filter(position -> Double.isFinite(snapshot.bound(position)))
                    .toList();
            result = ConflictSearch.run(snapshot, hard, this, settings);
        }
        return result;
    }
}
