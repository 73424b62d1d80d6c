package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Status;

/** Neither round-off in the data nor the choice of origin may change the inputs, at the default tolerances. */
class InvarianceTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void dustChangesNoInput(long seed) {
        Dice dice = new Dice(seed);
        Cart cart = new Cart(dice);
        double[] none = new double[2];
        double[] dust = Dice.vector(2, () -> dice.chance(0.3) ? 0 : dice.sign() * dice.powerOfTen(-20, -12));
        boolean linear = dice.chance(0.7);
        Problem clean = cart.problem(0, none, none, linear);
        cart.assertSameInputs(cart.problem(0, dust, none, linear), clean);
        cart.assertSameInputs(cart.problem(0, none, dust, linear), clean);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aShiftOfTheOriginChangesNoInput(long seed) {
        Dice dice = new Dice(seed);
        Cart cart = new Cart(dice);
        double[] start = {0, cart.speedLimit * dice.oneOf(List.of(0.0, 0.5, 1.0, 1.2))};
        boolean linear = dice.chance(0.3);
        cart.assertSameInputs(
                cart.problem(dice.sign() * 1e6, start, new double[2], linear),
                cart.problem(0, start, new double[2], linear));
    }

    /** A mass with a bounded force and a soft limit on its speed, which is paid to go forwards or drawn to a target. */
    private static final class Cart {
        private final int horizon;
        private final double step;
        private final double force;
        private final double acceleration;
        private final double speedLimit;
        private final double travel;
        private final double effort;
        private final Penalty penalty;

        Cart(Dice dice) {
            horizon = dice.integer(10, 50);
            step = dice.powerOfTen(-3, -0.5);
            force = dice.powerOfTen(-1, 3);
            speedLimit = dice.powerOfTen(-0.5, 1);
            acceleration = speedLimit / (step * horizon * dice.real(0.2, 0.6));
            travel = speedLimit * step * horizon * dice.real(0.5, 2);
            effort = dice.powerOfTen(-2, 0) / (force * force);
            penalty = Penalty.of(dice.powerOfTen(2, 6), dice.chance(0.5) ? 0 : dice.powerOfTen(0, 4));
        }

        Problem problem(double origin, double[] start, double[] offset, boolean linear) {
            double gain = acceleration / force;
            double weight = linear ? 0 : 1 / (travel * travel);
            double[] slope = {linear ? -1 / travel : -weight * (origin + travel), 0};
            Bounds speed = Bounds.of(new double[] {-INF, -speedLimit}, new double[] {INF, speedLimit});
            return Problem.builder(horizon)
                    .everyStage(s -> s.dynamics(
                                    new double[][] {{1, step}, {0, 1}},
                                    new double[][] {{gain * step * step / 2}, {gain * step}})
                            .dynamicsOffset(offset)
                            .stateCost(new double[] {weight, 0})
                            .linearStateCost(slope)
                            .inputCost(effort)
                            .inputBounds(Bounds.of(-force, force))
                            .stateBounds(speed.soft(penalty)))
                    .initialState(origin + start[0], start[1])
                    .build();
        }

        void assertSameInputs(Problem changed, Problem original) {
            assertThat(inputs(changed)).containsExactly(inputs(original), within(1e-4 * force));
        }

        private double[] inputs(Problem problem) {
            Solution solution = coldSolve(problem, Settings.defaults());
            assertThat(solution.status()).isEqualTo(Status.SOLVED);
            assertThat(solution.iterations()).isLessThanOrEqualTo(45);
            return IntStream.range(0, horizon)
                    .mapToDouble(j -> solution.input(j)[0])
                    .toArray();
        }
    }
}
