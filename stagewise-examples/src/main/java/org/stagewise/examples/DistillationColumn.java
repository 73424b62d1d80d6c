package org.stagewise.examples;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.control.Estimation;
import org.stagewise.control.LinearModel;
import org.stagewise.control.PredictiveController;

/**
 * Holds both products of a distillation column on their set points, though the plant's gains are 20% off and it loses
 * steam unnoticed. The model is that of R. K. Wood and M. W. Berry, "Terminal composition control of a binary
 * distillation column", Chemical Engineering Science 28 (1973).
 */
public final class DistillationColumn {
    // The rows are the methanol in the top and bottom products, in %. The columns are reflux and steam, in lb/min.
    private static final double[][] GAINS = {{12.8, -18.9}, {6.6, -19.4}};
    private static final double[][] LAGS = {{16.7, 21}, {10.9, 14.4}}; // min
    private static final double[][] DEAD_TIMES = {{1, 3}, {7, 3}}; // min
    private static final double DT = 1; // min

    private static final double[] USUAL_FLOWS = {1.95, 1.71};
    private static final double[] USUAL_PRODUCTS = {96, 0.5};
    private static final double[] SET_POINTS = {97, 0.7};
    private static final double STEAM_LEAK = 0.05; // lb/min
    private static final int LEAK_START = 150; // min

    private DistillationColumn() {}

    public static void main(String[] args) {
        for (double refluxError : new double[] {0.8, 1.2}) {
            for (double steamError : new double[] {0.8, 1.2}) {
                double[][] realGains = Arrays.stream(GAINS)
                        .map(row -> new double[] {refluxError * row[0], steamError * row[1]})
                        .toArray(double[][]::new);
                Outcome.atMost(
                        "Final offset with gains times " + refluxError + " and " + steamError + ", %",
                        finalOffset(column(realGains)),
                        1e-6);
            }
        }
    }

    private static LinearModel column(double[][] gains) {
        return LinearModel.firstOrder(gains, LAGS, DEAD_TIMES, DT).withOperatingPoint(USUAL_FLOWS, USUAL_PRODUCTS);
    }

    private static PredictiveController controller() {
        return PredictiveController.builder(column(GAINS), 30)
                .outputCost(1, 1)
                .inputRateCost(100, 100)
                .inputBounds(Bounds.of(1.5, 2.2))
                .inputRateBounds(Bounds.of(-0.05, 0.05))
                .estimation(Estimation.kalmanFilter())
                .build();
    }

    private static double finalOffset(LinearModel plant) {
        double[] state = plant.operatingState();
        try (PredictiveController controller = controller()) {
            for (int minute = 0; minute < 600; minute++) {
                double[] flows = controller.calculate(plant.output(state), SET_POINTS);

                double leak = minute < LEAK_START ? 0 : STEAM_LEAK;
                state = plant.nextState(state, new double[] {flows[0], flows[1] - leak});
            }
        }
        double[] products = plant.output(state);
        return Math.max(Math.abs(products[0] - SET_POINTS[0]), Math.abs(products[1] - SET_POINTS[1]));
    }
}
