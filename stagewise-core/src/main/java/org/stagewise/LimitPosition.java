package org.stagewise;

import java.util.ArrayList;
import java.util.List;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;

/** One side of one state, input or constraint row at one stage, and its row in the solver's vectors. */
record LimitPosition(int stage, Conflict.Kind kind, int index, Conflict.Side side, int row) {
    /** What the positions of one limit have in common across the stages. */
    record Limit(Conflict.Kind kind, int index, Conflict.Side side) {}

    /** All of a problem's, first stage first, whether or not they have a bound. */
    static List<LimitPosition> all(Problem problem, Layout layout) {
        List<LimitPosition> positions = new ArrayList<>();
        for (int j = 0; j <= problem.horizon(); j++) {
            for (Conflict.Kind kind : Conflict.Kind.values()) {
                Group group = groupOf(kind);
                for (int i = 0; i < group.size(problem.stage(j).data()); i++) {
                    for (Conflict.Side side : Conflict.Side.values()) {
                        positions.add(new LimitPosition(j, kind, i, side, group.index(layout, j, i)));
                    }
                }
            }
        }
        return positions;
    }

    static Group groupOf(Conflict.Kind kind) {
        return switch (kind) {
            case STATE -> Group.STATES;
            case INPUT -> Group.INPUTS;
            case CONSTRAINT -> Group.CONSTRAINTS;
        };
    }

    Limit limit() {
        return new Limit(kind, index, side);
    }

    /** The direction in which a value passes the limit, which is also the sign of its multiplier. */
    double outward() {
        return side == Conflict.Side.UPPER ? 1 : -1;
    }

    double bound(double[] lower, double[] upper) {
        return side == Conflict.Side.UPPER ? upper[row] : lower[row];
    }
}
