package org.stagewise.control;

import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.column;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Status;

/**
 * A closed loop that changes all that can change before every step, and reads all that can be read after it. It
 * allocates nothing itself. The plant is a lag with two inputs and a measured disturbance, and a load that is sometimes
 * beyond the estimator's limits.
 */
final class ChangingLoop implements AutoCloseable {
    private static final int HORIZON = 3;
    private static final LimitKind[] KINDS = LimitKind.values();
    private static final double[] NO_LOWER_LIMIT = {-FREE};

    private final LinearModel[] models = IntStream.range(0, 7)
            .mapToObj(k -> LinearModel.discrete(column(0.8 + 0.02 * k), new double[][] {{0.2, 0.1 + 0.01 * k, 0.1}})
                    .withMeasuredDisturbances(2))
            .toArray(LinearModel[]::new);
    private final PredictiveController controller;
    private final double[][] reference = new double[HORIZON + 1][1];
    private final double[] one = new double[1];
    private final double[] two = new double[2];
    private final double[] lowerTwo = new double[2];
    private final double[][] square = new double[1][1];
    private final double[][] wide = new double[1][2];
    private final double[] measured = new double[1];
    private final double[] read = new double[1];

    private int solved;
    private int beyondASoftLimit;
    private int estimatesAtTheirLimit;

    ChangingLoop() {
        Bounds soft = Bounds.none().soft(Penalty.of(1, 10));
        controller = PredictiveController.builder(models[0], HORIZON)
                .outputCost(1)
                .inputCost(1)
                .inputRateCost(1)
                .stateBounds(soft)
                .outputBounds(soft)
                .mixedBounds(column(1), new double[][] {{1, 1}}, soft)
                .terminalBounds(soft)
                .estimation(Estimation.movingHorizon(3).withBounds(Bounds.none(), Bounds.of(-0.5, 0.5)))
                .fallback(Fallback.FOLLOW_PLAN)
                .build();
        controller.warmUp();
    }

    void step(int step) {
        change(controller.atEveryStep(), step + HORIZON);
        for (int j = 0; j <= HORIZON; j++) {
            reference[j][0] = 2 * Math.sin(0.01 * Math.min(step + j, step + step % 2 * HORIZON));
            if (j < 2) {
                change(controller.atStep(j), step + j);
            }
        }
        controller.setTerminalBounds(NO_LOWER_LIMIT, one(1.5, step));
        controller.setDisturbance(one(0.001, step));
        double[] u = controller.calculate(measured, reference);
        measured[0] = 0.85 * measured[0] + 0.2 * u[0] + 0.13 * u[1] + 0.15 * Math.sin(0.003 * step);
        if (controller.status() == Status.SOLVED) {
            solved++;
            readEverything();
        }
    }

    int solved() {
        return solved;
    }

    int beyondASoftLimit() {
        return beyondASoftLimit;
    }

    int estimatesAtTheirLimit() {
        return estimatesAtTheirLimit;
    }

    @Override
    public void close() {
        controller.close();
    }

    private void change(StepEditor editor, int time) {
        editor.model(models[time % models.length]).measuredDisturbance(one(0.1, time));
        square[0][0] = one(0.8, time)[0];
        wide[0][0] = 0.2;
        wide[0][1] = one(0.1, time)[0];
        editor.dynamics(square, wide, one(0.001, time)).mixedRows(square, wide);
        square[0][0] = one(1, time)[0];
        editor.outputs(square, one(0.001, time))
                .outputCost(one(1, time))
                .inputCost(two(0.1, time))
                .inputRateCost(two(0.3, time))
                .statePrices(one(0.01, time))
                .inputPrices(two(0.01, time))
                .stateBounds(NO_LOWER_LIMIT, one(1.6, time))
                .outputBounds(NO_LOWER_LIMIT, one(1.2, time))
                .mixedBounds(NO_LOWER_LIMIT, one(1.3, time));
        Arrays.fill(lowerTwo, -0.8);
        editor.inputBounds(lowerTwo, two(0.8, time));
        Arrays.fill(lowerTwo, -0.2);
        editor.inputRateBounds(lowerTwo, two(0.2, time));
    }

    private void readEverything() {
        controller.plannedState(1, read);
        controller.plannedOutput(1, read);
        controller.plannedInput(1, two);
        for (LimitKind kind : KINDS) {
            boolean onInputs = kind == LimitKind.INPUT || kind == LimitKind.INPUT_RATE;
            controller.plannedExcess(kind, 1, onInputs ? two : read);
            beyondASoftLimit += kind == LimitKind.OUTPUT && read[0] > 1e-3 ? 1 : 0;
        }
        controller.estimatedState(read);
        controller.estimatedDisturbance(read);
        estimatesAtTheirLimit += Math.abs(read[0]) > 0.5 - 1e-6 ? 1 : 0;
    }

    /** A number near the typical one that differs at every step. The next call overwrites it. */
    private double[] one(double typical, int time) {
        one[0] = typical * (1 + 0.05 * Math.sin(0.1 * time));
        return one;
    }

    private double[] two(double typical, int time) {
        Arrays.fill(two, one(typical, time)[0]);
        return two;
    }
}
