package org.stagewise.internal.algorithm;

import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Scaling;

/**
 * The proximal term rho/2 |z - z_k|^2, which makes the stage Hessians definite. Its centre z_k is always the iterate,
 * so it adds to the weights of the Newton system and never to the gradient.
 */
final class Proximal {
    /** For whole steps. At 1e-9, Psi needed so much refining that the walking robot's problems took 40% longer. */
    private static final double WHOLE = 1e-7;

    /** For interior steps, whose length along a flat slope it limits. */
    private static final double INTERIOR = 1e-9;

    /** For the later phases, in which a larger term keeps the steps from sliding far along a flat face. */
    private static final double CAUTIOUS = 1e-6;

    private static final double SMALLEST = 1e-15;
    private static final double LARGEST = 1e-1;
    private static final double FACTOR = 100;

    private final Scaling scaling;
    private final RowKernels vectors;
    private final double[] weights;
    private final int variableEnd;
    private double rho;
    private boolean brokeDown;

    Proximal(Layout layout, Scaling scaling, RowKernels vectors) {
        this.scaling = scaling;
        this.vectors = vectors;
        weights = layout.newRows();
        variableEnd = layout.variableStart(layout.batchCount());
    }

    /** What every row's weight starts from. */
    double[] weights() {
        return weights;
    }

    /** Forgets earlier breakdowns. */
    void reset() {
        brokeDown = false;
    }

    void suit(Phase phase) {
        if (!brokeDown) {
            set(phase == Phase.WHOLE_STEPS ? WHOLE : phase.isInterior() ? INTERIOR : CAUTIOUS);
        }
    }

    /** After a breakdown: a larger term, on every variable. False if it is already as large as is of any use. */
    boolean strengthen() {
        brokeDown = true;
        set(FACTOR * rho);
        return rho <= LARGEST;
    }

    /** When the term itself holds the steps back, as on a long and almost flat slope. */
    void weaken() {
        if (!brokeDown) {
            set(Math.max(SMALLEST, rho / FACTOR));
        }
    }

    private void set(double value) {
        rho = value;
        vectors.addScaled(scaling.padding(), rho, scaling.proximal(), weights);
        for (int i = 0; brokeDown && i < variableEnd; i++) {
            weights[i] = scaling.padding()[i] + rho * scaling.curvature()[i];
        }
    }
}
