package org.stagewise;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/** A proof of infeasibility with the problem that it is of. Which limits it needs is worked out only on request. */
final class Certificate {
    private final Layout layout;
    private final Snapshot snapshot;
    private final double[] scaledMultipliers;
    private ConflictSearch.@Nullable Result result;

    Certificate(Program program) {
        layout = program.layout();
        snapshot = new Snapshot(program);
        scaledMultipliers = program.scratch().keptRows(3);
    }

    Certificate(Certificate other) {
        layout = other.layout;
        snapshot = new Snapshot(other.snapshot);
        scaledMultipliers = other.scaledMultipliers.clone();
        result = other.result;
    }

    void take(double[] multipliers, double[] units, Program program) {
        for (int row = 0; row < scaledMultipliers.length; row++) {
            scaledMultipliers[row] = multipliers[row] * units[row];
        }
        snapshot.take(program);
        result = null;
    }

    /** The weight of each limit in this proof, or zero if it does without. Later solves leave the result alone. */
    ToDoubleFunction<LimitPosition> weights() {
        double[] multipliers = scaledMultipliers.clone();
        return at -> Math.max(
                0, at.outward() * multipliers[LimitPosition.groupOf(at.kind()).index(layout, at.stage(), at.index())]);
    }

    /** The conflict among these positions, found by solving again with these settings. */
    ConflictSearch.Result conflict(List<LimitPosition> positions, Settings settings) {
        if (result == null) {
            List<LimitPosition> hard = positions.stream()
                    .filter(position -> Double.isFinite(snapshot.bound(position)))
                    .toList();
            result = ConflictSearch.run(snapshot, hard, weights(), settings);
        }
        return result;
    }
}
