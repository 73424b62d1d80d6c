package org.stagewise.io.internal.model;

import org.jspecify.annotations.Nullable;

/** The {@code xRef} and {@code uRef} of a stage; null where it has none. */
public record Reference(double @Nullable [] state, double @Nullable [] input) {
    public static final Reference NONE = new Reference(null, null);

    public boolean isPresent() {
        return state != null || input != null;
    }

    /**
     * Changes a stage's cost from {@code f(z) = 1/2 z'Hz + g'z} to {@code f(z - ref)}, which has the linear term
     * {@code g - H ref}.
     *
     * @return the constant {@code 1/2 ref'H ref - g'ref} that the stage cannot hold
     */
    public double foldInto(StageDraft stage) {
        int states = stage.size.states();
        int inputs = stage.size.inputs();
        double[] x = state == null ? new double[states] : state;
        double[] u = input == null ? new double[inputs] : input;
        stage.linearStateCost = stage.linearStateCost.clone();
        stage.linearInputCost = stage.linearInputCost.clone();
        double[] qx = Matrices.times(stage.stateCost, states, x);
        double[] su = Matrices.transposedTimes(stage.crossCost, states, u);
        double[] ru = Matrices.times(stage.inputCost, inputs, u);
        double[] sx = Matrices.times(stage.crossCost, inputs, x);
        return fold(stage.linearStateCost, x, qx, su) + fold(stage.linearInputCost, u, ru, sx);
    }

    /** One block of the fold, where the block's part of {@code H ref} is {@code own + cross}. */
    private static double fold(double[] linear, double[] reference, double[] own, double[] cross) {
        double constant = 0;
        for (int i = 0; i < linear.length; i++) {
            double slope = own[i] + cross[i];
            constant += (slope / 2 - linear[i]) * reference[i];
            linear[i] -= slope;
        }
        return constant;
    }
}
