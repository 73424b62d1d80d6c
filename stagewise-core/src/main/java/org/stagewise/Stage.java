package org.stagewise;

import java.util.Arrays;
import org.stagewise.internal.model.StageData;

/**
 * One stage of a {@link Problem}, with every field at its full size. Immutable: arrays are returned as copies. The
 * terminal stage has no input and no next state.
 */
public final class Stage {
    private final StageData data;
    private final Bounds stateBounds;
    private final Bounds inputBounds;
    private final Bounds constraintBounds;

    Stage(StageData data, Bounds stateBounds, Bounds inputBounds, Bounds constraintBounds) {
        this.data = data;
        this.stateBounds = stateBounds;
        this.inputBounds = inputBounds;
        this.constraintBounds = constraintBounds;
    }

    /** {@return the number of states} */
    public int stateCount() {
        return data.states();
    }

    /** {@return the number of inputs} */
    public int inputCount() {
        return data.inputs();
    }

    /** {@return the number of constraint rows} */
    public int constraintCount() {
        return data.rows();
    }

    /** {@return the number of states of the next stage} */
    public int nextStateCount() {
        return data.nextStates();
    }

    /** {@return A in {@code x+ = A x + B u + c}} */
    public double[][] stateMatrix() {
        return rows(data.a(), data.nextStates(), data.states());
    }

    /** {@return B in {@code x+ = A x + B u + c}} */
    public double[][] inputMatrix() {
        return rows(data.b(), data.nextStates(), data.inputs());
    }

    /** {@return Q in the cost {@code 1/2 x'Qx}} */
    public double[][] stateCost() {
        return rows(data.stateCost(), data.states(), data.states());
    }

    /** {@return R in the cost {@code 1/2 u'Ru}} */
    public double[][] inputCost() {
        return rows(data.inputCost(), data.inputs(), data.inputs());
    }

    /** {@return S in the cost {@code u'Sx}} */
    public double[][] crossCost() {
        return rows(data.crossCost(), data.inputs(), data.states());
    }

    /** {@return C in the rows {@code C x + D u}} */
    public double[][] constraintStateMatrix() {
        return rows(data.c(), data.rows(), data.states());
    }

    /** {@return D in the rows {@code C x + D u}} */
    public double[][] constraintInputMatrix() {
        return rows(data.d(), data.rows(), data.inputs());
    }

    /** {@return c in {@code x+ = A x + B u + c}} */
    public double[] dynamicsOffset() {
        return data.offset().clone();
    }

    /** {@return q in the cost {@code q'x}} */
    public double[] linearStateCost() {
        return data.linearStateCost().clone();
    }

    /** {@return r in the cost {@code r'u}} */
    public double[] linearInputCost() {
        return data.linearInputCost().clone();
    }

    /** {@return the limits of the states, which do not apply to a given initial state} */
    public Bounds stateBounds() {
        return stateBounds;
    }

    /** {@return the limits of the inputs} */
    public Bounds inputBounds() {
        return inputBounds;
    }

    /** {@return the limits of the constraint rows} */
    public Bounds constraintBounds() {
        return constraintBounds;
    }

    StageData data() {
        return data;
    }

    private static double[][] rows(double[] flat, int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(flat, i * columns, (i + 1) * columns));
        return matrix;
    }
}
