package org.stagewise.io.internal.model;

/**
 * A stage for a reader to fill in, with flat row-major matrices that start as zeros.
 *
 * <pre>
 * cost      1/2 x'Qx + u'Sx + 1/2 u'Ru + q'x + r'u
 * dynamics  x+ = A x + B u + offset
 * rows      C x + D u
 * </pre>
 */
public final class StageDraft {
    public final StageSize size;
    public double[] a;
    public double[] b;
    public double[] offset;
    public double[] stateCost;
    public double[] crossCost;
    public double[] inputCost;
    public double[] linearStateCost;
    public double[] linearInputCost;
    public double[] c;
    public double[] d;
    public final BoundsDraft stateBounds;
    public final BoundsDraft inputBounds;
    public final BoundsDraft rowBounds;

    public StageDraft(StageSize size) {
        this.size = size;
        a = new double[size.nextStates() * size.states()];
        b = new double[size.nextStates() * size.inputs()];
        offset = new double[size.nextStates()];
        stateCost = new double[size.states() * size.states()];
        crossCost = new double[size.inputs() * size.states()];
        inputCost = new double[size.inputs() * size.inputs()];
        linearStateCost = new double[size.states()];
        linearInputCost = new double[size.inputs()];
        c = new double[size.rows() * size.states()];
        d = new double[size.rows() * size.inputs()];
        stateBounds = new BoundsDraft(size.states());
        inputBounds = new BoundsDraft(size.inputs());
        rowBounds = new BoundsDraft(size.rows());
    }

    /** Sets a row of [Q S'; S R] and its entry of (q, r). A state's row leaves S to the rows of the inputs. */
    public void setCost(int variable, double[] hessianRow, double linear) {
        int states = size.states();
        if (variable < states) {
            System.arraycopy(hessianRow, 0, stateCost, variable * states, states);
            linearStateCost[variable] = linear;
        } else {
            split(hessianRow, variable - states, crossCost, inputCost);
            linearInputCost[variable - states] = linear;
        }
    }

    /** Sets a row of [A B] and its constant. */
    public void setDynamics(int row, double[] coefficients, double constant) {
        split(coefficients, row, a, b);
        offset[row] = constant;
    }

    /** Sets a row of [C D]. */
    public void setRow(int row, double[] coefficients) {
        split(coefficients, row, c, d);
    }

    private void split(double[] coefficients, int row, double[] ofStates, double[] ofInputs) {
        System.arraycopy(coefficients, 0, ofStates, row * size.states(), size.states());
        System.arraycopy(coefficients, size.states(), ofInputs, row * size.inputs(), size.inputs());
    }
}
