package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.ORIGIN;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.next;
import static org.stagewise.control.Plants.vector;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Status;

class ControllerLimitsTest {
    private static final LinearModel INTEGRATOR = LinearModel.discrete(column(1), column(1));

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void reachesEveryLimitAndPassesNone(boolean limitRates) {
        DoubleSummaryStatistics inputs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
        DoubleSummaryStatistics outputs = new DoubleSummaryStatistics();
        double[] x = ORIGIN;
        try (PredictiveController controller = PredictiveController.builder(CART, 30)
                .stateCost(10, 1)
                .inputCost(0.1)
                .inputBounds(Bounds.of(-2, 1))
                .inputRateBounds(limitRates ? Bounds.of(-0.5, 0.25) : Bounds.none())
                .stateBounds(Bounds.of(vector(-FREE, -FREE), vector(FREE, 1.5)))
                .outputBounds(new double[][] {{1, 1}}, Bounds.of(-FREE, 5.1))
                .build()) {
            double previous = 0;
            for (int step = 0; step < 200; step++) {
                double[] u = controller.calculate(x, vector(5, 0));
                x = next(CART, x, u);
                inputs.accept(u[0]);
                rates.accept(u[0] - previous);
                speeds.accept(x[1]);
                outputs.accept(x[0] + x[1]);
                previous = u[0];
            }
        }
        assertThat(x).containsExactly(vector(5, 0), within(1e-4));
        assertThat(inputs.getMax()).isBetween(1 - 1e-5, 1.0);
        assertThat(speeds.getMax()).isCloseTo(1.5, within(1e-5));
        assertThat(outputs.getMax()).isCloseTo(5.1, within(1e-5));
        if (limitRates) {
            assertThat(vector(rates.getMin(), rates.getMax())).containsExactly(vector(-0.5, 0.25), within(1e-5));
        }
    }

    @Test
    void acceptsAStateBeyondItsLimitsIfTheNextCanBeInside() {
        try (PredictiveController controller = gentle(5)
                .stateBounds(Bounds.of(-1, 1))
                .outputBounds(column(2), Bounds.of(-1, 1))
                .build()) {
            assertThat(controller.calculate(vector(3), vector(3))).containsExactly(vector(-2.5), within(1e-5));
        }
    }

    @ParameterizedTest
    @EnumSource
    void paysForASoftLimitAndSaysHowFarItIsPassed(LimitKind kind) {
        Bounds soft = Bounds.of(-1, 1).softUpper(Penalty.of(2, 4));
        PredictiveController.Builder builder = gentle(1).terminalCost(1);
        switch (kind) {
            case STATE -> builder.stateBounds(soft);
            case OUTPUT -> builder.outputBounds(column(1), soft);
            case INPUT -> builder.inputBounds(soft);
            case INPUT_RATE -> builder.inputRateBounds(soft);
            case MIXED -> builder.mixedBounds(new double[0][], column(1), soft);
            case TERMINAL -> builder.terminalBounds(soft);
        }
        try (PredictiveController controller = builder.build()) {
            // u + (u - 10) + 2 + 4 (u - 1) = 0 above the soft side; the lower side stays hard.
            assertThat(controller.calculate(vector(0), vector(10))).containsExactly(vector(2), within(1e-5));
            int step = Set.of(LimitKind.STATE, LimitKind.OUTPUT, LimitKind.TERMINAL)
                            .contains(kind)
                    ? 1
                    : 0;
            double[] excess = new double[1];
            controller.plannedExcess(kind, step, excess);
            assertThat(excess).containsExactly(vector(1), within(1e-5));
            controller.plannedExcess(kind, 1 - step, excess);
            assertThat(excess).containsExactly(0);
            controller.reset();
            assertThat(controller.calculate(vector(0), vector(-10))).containsExactly(vector(-1), within(1e-5));
        }
    }

    @Test
    void holdsTheInputAfterTheControlHorizon() {
        try (PredictiveController controller =
                gentle(3).controlHorizon(1).terminalCost(1).build()) {
            // 3 u^2 + (1 + u)^2 + (1 + 2 u)^2 + (1 + 3 u)^2 is least at -6/17.
            double[] expected = {-6.0 / 17};
            assertThat(controller.calculate(vector(1), vector(0))).containsExactly(expected, within(1e-6));
            double[] planned = new double[1];
            controller.plannedInput(2, planned);
            assertThat(planned).containsExactly(expected, within(1e-6));
            controller.plannedState(3, planned);
            assertThat(planned).containsExactly(vector(-1.0 / 17), within(1e-6));
        }
    }

    @Test
    void countsRatesFromThePreviousInput() {
        try (PredictiveController controller = gentle(5)
                .inputBounds(Bounds.of(5, 10))
                .inputRateBounds(Bounds.of(-1, 1))
                .build()) {
            assertThat(controller.calculate(vector(0), vector(1000))).containsExactly(vector(6), within(1e-5));
            controller.setPreviousInput(8.5);
            assertThat(controller.calculate(vector(0), vector(1000))).containsExactly(vector(9.5), within(1e-5));
            assertThat(controller.status()).isEqualTo(Status.SOLVED);
        }
    }

    private static PredictiveController.Builder gentle(int horizon) {
        return PredictiveController.builder(INTEGRATOR, horizon).stateCost(1).inputCost(1);
    }
}
