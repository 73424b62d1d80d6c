package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.matrix;
import static org.stagewise.control.Plants.next;
import static org.stagewise.control.Plants.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Settings;

/** Plans whose model, costs and limits differ at every step and in every call, against another solver's. */
class ChangingProblemTest {
    private static final int HORIZON = 6;
    private static final int STATES = 3;
    private static final int INPUTS = 2;
    private static final int ROWS = 2;

    /** How the inputs of a plan are tied together. */
    private enum Form {
        PLAIN,
        RATES,
        BLOCKS
    }

    private Random random = new Random(0);
    private Form form = Form.PLAIN;

    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void plansAsAnIndependentSolverDoes(int seed) {
        random = Plants.seeded(seed);
        form = Form.values()[seed % 3];
        try (PredictiveController controller = controller()) {
            for (int call = 0; call < 3; call++) {
                changeEverythingAndCompare(controller);
            }
        }
    }

    private PredictiveController controller() {
        PredictiveController.Builder builder = PredictiveController.builder(randomModel(), HORIZON)
                .stateCost(1)
                .inputCost(1)
                .terminalCost(1)
                .outputBounds(Bounds.none())
                .mixedBounds(new double[ROWS][STATES], new double[ROWS][INPUTS], Bounds.none())
                .terminalBounds(Bounds.none())
                .settings(Settings.defaults().withAbsoluteTolerance(1e-9));
        return switch (form) {
            case PLAIN -> builder.build();
            case RATES -> builder.inputRateCost(0).build();
            case BLOCKS -> builder.moveBlocks(1, 2, 2).build();
        };
    }

    /** The reference is a trajectory of the model, so that its inputs are known. The limits surround another. */
    private void changeEverythingAndCompare(PredictiveController controller) {
        DenseQp qp = new DenseQp(INPUTS * (move(HORIZON - 1) + 1));
        double[] inside = Plants.gaussian(random, INPUTS * (move(HORIZON - 1) + 1) + 1);
        inside[inside.length - 1] = 1;
        double[] start = Plants.gaussian(random, STATES);
        double[] previous = Plants.gaussian(random, INPUTS);
        double[][] reference = new double[HORIZON + 1][];
        reference[0] = Plants.gaussian(random, STATES);
        List<RealMatrix> inputs = new ArrayList<>();
        List<RealMatrix> outputs = new ArrayList<>();

        RealMatrix x = qp.constant(start);
        for (int j = 0; j < HORIZON; j++) {
            StepEditor step = controller.atStep(j);
            StepEditor after = controller.atStep(j + 1);
            RealMatrix u = qp.unknowns(INPUTS * move(j), INPUTS);
            RealMatrix rate = u.subtract(j == 0 ? qp.constant(previous) : inputs.get(j - 1));
            RealMatrix onStates = Plants.gaussian(random, ROWS, STATES);
            RealMatrix onInputs = Plants.gaussian(random, ROWS, INPUTS);
            double[] needed = Plants.gaussian(random, INPUTS);
            step.mixedRows(onStates.getData(), onInputs.getData());
            limit(qp, onStates.multiply(x).add(onInputs.multiply(u)), inside, step::mixedBounds);
            limit(qp, u, inside, step::inputBounds);
            weigh(qp, u.subtract(qp.constant(needed)), step::inputCost);
            price(qp, u, step::inputPrices);
            if (form != Form.PLAIN) {
                weigh(qp, rate, step::inputRateCost);
            }
            if (form == Form.RATES) {
                limit(qp, rate, inside, step::inputRateBounds);
            }

            LinearModel model = randomModel();
            double[] offset = Plants.gaussian(random, STATES);
            step.dynamics(model.stateMatrix(), model.inputMatrix(), offset);
            reference[j + 1] = plus(next(model, reference[j], needed), offset);
            x = matrix(model.stateMatrix())
                    .multiply(x)
                    .add(matrix(model.inputMatrix()).multiply(u))
                    .add(qp.constant(offset));
            double[] outputOffset = Plants.gaussian(random, ROWS);
            RealMatrix y = matrix(model.outputMatrix()).multiply(x).add(qp.constant(outputOffset));
            after.outputs(model.outputMatrix(), outputOffset);
            limit(qp, x, inside, after::stateBounds);
            limit(qp, y, inside, after::outputBounds);
            price(qp, x, after::statePrices);
            weigh(
                    qp,
                    x.subtract(qp.constant(reference[j + 1])),
                    j < HORIZON - 1 ? after::stateCost : controller::setTerminalCost);
            inputs.add(u);
            outputs.add(y);
        }
        limit(qp, outputs.get(HORIZON - 1), inside, controller::setTerminalBounds);

        controller.setPreviousInput(previous);
        controller.calculate(start, reference);
        double[] optimum = qp.solve();
        double[] input = new double[INPUTS];
        double[] output = new double[ROWS];
        for (int j = 0; j < HORIZON; j++) {
            controller.plannedInput(j, input);
            controller.plannedOutput(j + 1, output);
            assertThat(input).containsExactly(inputs.get(j).operate(optimum), within(1e-6));
            assertThat(output).containsExactly(outputs.get(j).operate(optimum), within(1e-6));
        }
    }

    /** Which of the plan's distinct inputs applies at a step. */
    private int move(int step) {
        return form == Form.BLOCKS ? Math.min((step + 1) / 2, 2) : step;
    }

    private LinearModel randomModel() {
        return Plants.random(random, STATES, INPUTS)
                .withOutputs(Plants.gaussian(random, ROWS, STATES).getData());
    }

    private void weigh(DenseQp qp, RealMatrix functions, Consumer<double[]> setter) {
        RealMatrix weight = Plants.definite(random, functions.getRowDimension());
        qp.weigh(functions, weight);
        setter.accept(Plants.flat(weight));
    }

    private void price(DenseQp qp, RealMatrix functions, Consumer<double[]> setter) {
        double[] prices = Plants.gaussian(random, functions.getRowDimension());
        qp.price(functions, prices);
        setter.accept(prices);
    }

    private void limit(DenseQp qp, RealMatrix functions, double[] inside, BiConsumer<double[], double[]> setter) {
        double[] values = functions.operate(inside);
        double[] lower =
                Arrays.stream(values).map(v -> v - random.nextDouble(0.1, 3)).toArray();
        double[] upper =
                Arrays.stream(values).map(v -> v + random.nextDouble(0.1, 3)).toArray();
        qp.limit(functions, lower, upper);
        setter.accept(lower, upper);
    }
}
