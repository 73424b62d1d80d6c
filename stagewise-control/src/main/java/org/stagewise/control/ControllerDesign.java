package org.stagewise.control;

import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.stagewise.Settings;

/** What a controller's builder was told, checked. Without a terminal cost the Riccati equation gives one. */
record ControllerDesign(
        RealMatrix a,
        RealMatrix b,
        int horizon,
        int controlHorizon,
        RealMatrix stateCost,
        RealMatrix inputCost,
        RealMatrix inputRateCost,
        @Nullable RealMatrix terminalCost,
        Limits stateLimits,
        Limits inputLimits,
        Limits inputRateLimits,
        @Nullable Outputs outputs,
        Settings settings) {

    /** Limits on C x. */
    record Outputs(RealMatrix c, Limits limits) {}

    int states() {
        return a.getRowDimension();
    }

    int inputs() {
        return b.getColumnDimension();
    }

    boolean needsPreviousInput() {
        return controlHorizon < horizon || inputRateLimits.limitsAnything() || inputRateCost.getNorm1() > 0;
    }

    /**
     * The same design for the state (x, previous input), with the input's change as its input. Rates and inputs then
     * have plain bounds and no cross terms, so diagonal weights still take the solver's diagonal path.
     */
    ControllerDesign inIncrements() {
        RealMatrix none = Matrices.zero(inputs(), inputs());
        RealMatrix change = Matrices.stacked(b, Matrices.identity(inputs()));
        return new ControllerDesign(
                Matrices.beside(Matrices.stacked(a, Matrices.zero(inputs(), states())), change),
                change,
                horizon,
                controlHorizon,
                Matrices.blockDiagonal(stateCost, inputCost),
                inputRateCost,
                none,
                terminalCost == null ? null : Matrices.blockDiagonal(terminalCost, inputCost),
                stateLimits.followedBy(inputLimits),
                inputRateLimits,
                Limits.none(inputs()),
                outputs == null
                        ? null
                        : new Outputs(
                                Matrices.beside(
                                        outputs.c(),
                                        Matrices.zero(outputs.limits().size(), inputs())),
                                outputs.limits()),
                settings);
    }
}
