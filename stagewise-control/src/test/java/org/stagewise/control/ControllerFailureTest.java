package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.ORIGIN;
import static org.stagewise.control.Plants.assertRefused;
import static org.stagewise.control.Plants.vector;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Settings;
import org.stagewise.Status;

/** Steps without an answer, refused arguments, and the controller's life cycle. */
class ControllerFailureTest {
    private static final int HORIZON = 6;
    private static final double[] GOAL = {0.2, 0};
    private static final double[] TOO_FAST = {0, 5};

    private static PredictiveController.Builder cart() {
        return PredictiveController.builder(CART, HORIZON)
                .stateCost(10, 1)
                .inputCost(1)
                .inputBounds(Bounds.of(-1, 1))
                .stateBounds(Bounds.of(vector(-FREE, -1), vector(FREE, 1)));
    }

    @Test
    void throwsByDefaultAndThenCarriesOn() {
        try (PredictiveController controller = cart().build()) {
            double[] before = controller.calculate(ORIGIN, GOAL).clone();

            assertThatExceptionOfType(NoAnswerException.class)
                    .isThrownBy(() -> controller.calculate(TOO_FAST, GOAL))
                    .withMessageContainingAll("x[1]", "Fallback")
                    .satisfies(e -> assertThat(e.status()).isEqualTo(Status.INFEASIBLE));
            assertThat(controller.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(controller.calculate(ORIGIN, GOAL)).containsExactly(before, within(1e-6));
        }
    }

    @Test
    void followsThePlanToItsEnd() {
        try (PredictiveController controller =
                cart().fallback(Fallback.FOLLOW_PLAN).build()) {
            assertThat(controller.calculate(TOO_FAST, GOAL)).containsExactly(-1);
            controller.calculate(ORIGIN, GOAL);
            double[][] plan = new double[HORIZON][1];
            for (int step = 0; step < HORIZON; step++) {
                controller.plannedInput(step, plan[step]);
            }
            assertThat(plan[1]).isNotEqualTo(plan[2]);
            for (int step = 1; step < HORIZON; step++) {
                assertThat(controller.calculate(TOO_FAST, GOAL)).isEqualTo(plan[step]);
            }
            assertThat(controller.calculate(TOO_FAST, GOAL)).containsExactly(-1);
        }
    }

    @Test
    void brakesWithoutAPlanAndReachesItsGoal() {
        try (PredictiveController controller = PredictiveController.builder(CART, 20)
                .stateCost(10, 1)
                .inputCost(0.1)
                .inputBounds(Bounds.of(-1, 1))
                .stateBounds(Bounds.of(vector(-10, -2), vector(10, 2)))
                .fallback(Fallback.FOLLOW_PLAN)
                .build()) {
            double[] x = {0, 3};
            for (int step = 0; step < 100; step++) {
                x = CART.nextState(x, controller.calculate(x, vector(5, 0)));
            }
            assertThat(x).containsExactly(vector(5, 0), within(1e-5));
        }
    }

    /** The plant is made of integrators and the reference pulls outwards, so only the limits can bring it back. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void recoversFromBeyondItsLimitsAtTheStartAndAfterAKick(int seed) {
        Random random = Plants.seeded(seed);
        int size = 1 + seed % 3;
        LinearModel model = LinearModel.continuous(
                new double[size][size], Plants.definite(random, size).getData(), 0.2);
        PredictiveController.Builder builder = PredictiveController.builder(model, HORIZON)
                .stateCost(1)
                .inputCost(0.01)
                .inputBounds(Bounds.of(-1, 1))
                .stateBounds(Bounds.of(-1, 1))
                .fallback(Fallback.FOLLOW_PLAN);
        try (PredictiveController controller = (seed % 2 == 0 ? builder : builder.inputRateCost(0.01)).build()) {
            for (int kick = 0; kick < 2; kick++) {
                double[] x = Plants.gaussian(random, size);
                x[0] = random.nextBoolean() ? 6 : -6;
                double[] reference = new double[size];
                reference[0] = 2 * x[0];
                controller.calculate(x, reference);
                assertThat(controller.status()).isEqualTo(Status.INFEASIBLE);
                double[] nearest = new double[size];
                nearest[0] = Math.signum(x[0]);
                assertThat(Plants.settle(controller, model, x, reference)).containsExactly(nearest, within(1e-5));
            }
        }
    }

    @Test
    void steersBackWithinALimitOnItsInputsAndMindsItsOtherGoals() {
        LinearModel three =
                LinearModel.discrete(new double[][] {{1, 0}, {0, 1}}, new double[][] {{1, 1, 0}, {0, 0, 1}});
        try (PredictiveController controller = PredictiveController.builder(three, 1)
                .stateCost(1)
                .inputCost(1)
                .terminalCost(1)
                .stateBounds(Bounds.of(vector(-1, -FREE), vector(1, FREE)))
                .mixedBounds(new double[0][], new double[][] {{1, 1, 0}}, Bounds.none())
                .fallback(Fallback.FOLLOW_PLAN)
                .build()) {
            controller.atEveryStep().mixedBounds(vector(-2), vector(2));
            // The third input has no part in the conflict, and u^2 + (4 + u)^2 is least at -2.
            assertThat(controller.calculate(vector(9, 4))).containsExactly(vector(-1, -1, -2), within(1e-5));
            assertThat(controller.status()).isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void holdsTheInputEvenIfTheCallerOverwroteIt() {
        try (PredictiveController controller =
                cart().fallback(Fallback.HOLD_INPUT).build()) {
            double[] u = controller.calculate(ORIGIN, GOAL);
            double held = u[0];
            u[0] = Double.NaN;
            assertThat(controller.calculate(TOO_FAST, GOAL)).containsExactly(held);
        }
    }

    @Test
    void goesToZeroNoFasterThanTheRateLimit() {
        try (PredictiveController controller = cart().inputRateBounds(Bounds.of(-0.5, 0.5))
                .fallback(Fallback.ZERO_INPUT)
                .build()) {
            controller.setPreviousInput(0.75);
            assertThat(controller.calculate(TOO_FAST, GOAL)).containsExactly(0.25);
            assertThat(controller.calculate(TOO_FAST, GOAL)).containsExactly(0);
        }
    }

    @Test
    void usesTheBestIterateAtAnIterationLimit() {
        try (PredictiveController controller = cart().settings(
                        Settings.defaults().withMaxIterations(1))
                .fallback(Fallback.BEST_ITERATE)
                .build()) {
            assertThat(controller.calculate(ORIGIN, vector(2, 0))[0])
                    .isPositive()
                    .isLessThanOrEqualTo(1);
            assertThat(controller.status()).isEqualTo(Status.ITERATION_LIMIT);
        }
    }

    @Test
    void refusalsAndWarmUpLeaveItAsItWas() {
        PredictiveController.Builder builder = cart().inputRateCost(1);
        try (PredictiveController controller = builder.build();
                PredictiveController untouched = builder.build()) {
            controller.calculate(ORIGIN, GOAL);
            untouched.calculate(ORIGIN, GOAL);
            double[][] partlyBad = {{1, 1}, {1, Double.NaN}};

            assertRefused(() -> controller.calculate(vector(1), vector(9, 9)), "state: expected 2 entries, found 1");
            assertRefused(() -> controller.calculate(ORIGIN, vector(FREE, 0)), "reference: entry [0] is Infinity");
            assertRefused(() -> controller.calculate(ORIGIN, partlyBad), "reference: entry [1][1] is NaN");
            assertRefused(() -> controller.calculate(ORIGIN, new double[0][]), "reference: has no rows");
            assertRefused(() -> controller.calculate(ORIGIN, vector(1e308, 0)), "Infinity");
            assertRefused(() -> controller.setDisturbance(partlyBad), "disturbance: entry [1][1] is NaN");
            assertRefused(() -> controller.setPreviousInput(1, 2), "previous input: expected 1 entries");
            controller.warmUp();

            assertThat(controller.explanation()).isEqualTo(untouched.explanation());
            assertThat(controller.calculate(ORIGIN, GOAL))
                    .containsExactly(untouched.calculate(ORIGIN, GOAL), within(1e-7));
        }
    }

    @Test
    void theBuilderRefusesByTheNameOfItsMethod() {
        assertRefused(() -> cart().stateCost(1, 2, 3), "stateCost: expected 2 entries, found 3");
        assertRefused(() -> cart().inputRateCost(-1), "inputRateCost: not positive semidefinite");
        assertRefused(() -> cart().terminalCost(new double[][] {{1, 1}, {0, 1}}), "terminalCost: not symmetric");
        assertRefused(() -> cart().inputRateBounds(Bounds.of(1, -1)), "inputRateBounds: entry [0] has lower 1.0");
        assertRefused(() -> cart().inputBounds(Bounds.of(ORIGIN, ORIGIN)), "inputBounds.lower: expected 1 entries");
        assertRefused(() -> cart().stateBounds(Bounds.of(0, 1).soft(Penalty.of(-1, 0))), "stateBounds.soft.l1");
        assertRefused(() -> cart().outputBounds(new double[][] {{1}}, Bounds.none()), "C: expected 2 entries");
        assertRefused(() -> cart().controlHorizon(HORIZON + 1), "controlHorizon: must be from 1 to 6, found 7");
        assertRefused(() -> PredictiveController.builder(CART, 0), "horizon: must be from 1");
        assertThatIllegalStateException()
                .isThrownBy(PredictiveController.builder(CART, 1)::build)
                .withMessage("stateCost has not been set");
    }

    @Test
    void startsAfreshAfterAResetAndStopsWhenClosed() {
        PredictiveController controller = cart().inputRateCost(1).build();
        double[] first = controller.calculate(ORIGIN, GOAL).clone();
        controller.setDisturbance(0, 0.01);
        assertThat(controller.calculate(ORIGIN, GOAL)).isNotEqualTo(first);

        controller.reset();
        assertThatIllegalStateException().isThrownBy(controller::status);
        assertThatIllegalStateException().isThrownBy(() -> controller.plannedState(0, new double[2]));
        assertThat(controller.calculate(ORIGIN, GOAL)).containsExactly(first, within(1e-9));

        controller.close();
        assertThatIllegalStateException().isThrownBy(() -> controller.calculate(ORIGIN, GOAL));
    }
}
