package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Vectors;

/**
 * The proximal term rho/2 |z - z_k|^2, which makes the stage Hessians definite. Its centre z_k is always the iterate,
 * so it adds to the weights of the Newton system and never to the gradient.
 */
final class Proximal {
    private static final double SMALLEST = 1e-30;

    private final Scaling scaling;
    private final Vectors vectors;
    private final double[] weights;
    private final double[] zeros;
    private final int variableEnd;
    private double rho;
    private boolean allZero = true;

    /** What every variable gets after a breakdown. */
    private double floor;

    Proximal(Program program, Scaling scaling) {
        this.scaling = scaling;
        vectors = program.vectors();
        weights = program.layout().newRows();
        zeros = program.scratch().zeros();
        variableEnd = program.layout().variableEnd();
    }

    /** What every row's weight starts from. */
    double[] weights() {
        return weights;
    }

    /** Goes back to the usual term, and forgets earlier breakdowns. */
    void reset() {
        floor = 0;
        follow(Scaling.LEAST_CURVATURE);
    }

    /** After a breakdown: a larger term, on every variable. False if it is already too large to be of use. */
    boolean strengthen() {
        floor = Penalties.GROWTH * Math.max(floor, Math.max(rho, 1e-14));
        follow(rho);
        return floor < 1;
    }

    /** When the term itself may hold the steps back, as on a long and almost flat slope. False if it cannot. */
    boolean weaken() {
        boolean mayHoldBack = rho > SMALLEST && scaling.hasFlatDirections();
        follow(rho * rho);
        return mayHoldBack;
    }

    /** Makes the term this small, but no larger than usual. */
    void follow(double value) {
        rho = Math.max(SMALLEST, Math.min(Scaling.LEAST_CURVATURE, value));
        if (scaling.hasFlatDirections() || !allZero) {
            vectors.addScaled(zeros, rho, scaling.proximal(), weights);
        }
        allZero = !scaling.hasFlatDirections() && floor == 0;
        for (int i = 0; floor > 0 && i < variableEnd; i++) {
            weights[i] += floor * scaling.curvature(i);
        }
    }
}
