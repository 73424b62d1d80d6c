package org.stagewise.verify;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Structure;

/**
 * A row of masses on springs, each with its own force, as a problem of either structure. The state is the positions
 * followed by the speeds. From {@link #start} the limits on forces and on speeds are both reached.
 *
 * @param allCoupled whether weak springs join all pairs too, which keeps twelve masses or more from being unrolled
 */
record Masses(int count, int horizon, Structure structure, boolean allCoupled) {
    static final double MAX_FORCE = 0.5;
    static final double MAX_SPEED = 0.6;

    private static final double STEP = 0.25;
    private static final double STIFFNESS = 0.15;
    private static final double WEAK_STIFFNESS = 1e-4;

    Masses(int count, int horizon, Structure structure) {
        this(count, horizon, structure, false);
    }

    static Stream<Masses> ofBothStructures() {
        return Stream.of(new Masses(3, 14, Structure.DIAGONAL), new Masses(3, 14, Structure.DENSE));
    }

    int states() {
        return 2 * count;
    }

    boolean isDense() {
        return structure == Structure.DENSE;
    }

    Problem problem() {
        return builder().build();
    }

    Problem.Builder builder() {
        double[] reach = IntStream.range(0, states())
                .mapToDouble(i -> i < count ? 4 : MAX_SPEED)
                .toArray();
        Problem.Builder builder = Problem.builder(horizon)
                .everyStage(s -> s.dynamics(stateMatrix(), inputMatrix())
                        .stateCost(stateCost())
                        .inputCost(0.1)
                        .stateBounds(Vectors.divided(reach, -1), reach)
                        .inputBounds(-MAX_FORCE, MAX_FORCE))
                .initialState(start(0));
        if (isDense()) {
            builder.everyStage(s -> s.crossCost(Matrices.of(count, states(), (i, k) -> i == k ? 0.05 : 0))
                    .constraints(rowsOnStates(), rowsOnInputs(), rowLimits()));
        }
        return builder;
    }

    /** The masses are far from their rest, on alternate sides, and slow. */
    double[] start(long seed) {
        Dice dice = new Dice(seed);
        return IntStream.range(0, states())
                .mapToDouble(i -> i < count ? (i % 2 == 0 ? 1 : -1) * dice.real(0.6, 1) : dice.real(-0.1, 0.1))
                .toArray();
    }

    /** The first mass is too fast to be within its limit a step later. */
    double[] hopelessStart() {
        double[] state = new double[states()];
        state[count] = 3;
        return state;
    }

    double[][] stateMatrix() {
        double[][] speeds =
                Matrices.of(count, states(), (i, k) -> k < count ? STEP * spring(i, k) : k == count + i ? 1 : 0);
        return Matrices.of(
                states(),
                states(),
                (i, k) -> i < count ? (i == k ? 1 : 0) + STEP * speeds[i][k] : speeds[i - count][k]);
    }

    double[][] inputMatrix() {
        return Matrices.of(states(), count, (i, k) -> i == k ? STEP * STEP : i == count + k ? STEP : 0);
    }

    double[][] stateCost() {
        return Matrices.of(states(), states(), (i, k) -> (i != k ? 0 : i < count ? 10 : 1) + (isDense() ? 0.2 : 0));
    }

    /** The rows limit the total force, and the first mass's force together with its speed. */
    double[][] rowsOnStates() {
        return Matrices.of(2, states(), (i, k) -> i == 1 && k == count ? 1 : 0);
    }

    double[][] rowsOnInputs() {
        return Matrices.of(2, count, (i, k) -> i == 0 || k == 0 ? 1 : 0);
    }

    Bounds rowLimits() {
        return Bounds.of(new double[] {-0.3, -0.8}, new double[] {0.3, 4});
    }

    private double spring(int i, int k) {
        if (Math.abs(i - k) > 1) {
            return allCoupled ? WEAK_STIFFNESS : 0;
        }
        return i == k ? -2 * STIFFNESS : STIFFNESS;
    }
}
