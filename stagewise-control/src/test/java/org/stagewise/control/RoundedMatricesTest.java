package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.CART;
import static org.stagewise.control.Plants.assertRefused;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A singular weight or covariance that was typed in to six digits is slightly indefinite, and must be taken. */
class RoundedMatricesTest {
    @Test
    void takesTheNoiseOfARandomAcceleration() {
        double[] effect = {0.0165, 1};
        RealMatrix exact = Plants.matrix(Plants.column(effect));
        assertActAlike(
                CART,
                new double[][] {{1.4824e-6, 8.98425e-5}, {8.98425e-5, 0.005445}},
                exact.multiplyTransposed(exact).scalarMultiply(0.005445).getData());
    }

    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void takesAnySingularMatrixInAnyUnits(int seed) {
        Random random = Plants.seeded(seed);
        int size = 2 + seed % 5;
        RealMatrix units = MatrixUtils.createRealDiagonalMatrix(
                random.doubles(size, -4, 0).map(power -> Math.pow(10, power)).toArray());
        double[][] exact = units.multiply(Plants.semidefinite(random, size, 1 + random.nextInt(size - 1)))
                .multiply(units)
                .getData();
        double[][] rounded = Arrays.stream(exact)
                .map(row -> Arrays.stream(row)
                        .map(entry -> new BigDecimal(entry, new MathContext(6)).doubleValue())
                        .toArray())
                .toArray(double[][]::new);
        assertActAlike(Plants.stable(random, size, 1), rounded, exact);
    }

    @Test
    void refusesAMatrixThatIsWrongInItsFourthDigit() {
        double[][] wrong = {{1.4824e-6, 8.99e-5}, {8.99e-5, 0.005445}};
        assertRefused(() -> controller(CART, wrong), "stateCost: not positive semidefinite");
        assertRefused(() -> estimator(CART, wrong), "initialCovariance: not positive semidefinite");
    }

    private static void assertActAlike(LinearModel model, double[][] rounded, double[][] exact) {
        double[] x = Plants.gaussian(new Random(1), model.stateCount());
        try (PredictiveController typed = controller(model, rounded);
                PredictiveController computed = controller(model, exact)) {
            assertThat(typed.calculate(x)).containsExactly(computed.calculate(x), within(1e-4));
        }
        try (MovingHorizonEstimator typed = estimator(model, rounded);
                MovingHorizonEstimator computed = estimator(model, exact)) {
            assertThat(typed.update(new double[1], x)).containsExactly(computed.update(new double[1], x), within(1e-4));
        }
    }

    private static PredictiveController controller(LinearModel model, double[][] weight) {
        return PredictiveController.builder(model, 5)
                .stateCost(weight)
                .inputCost(1)
                .terminalCost(weight)
                .build();
    }

    private static MovingHorizonEstimator estimator(LinearModel model, double[][] covariance) {
        return MovingHorizonEstimator.builder(model, 5)
                .initialCovariance(covariance)
                .processCovariance(covariance)
                .measurementCovariance(1)
                .build();
    }
}
