package org.stagewise.control;

import org.stagewise.control.internal.control.ControllerDesign.Tracked;
import org.stagewise.control.internal.control.Horizon;

/**
 * Changes a {@link PredictiveController} in its loop, {@linkplain PredictiveController#atStep at one step} of the
 * horizon or {@linkplain PredictiveController#atEveryStep at all}. A change holds until it is changed again, and does
 * not move on as time passes. Each method copies its arguments and allocates nothing, and one that refuses them changes
 * nothing.
 *
 * <p>Step j has the state and the outputs j steps from now, and the input and the dynamics that lead on from there. So
 * a cost or limit on states or outputs has no effect at step 0, and anything about inputs or dynamics has none at step
 * N.
 *
 * <p>The penalties of soft limits stay as they were built. A weight or limit on rates, or a limit on outputs or mixed
 * rows, can change only if the builder was given one, and otherwise throws an {@link IllegalStateException}. A weight
 * of zero or {@code Bounds.none()} will do.
 */
public final class StepEditor {
    private final Horizon horizon;
    private final int step;

    StepEditor(Horizon horizon, int step) {
        this.horizon = horizon;
        this.step = step;
    }

    /**
     * Changes the whole model: its dynamics, outputs and operating point.
     *
     * @param model a model with the same sizes and the same states for its dead times
     * @return this editor
     */
    public StepEditor model(LinearModel model) {
        horizon.model().setPlant(step, model.plant());
        return this;
    }

    /**
     * Changes the dynamics to {@code x+ = A x + B u + offset}, as for a linearisation. Disturbances act as before.
     *
     * @param a the rows of the discrete-time A
     * @param b the rows of the discrete-time B
     * @param offset one entry for each state
     * @return this editor
     */
    public StepEditor dynamics(double[][] a, double[][] b, double[] offset) {
        horizon.model().setDynamics(step, a, b, offset);
        return this;
    }

    /**
     * Changes the outputs to {@code y = C x + offset}.
     *
     * @param c the rows of C
     * @param offset one entry for each output
     * @return this editor
     */
    public StepEditor outputs(double[][] c, double[] offset) {
        horizon.model().setOutputs(step, c, offset);
        return this;
    }

    /**
     * Sets the measured disturbances. At first they are at the operating point.
     *
     * @param values their values over the step
     * @return this editor
     */
    public StepEditor measuredDisturbance(double... values) {
        horizon.model().measuredDisturbance().accept("measuredDisturbance", step, values);
        return this;
    }

    /**
     * Changes the weight on the states, in a controller whose reference is for them.
     *
     * @param weights one number for the whole diagonal, the diagonal, or all of Q row after row
     * @return this editor
     */
    public StepEditor stateCost(double... weights) {
        horizon.costs().setTrackingWeight(step, Tracked.STATES, weights);
        return this;
    }

    /**
     * Changes the weight on the outputs, in a controller whose reference is for them.
     *
     * @param weights one number for the whole diagonal, the diagonal, or all of Q row after row
     * @return this editor
     */
    public StepEditor outputCost(double... weights) {
        horizon.costs().setTrackingWeight(step, Tracked.OUTPUTS, weights);
        return this;
    }

    /**
     * Changes the weight on the inputs.
     *
     * @param weights one number for the whole diagonal, the diagonal, or all of R row after row
     * @return this editor
     */
    public StepEditor inputCost(double... weights) {
        horizon.costs().setInputWeight(step, weights);
        return this;
    }

    /**
     * Changes the weight on the inputs' change from the step before.
     *
     * @param weights one number for the whole diagonal, the diagonal, or all of W row after row
     * @return this editor
     */
    public StepEditor inputRateCost(double... weights) {
        horizon.costs().setRateWeight(step, weights);
        return this;
    }

    /**
     * Changes the linear cost of the states.
     *
     * @param prices what one unit of each state costs at the step
     * @return this editor
     */
    public StepEditor statePrices(double... prices) {
        horizon.costs().statePrices().accept("statePrices", step, prices);
        return this;
    }

    /**
     * Changes the linear cost of the inputs.
     *
     * @param prices what one unit of each input costs over the step
     * @return this editor
     */
    public StepEditor inputPrices(double... prices) {
        horizon.costs().inputPrices().accept("inputPrices", step, prices);
        return this;
    }

    /**
     * Changes the limits on the states.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     * @return this editor
     */
    public StepEditor stateBounds(double[] lower, double[] upper) {
        horizon.limits().states().set(step, lower, upper);
        return this;
    }

    /**
     * Changes the limits on the outputs.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     * @return this editor
     */
    public StepEditor outputBounds(double[] lower, double[] upper) {
        horizon.limits().outputs().set(step, lower, upper);
        return this;
    }

    /**
     * Changes the limits on the inputs.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     * @return this editor
     */
    public StepEditor inputBounds(double[] lower, double[] upper) {
        horizon.limits().inputs().set(step, lower, upper);
        return this;
    }

    /**
     * Changes the limits on the inputs' change from the step before.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     * @return this editor
     */
    public StepEditor inputRateBounds(double[] lower, double[] upper) {
        horizon.limits().rates().set(step, lower, upper);
        return this;
    }

    /**
     * Changes the limits on the rows that mix states and inputs.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     * @return this editor
     */
    public StepEditor mixedBounds(double[] lower, double[] upper) {
        horizon.limits().mixed().set(step, lower, upper);
        return this;
    }

    /**
     * Changes the rows that mix states and inputs.
     *
     * @param onStates for each row, an entry for each state
     * @param onInputs for each row, an entry for each input
     * @return this editor
     */
    public StepEditor mixedRows(double[][] onStates, double[][] onInputs) {
        horizon.limits().mixed().setRows(step, onStates, onInputs);
        return this;
    }
}
