package org.stagewise.control;

import org.hipparchus.linear.RealMatrix;

/** The reference and the known disturbance, and the inputs and final state that they call for. */
final class Targets {
    private final int horizon;
    private final double[][] a;
    private final double[][] stateShiftGain;
    private final double[][] inputGain;
    private final Preview reference;
    private final Preview disturbance;
    private final double[] mismatch;
    private final double[] movingShift;
    private final double[] restingShift;

    Targets(ControllerDesign design) {
        int states = design.states();
        RealMatrix inverse = PlantInverse.of(design.a(), design.b(), design.stateCost(), design.inputCost());
        horizon = design.horizon();
        a = design.a().getData();
        stateShiftGain = inverse.getSubMatrix(0, states - 1, 0, states - 1).getData();
        inputGain = inverse.getSubMatrix(states, states + design.inputs() - 1, 0, states - 1)
                .getData();
        reference = new Preview("reference", horizon + 1, states);
        disturbance = new Preview("disturbance", horizon, states);
        mismatch = new double[states];
        movingShift = new double[states];
        restingShift = new double[states];
    }

    Preview reference() {
        return reference;
    }

    Preview disturbance() {
        return disturbance;
    }

    /** The input that takes the reference of a step to that of the next. */
    void input(int step, double[] into) {
        Dense.multiply(into, inputGain, mismatch(step, step + 1, step));
    }

    /**
     * The last reference, with its unweighted states filled in, because the terminal cost does weigh them. The
     * reference may come to rest there or keep moving, so only the shift on which both cases agree is made. A jump at
     * the horizon's end is then not mistaken for a steep ramp, and a trajectory of the model is left as it is.
     */
    void finalState(double[] into) {
        Dense.multiply(movingShift, stateShiftGain, mismatch(horizon - 1, horizon, horizon - 1));
        Dense.multiply(restingShift, stateShiftGain, mismatch(horizon, horizon, horizon - 1));
        double[] last = reference.at(horizon);
        for (int i = 0; i < last.length; i++) {
            into[i] = last[i] + nearestToZeroBetween(movingShift[i], restingShift[i]);
        }
    }

    /** e = r+ - A r - d. */
    private double[] mismatch(int from, int to, int step) {
        for (int i = 0; i < mismatch.length; i++) {
            mismatch[i] = reference.at(to)[i]
                    - Dense.dot(a[i], reference.at(from))
                    - disturbance.at(step)[i];
        }
        return mismatch;
    }

    private static double nearestToZeroBetween(double x, double y) {
        return Math.max(Math.min(x, y), Math.min(0, Math.max(x, y)));
    }
}
