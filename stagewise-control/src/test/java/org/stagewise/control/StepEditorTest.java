package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.ORIGIN;
import static org.stagewise.control.Plants.SPRING;
import static org.stagewise.control.Plants.assertRefused;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.vector;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Settings;
import org.stagewise.Structure;

/** How long a change lasts, and the changes that are refused. {@link ChangingProblemTest} checks the plans. */
class StepEditorTest {
    private static final double[] GOAL = {5, 0};

    private static PredictiveController.Builder cart() {
        return PredictiveController.builder(CART, 4).stateCost(1).inputCost(0.01);
    }

    @Test
    void aChangeStaysAtItsStepUntilItIsChangedAgain() {
        try (PredictiveController controller =
                cart().inputBounds(Bounds.of(-1, 1)).build()) {
            controller.atStep(1).inputBounds(vector(0), vector(0.25));
            double[] planned = new double[1];
            for (int step = 0; step < 3; step++) {
                assertThat(controller.calculate(ORIGIN, GOAL)).containsExactly(vector(1), within(1e-6));
                controller.plannedInput(1, planned);
                assertThat(planned).containsExactly(vector(0.25), within(1e-6));
            }
            controller.atEveryStep().inputBounds(vector(-2), vector(2));
            assertThat(controller.calculate(ORIGIN)).containsExactly(vector(2), within(1e-6));
            controller.plannedInput(1, planned);
            assertThat(planned).containsExactly(vector(2), within(1e-6));
        }
    }

    @Test
    void aRefusedChangeChangesNothing() {
        PredictiveController.Builder builder = cart().mixedBounds(new double[0][], column(1), Bounds.of(-9, 9));
        try (PredictiveController controller = builder.build();
                PredictiveController untouched = builder.build()) {
            StepEditor all = controller.atEveryStep();
            double[][] a = SPRING.stateMatrix();
            assertRefused(() -> all.dynamics(a, column(1, 1), vector(0, FREE)), "offset: entry [1] is Infinity");
            assertRefused(() -> all.model(SPRING.withDeadTimes(0.1)), "model: expected 2 states");
            assertRefused(() -> all.outputs(a, vector(1)), "offset: expected 2 entries");
            assertRefused(() -> all.stateCost(1, -1), "stateCost: not positive semidefinite: entry [1][1]");
            assertRefused(() -> all.inputPrices(1, 2), "inputPrices: expected 1 entries");
            assertRefused(() -> all.measuredDisturbance(1), "measuredDisturbance: expected 0 entries");
            assertRefused(() -> all.stateBounds(vector(1, 1), vector(2, 0)), "entry [1] has lower 1.0 above upper");
            assertRefused(() -> all.inputBounds(vector(0), vector(Double.NaN)), "inputBounds.upper: entry [0] is NaN");
            assertRefused(() -> all.mixedRows(Plants.POSITION, column(1, 1)), "onInputs: expected 1 rows");
            assertThatIndexOutOfBoundsException().isThrownBy(() -> controller.atStep(5));
            assertThat(controller.calculate(ORIGIN, GOAL)).isEqualTo(untouched.calculate(ORIGIN, GOAL));
        }
    }

    @Test
    void refusesToChangeWhatTheBuilderWasNotGiven() {
        try (PredictiveController controller = cart().build()) {
            StepEditor step = controller.atStep(1);
            assertUndeclared(() -> step.inputRateCost(1), "inputRateCost: can change only");
            assertUndeclared(() -> step.inputRateBounds(vector(0), vector(1)), "inputRateBounds: can change only");
            assertUndeclared(() -> step.outputBounds(ORIGIN, ORIGIN), "outputBounds: can change only");
            assertUndeclared(() -> step.outputCost(1), "outputCost: this controller's reference is for its states");
            assertUndeclared(() -> controller.setTerminalCost(1), "terminalCost: can change only");
            assertUndeclared(() -> controller.setTerminalBounds(ORIGIN, ORIGIN), "terminalBounds: can change only");
        }
    }

    @Test
    void aDiagonalControllerSaysHowToTakeAFullWeight() {
        double[] full = {2, 1, 1, 2};
        PredictiveController.Builder builder = cart().terminalCost(1);
        try (PredictiveController diagonal = builder.build();
                PredictiveController dense = builder.settings(
                                Settings.defaults().withStructure(Structure.DENSE))
                        .build();
                PredictiveController builtSo = builder.stateCost(full).build()) {
            assertRefused(() -> diagonal.atEveryStep().stateCost(full), "withStructure(Structure.DENSE)");
            dense.atEveryStep().stateCost(full);
            assertThat(dense.calculate(ORIGIN, GOAL)).containsExactly(builtSo.calculate(ORIGIN, GOAL), within(1e-6));
        }
    }

    private static void assertUndeclared(ThrowingCallable change, String message) {
        assertThatIllegalStateException().isThrownBy(change).withMessageStartingWith(message);
    }
}
