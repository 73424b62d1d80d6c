package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.ORIGIN;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.vector;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;

/** Explanations have the user's variables, limits and steps, whatever form the solver's problem takes. */
class ExplanationTest {
    /** In each step the valve adds its distance from 50 to the level. */
    private static final LinearModel TANK = LinearModel.firstOrder(column(1), column(FREE), column(0), 1)
            .withOperatingPoint(vector(50), vector(20))
            .withInputNames("valve")
            .withOutputNames("level");

    @Test
    void namesAnInputAndItsRateByNumber() {
        try (PredictiveController controller = PredictiveController.builder(CART, 6)
                .stateCost(1)
                .inputCost(1)
                .inputBounds(Bounds.of(-1, 1))
                .inputRateBounds(Bounds.of(-0.1, 0.1))
                .fallback(Fallback.HOLD_INPUT)
                .build()) {
            controller.setPreviousInput(3);
            assertThat(controller.calculate(ORIGIN)).containsExactly(1);
            assertThat(controller.explanation())
                    .contains("lower bound on the rate of u[0] (-0.1)", "upper bound on u[0] (1) at step")
                    .doesNotContain("previous");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void namesInputsAndOutputsWithTheirRealLimits(boolean withRates) {
        PredictiveController.Builder builder = tank(1).outputBounds(Bounds.of(25, 30));
        assertThat(explanation(withRates ? builder.inputRateCost(1) : builder))
                .contains("upper bound on valve (51) at step 0", "lower bound on level (25) at step 1")
                .doesNotContain("previous", "row", "stage");
    }

    @Test
    void namesTerminalAndMixedLimits() {
        assertThat(explanation(tank(3).terminalBounds(Bounds.of(25, 30))))
                .contains("lower bound on the final level (25) at step 3", "valve (51) at steps 0 to 2");
        assertThat(explanation(tank(1).mixedBounds(column(1), column(2), Bounds.of(110, FREE))))
                .contains("lower bound on row [0] of mixedBounds (110) at step 0");
    }

    @Test
    void saysHowFarASoftLimitIsPassed() {
        assertThat(explanation(tank(3).outputBounds(Bounds.of(25, 30).soft(Penalty.of(100, 0)))))
                .contains("passes the soft lower bound on level by up to 4, at step 1");
    }

    @Test
    void namesTheInputOfAnUnboundedCost() {
        assertThat(explanation(PredictiveController.builder(TANK, 1).inputPrices(1)))
                .contains("falls without end as valve falls at step 0");
    }

    @Test
    void namesTheEstimatorsLimitsAndCountsItsStepsBackFromNow() {
        try (MovingHorizonEstimator estimator = MovingHorizonEstimator.builder(TANK.withStateNames("rise"), 5)
                .initialCovariance(100)
                .processCovariance(1)
                .measurementCovariance(1)
                .processNoiseBounds(Bounds.of(-1, 2))
                .measurementNoiseBounds(Bounds.of(-0.5, 0.25))
                .build()) {
            estimator.update(vector(50), vector(20));
            estimator.update(vector(50), vector(30));
            assertThat(estimator.explanation())
                    .contains(
                            "upper bound on the measurement noise of level (0.25) at step 0",
                            "lower bound on the measurement noise of level (-0.5) at step -1",
                            "upper bound on the process noise of rise (2) at step -1");
        }
    }

    private static PredictiveController.Builder tank(int horizon) {
        return PredictiveController.builder(TANK, horizon).outputCost(1).inputBounds(Bounds.of(49, 51));
    }

    private static String explanation(PredictiveController.Builder builder) {
        try (PredictiveController controller =
                builder.fallback(Fallback.HOLD_INPUT).build()) {
            controller.calculate(TANK.operatingState());
            return controller.explanation();
        }
    }
}
