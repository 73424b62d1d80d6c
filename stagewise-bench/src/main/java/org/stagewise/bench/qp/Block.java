package org.stagewise.bench.qp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** A copy of a stage. */
    public static Block of(Stage stage) {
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
                Limits.EMPTY,
                inputs,
                rowLimitsAt(x));
    }

    /** A hard row on the state alone is left to the checker: missed by round-off, it stalls interior-point methods. */
    private Limits rowLimitsAt(double[] x) {
        double[] values = Dense.plusProduct(new double[c.length], 1, c, x);
        return new Limits(IntStream.range(0, c.length)
                .mapToObj(i -> Dense.isZero(d[i]) && !rows.get(i).isSoft()
                        ? Limit.NONE
                        : rows.get(i).minus(values[i]))
                .toList());
    }

    /** Its limits that have a finite side: those of the inputs, of the states and of the rows, in this order. */
    public List<Limit> limited() {
        return Stream.of(inputs, states, rows)
                .flatMap(limits -> limits.entries().stream())
                .filter(Limit::exists)
                .toList();
    }

    /** The same stage with no state after it. */
    Block withoutDynamics() {
        double[][] none = new double[0][0];
        return new Block(none, none, new double[0], q, s, r, stateSlope, inputSlope, c, d, states, inputs, rows);
    }

    /**
     * The multiplier of the dynamics that lead to this stage, which makes the Lagrangian stationary in its state:
     * {@code A' lambda - Q x - S'u - stateSlope - C'y - (the multipliers of the state's bounds)}.
     */
    double[] costate(BlockAnswer part) {
        double[] sum =
                Dense.difference(Dense.plusProduct(new double[q.length], -1, q, part.state()), part.stateMultipliers());
        sum = Dense.plusTransposedProduct(Dense.difference(sum, stateSlope), -1, s, part.input());
        sum = Dense.plusTransposedProduct(sum, -1, c, part.rowMultipliers());
        return Dense.plusTransposedProduct(sum, 1, a, part.dynamics());
    }

    /** The next state. */
    public double[] next(double[] x, double[] u) {
        return Dense.plusProduct(Dense.plusProduct(offset, 1, a, x), 1, b, u);
    }
}
