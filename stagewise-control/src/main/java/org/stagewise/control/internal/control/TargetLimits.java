package org.stagewise.control.internal.control;

import java.util.stream.Stream;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Units;
import org.stagewise.control.internal.solving.Limits;

/** The limits on a step's target z = (x, u), as rows {@code lower <= G z <= upper} for a z in scaled units. */
final class TargetLimits {
    final double[][] rows;
    final double[] lower;
    final double[] upper;

    private final int states;
    private final Limit[] kinds;
    private final boolean[] hasInput;

    TargetLimits(Horizon horizon) {
        LimitsAhead limits = horizon.limits();
        states = horizon.design.states();
        kinds = new Limit[] {limits.states(), limits.inputs(), limits.outputs(), limits.mixed()};
        int size = built().size();
        rows = new double[size][states + horizon.design.inputs()];
        lower = new double[size];
        upper = new double[size];
        hasInput = new boolean[size];
    }

    Limits built() {
        return Stream.of(kinds).map(Limit::built).reduce(Limits.none(0), Limits::followedBy);
    }

    void load(int step, Units units) {
        int row = 0;
        for (Limit kind : kinds) {
            for (int i = 0; i < kind.size(); i++, row++) {
                hasInput[row] = kind.hasInput(step, i);
                int at = hasInput[row] ? step : step + 1;
                int inputs = rows[row].length - states;
                System.arraycopy(kind.rows().onStates().at(at), i * states, rows[row], 0, states);
                System.arraycopy(kind.rows().onInputs().at(at), i * inputs, rows[row], states, inputs);
                // A row is divided by the worth that a variable is multiplied by.
                units.toUser(rows[row]);
                lower[row] = kind.lower(at, i);
                upper[row] = kind.upper(at, i);
            }
        }
    }

    boolean allow(double[] z) {
        for (int row = 0; row < rows.length; row++) {
            double value = Dense.dot(rows[row], z);
            if (value < lower[row] || value > upper[row]) {
                return false;
            }
        }
        return true;
    }

    /** Moves the limits that z exceeds out to it. */
    void widenTo(double[] z) {
        for (int row = 0; row < rows.length; row++) {
            double value = Dense.dot(rows[row], z);
            lower[row] = Math.min(lower[row], value);
            upper[row] = Math.max(upper[row], value);
        }
    }

    boolean hasInput(int row) {
        return hasInput[row];
    }
}
