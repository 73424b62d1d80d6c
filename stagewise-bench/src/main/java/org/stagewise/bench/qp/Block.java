package org.stagewise.bench.qp;

import java.util.Arrays;
import org.stagewise.Stage;

/**
 * One stage as plain arrays: the cost {@code 1/2 x'Qx + u'Sx + 1/2 u'Ru + stateSlope'x + inputSlope'u}, the next state
 * {@code A x + B u + offset}, and the rows {@code C x + D u}.
 */
public record Block(
        double[][] a,
        double[][] b,
        double[] offset,
        double[][] q,
        double[][] s,
        double[][] r,
        double[] stateSlope,
        double[] inputSlope,
        double[][] c,
        double[][] d,
        Limits states,
        Limits inputs,
        Limits rows) {

    static Block of(Stage stage) {
        return new Block(
                stage.stateMatrix(),
                stage.inputMatrix(),
                stage.dynamicsOffset(),
                stage.stateCost(),
                stage.crossCost(),
                stage.inputCost(),
                stage.linearStateCost(),
                stage.linearInputCost(),
                stage.constraintStateMatrix(),
                stage.constraintInputMatrix(),
                Limits.of(stage.stateBounds(), stage.stateCount()),
                Limits.of(stage.inputBounds(), stage.inputCount()),
                Limits.of(stage.constraintBounds(), stage.constraintCount()));
    }

    /** The same stage in its inputs alone, with this state put in. */
    Block atState(double[] x) {
        return new Block(
                new double[a.length][0],
                b,
                Dense.plusProduct(offset, 1, a, x),
                new double[0][0],
                new double[s.length][0],
                r,
                new double[0],
                Dense.plusProduct(inputSlope, 1, s, x),
                new double[c.length][0],
                d,
                new Limits(new double[0], new double[0]),
                inputs,
                rowLimitsAt(x));
    }

    /** A row on the state alone is left to the checker: missed by round-off, it stalls interior-point methods. */
    private Limits rowLimitsAt(double[] x) {
        double[] lower = Dense.plusProduct(rows.lower(), -1, c, x);
        double[] upper = Dense.plusProduct(rows.upper(), -1, c, x);
        for (int i = 0; i < d.length; i++) {
            if (Arrays.stream(d[i]).allMatch(entry -> entry == 0)) {
                lower[i] = Double.NEGATIVE_INFINITY;
                upper[i] = Double.POSITIVE_INFINITY;
            }
        }
        return new Limits(lower, upper);
    }

    /** The same stage with no state after it. */
    Block withoutDynamics() {
        double[][] none = new double[0][0];
        return new Block(none, none, new double[0], q, s, r, stateSlope, inputSlope, c, d, states, inputs, rows);
    }

    double[] next(double[] x, double[] u) {
        return Dense.plusProduct(Dense.plusProduct(offset, 1, a, x), 1, b, u);
    }
}
