package org.stagewise;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;

/**
 * All that decided whether the last solve's problem was feasible, though the solver's may change. The vectors are
 * copied to scratch rows that are idle until the next solve, and the transposed matrices stay as they are until then.
 */
final class Snapshot {
    private final Supplier<Problem> bareProblem;
    private final double[] rightHandSide;
    private final double[] lower;
    private final double[] upper;

    Snapshot(Program program) {
        rightHandSide = program.scratch().keptRows(0);
        lower = program.scratch().keptRows(1);
        upper = program.scratch().keptRows(2);
        bareProblem = () -> readBareProblem(program);
    }

    /** A copy that later solves leave alone. */
    Snapshot(Snapshot other) {
        Problem bare = other.bareProblem();
        bareProblem = () -> bare;
        rightHandSide = other.rightHandSide.clone();
        lower = other.lower.clone();
        upper = other.upper.clone();
    }

    void take(Program program) {
        System.arraycopy(program.rightHandSide(), 0, rightHandSide, 0, program.rightHandSide().length);
        for (int row = 0; row < lower.length; row++) {
            lower[row] = program.limits().lower().hardBound(row);
            upper[row] = program.limits().upper().hardBound(row);
        }
    }

    /** The hard limit at a position, which is infinite if there is none. */
    double bound(LimitPosition position) {
        return position.bound(lower, upper);
    }

    /** The problem with no cost and no limits. */
    Problem bareProblem() {
        return bareProblem.get();
    }

    private Problem readBareProblem(Program program) {
        int horizon = program.stageCount() - 1;
        Problem.Builder builder = Problem.builder(horizon);
        IntStream.range(0, horizon)
                .forEach(j -> builder.stage(
                        j,
                        to -> to.dynamics(
                                        program.unpack(Part.DYNAMICS, Group.STATES, j),
                                        program.unpack(Part.DYNAMICS, Group.INPUTS, j))
                                .dynamicsOffset(block(program.layout(), j + 1))
                                .constraints(
                                        program.unpack(Part.CONSTRAINTS, Group.STATES, j),
                                        program.unpack(Part.CONSTRAINTS, Group.INPUTS, j),
                                        Bounds.none())));
        builder.terminal(to -> to.constraints(program.unpack(Part.CONSTRAINTS, Group.STATES, horizon), Bounds.none()));
        return (program.hasFixedStart() ? builder.initialState(block(program.layout(), 0)) : builder).build();
    }

    /** Block 0 is x0, and each later one the offset of the dynamics that lead to its stage. */
    private double[] block(Layout layout, int block) {
        return IntStream.range(0, layout.blockSize(block))
                .mapToDouble(i -> rightHandSide[layout.equality(block, i)])
                .toArray();
    }
}
