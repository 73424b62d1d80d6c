package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.control.Plants.FREE;
import static org.stagewise.control.Plants.assertRefused;
import static org.stagewise.control.Plants.column;
import static org.stagewise.control.Plants.vector;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearModelTest {
    private static final double[][] ONE = {{1}};

    @Test
    void samplesASingularModel() {
        LinearModel model = LinearModel.continuous(new double[][] {{0, 1}, {0, 0}}, new double[][] {{0}, {1}}, 3);

        assertEveryDigit(model.stateMatrix(), new double[][] {{1, 3}, {0, 1}});
        assertEveryDigit(model.inputMatrix(), new double[][] {{4.5}, {3}});
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 30, 1e4, 1e9, 1e15})
    void keepsTheSlowModeOfAStiffModel(double fast) {
        LinearModel model =
                LinearModel.continuous(new double[][] {{-1, 1}, {0, -fast}}, new double[][] {{0}, {fast}}, 1);

        double coupling = (Math.exp(-1) - Math.exp(-fast)) / (fast - 1);
        assertEveryDigit(model.stateMatrix(), new double[][] {{Math.exp(-1), coupling}, {0, Math.exp(-fast)}});
        assertEveryDigit(model.inputMatrix(), new double[][] {{-Math.expm1(-1) - coupling}, {-Math.expm1(-fast)}});
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e6, 1e40})
    void doesNotDependOnUnits(double unit) {
        double dt = 7;
        LinearModel model =
                LinearModel.continuous(new double[][] {{0, unit}, {-1 / unit, 0}}, new double[][] {{0}, {1e9}}, dt);

        double cos = Math.cos(dt);
        double sin = Math.sin(dt);
        assertEveryDigit(model.stateMatrix(), new double[][] {{cos, unit * sin}, {-sin / unit, cos}});
        assertEveryDigit(model.inputMatrix(), new double[][] {{1e9 * unit * (1 - cos)}, {1e9 * sin}});
    }

    @Test
    void mayHaveNoInput() {
        LinearModel model = LinearModel.continuous(ONE, new double[0][], 1);

        assertThat(model.inputCount()).isZero();
        assertEveryDigit(model.stateMatrix(), new double[][] {{Math.E}});
    }

    @Test
    void sharesNoArrayWithItsUser() {
        double[][] a = {{2}};
        LinearModel model = LinearModel.discrete(a, ONE);
        a[0][0] = 3;
        model.stateMatrix()[0][0] = 4;

        assertThat(model.stateMatrix()[0]).containsExactly(2);
    }

    @Test
    void refusesBadInputByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearModel.discrete(new double[][] {{1, 2}}, ONE))
                .withMessage("A: expected 1 entries in row [0], found 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearModel.discrete(ONE, new double[][] {{Double.NaN}}))
                .withMessage("B: entry [0][0] is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearModel.continuous(ONE, ONE, 0))
                .withMessageStartingWith("dt: must be positive");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearModel.continuous(ONE, ONE, 1000))
                .withMessageContaining("overflows");
    }

    /** Some responses are absent, some are pure gains or integrators, and some share a lag. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void aTableHasTheStepResponsesOfItsEntries(int seed) {
        Random random = Plants.seeded(seed);
        int outputs = 1 + seed % 3;
        int inputs = 1 + seed / 3 % 3;
        double dt = random.nextDouble(0.3, 2);
        double[][] gains = Plants.gaussian(random, outputs, inputs).getData();
        double[][] lags = new double[outputs][inputs];
        double[][] deadTimes = new double[outputs][inputs];
        for (int i = 0; i < outputs; i++) {
            for (int k = 0; k < inputs; k++) {
                gains[i][k] *= i + k > 0 && random.nextInt(5) == 0 ? 0 : 1;
                lags[i][k] = vector(0, FREE, 4, random.nextDouble(0.1, 20))[random.nextInt(4)];
                deadTimes[i][k] = random.nextDouble(5);
            }
        }
        double[] later = random.doubles(inputs, 0, seed % 2 + 1e-3).toArray();
        LinearModel model = LinearModel.firstOrder(gains, lags, deadTimes, dt).withDeadTimes(later);
        double[] u = Plants.gaussian(random, inputs);
        double[] x = model.operatingState();
        for (int step = 1; step <= 30; step++) {
            x = model.nextState(x, u);
            double[] expected = new double[outputs];
            for (int i = 0; i < outputs; i++) {
                for (int k = 0; k < inputs; k++) {
                    expected[i] +=
                            u[k] * gains[i][k] * unitResponse(lags[i][k], step * dt - deadTimes[i][k] - later[k]);
                }
            }
            assertThat(model.output(x)).containsExactly(expected, within(1e-11));
        }
    }

    private static double unitResponse(double lag, double time) {
        if (time <= 0) {
            return 0;
        }
        return lag == FREE ? time : -Math.expm1(-time / lag);
    }

    /** The same plant is run in tenths of a step, where each dead time is whole and a list can hold the inputs back. */
    @ParameterizedTest
    @MethodSource("org.stagewise.control.Plants#seeds")
    void aDeadTimeThatEndsWithinAStepIsExact(int seed) {
        Random random = Plants.seeded(seed);
        double[][] a = Plants.gaussian(random, 3, 3).getData();
        double[][] b = Plants.gaussian(random, 3, 2).getData();
        int[] tenths = random.ints(2, 0, 35).toArray();
        LinearModel model = LinearModel.continuous(a, b, 0.1).withDeadTimes(0.01 * tenths[0], 0.01 * tenths[1]);
        LinearModel fine = LinearModel.continuous(a, b, 0.01);
        assertThat(model.stateCount()).isEqualTo(3 + (tenths[0] + 9) / 10 + (tenths[1] + 9) / 10);

        double[][] inputs = Plants.gaussian(random, 12, 2).getData();
        double[] x = model.operatingState();
        double[] expected = new double[3];
        for (int step = 0; step < inputs.length; step++) {
            x = model.nextState(x, inputs[step]);
            for (int tick = 10 * step; tick < 10 * step + 10; tick++) {
                double[] arriving = new double[2];
                for (int k = 0; k < 2; k++) {
                    arriving[k] = tick < tenths[k] ? 0 : inputs[(tick - tenths[k]) / 10][k];
                }
                expected = Plants.next(fine, expected, arriving);
            }
            assertThat(model.output(x)).containsExactly(expected, within(1e-12));
        }
    }

    @Test
    void restsAtItsOperatingPointAndCountsDeviationsFromThere() {
        LinearModel model = LinearModel.discrete(column(0.5), new double[][] {{3, 1}})
                .withDeadTimes(0, 1)
                .withMeasuredDisturbances(0)
                .withOperatingPoint(vector(20, 10), vector(70));
        double[] x = model.operatingState();
        assertThat(x).containsExactly(70, 10);
        assertThat(model.inputCount()).isOne();
        assertThat(model.nextState(x, vector(10), 20)).containsExactly(70, 10);
        assertThat(model.nextState(x, vector(12), 21)).containsExactly(73, 12);
        assertThat(model.nextState(vector(73, 12), vector(10), 20)).containsExactly(73.5, 10);
    }

    @Test
    void refusesABadDescriptionByName() {
        LinearModel model = LinearModel.discrete(ONE, ONE);
        assertRefused(() -> model.withDeadTimes(1.5), "deadTimes: that of input [0] is 1.5 steps, but a discrete");
        assertRefused(() -> model.withDeadTimes(-1), "deadTimes: entry [0] is negative");
        assertRefused(() -> model.withDeadTimes(1e9), "at most 1000");
        assertRefused(() -> model.withMeasuredDisturbances(1), "measuredDisturbances: expected rising indices");
        assertRefused(() -> model.withOutputs(new double[][] {{1, 2}}), "C: expected 1 entries in row [0]");
        assertRefused(() -> model.withOperatingPoint(vector(1), vector()), "operating outputs: expected 1 entries");
        assertRefused(() -> model.withInputNames("a", "b"), "inputNames: expected 1 names, found 2");
        assertRefused(() -> LinearModel.firstOrder(ONE, column(-1), ONE, 1), "lags: entry [0][0] must be zero or more");
        assertRefused(() -> LinearModel.firstOrder(ONE, ONE, column(1, 1), 1), "deadTimes: expected 1 rows");
        assertRefused(() -> LinearModel.firstOrder(column(0), ONE, ONE, 1), "gains: all are zero");
    }

    private static void assertEveryDigit(double[][] actual, double[][] expected) {
        assertThat(actual).hasDimensions(expected.length, expected[0].length);
        for (int i = 0; i < expected.length; i++) {
            for (int k = 0; k < expected[i].length; k++) {
                assertThat(actual[i][k]).isCloseTo(expected[i][k], within(2e-14 * Math.abs(expected[i][k])));
            }
        }
    }
}
