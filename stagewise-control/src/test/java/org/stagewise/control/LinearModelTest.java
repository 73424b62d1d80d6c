package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    private static void assertEveryDigit(double[][] actual, double[][] expected) {
        assertThat(actual).hasDimensions(expected.length, expected[0].length);
        for (int i = 0; i < expected.length; i++) {
            for (int k = 0; k < expected[i].length; k++) {
                assertThat(actual[i][k]).isCloseTo(expected[i][k], within(2e-14 * Math.abs(expected[i][k])));
            }
        }
    }
}
