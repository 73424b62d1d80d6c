package org.stagewise.control;

import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.control.ControllerDesign.Tracked;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.models.ModelDescription;
import org.stagewise.control.internal.models.Plant;

/**
 * The discrete-time model {@code x+ = A x + B u + E v}, {@code y = C x}, about an operating point. The inputs u are the
 * controller's to choose, and the disturbances v are measured. Unless said otherwise there is no v, the outputs y are
 * the states, and the operating point is zero. Immutable.
 *
 * <p>The {@code with} methods count states and inputs as the model was first given: with the measured disturbances
 * among the inputs, and without the states that dead times add. A wrong shape or a number that is not finite is refused
 * with an {@link IllegalArgumentException}.
 */
public final class LinearModel {
    private final ModelDescription description;
    private final Plant plant;

    private LinearModel(ModelDescription description) {
        this.description = description;
        plant = description.plant();
    }

    /**
     * {@return the model {@code x+ = A x + B u}}
     *
     * @param a the rows of the square matrix A
     * @param b the rows of B, one for each state; an empty array if there is no input
     * @throws IllegalArgumentException for a wrong shape or a number that is not finite
     */
    public static LinearModel discrete(double[][] a, double[][] b) {
        return new LinearModel(ModelDescription.discrete(a, b));
    }

    /**
     * {@return the model {@code dx/dt = A x + B u}, sampled exactly with the input held over each step} A may be
     * singular, stiff or badly scaled.
     *
     * @param a the rows of the square matrix A
     * @param b the rows of B, one for each state; an empty array if there is no input
     * @param dt the length of a step, in the model's unit of time
     * @throws IllegalArgumentException for a wrong shape, a number that is not finite, a step that is not positive, or
     *     a model that overflows within one step
     */
    public static LinearModel continuous(double[][] a, double[][] b, double dt) {
        return new LinearModel(ModelDescription.continuous(a, b, dt));
    }

    /**
     * {@return the model in which each output responds to each input as {@code gain exp(-deadTime s) / (lag s + 1)},
     * sampled exactly} Each table has a row for each output and a column for each input.
     *
     * @param gains the steady change of the output for a unit of the input; zero where there is no response
     * @param lags the time constants. Zero is a pure gain. Infinity is an integrator, whose gain is its slope.
     * @param deadTimes the dead times, which need not be whole steps
     * @param dt the length of a step, in the unit of the lags and dead times
     */
    public static LinearModel firstOrder(double[][] gains, double[][] lags, double[][] deadTimes, double dt) {
        return new LinearModel(ModelDescription.table(gains, lags, deadTimes, dt));
    }

    /**
     * {@return this model with the outputs {@code y = C x}}
     *
     * @param c the rows of C, one for each output
     * @throws IllegalStateException if the outputs have names or an operating point already
     */
    public LinearModel withOutputs(double[][] c) {
        return new LinearModel(description.withOutputs(c));
    }

    /**
     * {@return this model with inputs that act late} The inputs on their way become further states, after the model's
     * own, and are not among the outputs. The dead times of a {@linkplain #firstOrder table} are added to these.
     *
     * @param deadTimes one for each input: any time for a continuous model, and whole steps for a discrete one
     */
    public LinearModel withDeadTimes(double... deadTimes) {
        return new LinearModel(description.withDeadTimes(deadTimes));
    }

    /**
     * {@return this model with some of its inputs as measured disturbances} The others keep their order.
     *
     * @param inputs the columns of B, or of the table, that the controller cannot choose, in rising order
     */
    public LinearModel withMeasuredDisturbances(int... inputs) {
        return new LinearModel(description.withMeasuredDisturbances(inputs));
    }

    /**
     * {@return this model as one of the deviations from a steady state} Inputs, outputs, references and limits are then
     * the plant's real values. So are the states if they are the outputs, or after {@link #withOperatingState}.
     *
     * @param inputs the inputs in that steady state, the measured disturbances among them
     * @param outputs the outputs in that steady state
     */
    public LinearModel withOperatingPoint(double[] inputs, double[] outputs) {
        return new LinearModel(description.withOperatingPoint(inputs, outputs));
    }

    /**
     * {@return this model with its states as real values, and not as deviations from the operating point}
     *
     * @param state the state at the operating point
     */
    public LinearModel withOperatingState(double... state) {
        return new LinearModel(description.withOperatingState(state));
    }

    /**
     * {@return this model with names for explanations}
     *
     * @param names one for each state
     */
    public LinearModel withStateNames(String... names) {
        return new LinearModel(description.withStateNames(names));
    }

    /**
     * {@return this model with names for explanations}
     *
     * @param names one for each input, the measured disturbances among them
     */
    public LinearModel withInputNames(String... names) {
        return new LinearModel(description.withInputNames(names));
    }

    /**
     * {@return this model with names for explanations}
     *
     * @param names one for each output
     */
    public LinearModel withOutputNames(String... names) {
        return new LinearModel(description.withOutputNames(names));
    }

    /** {@return the number of states, with those that dead times add} */
    public int stateCount() {
        return plant.states();
    }

    /** {@return the number of inputs, without the measured disturbances} */
    public int inputCount() {
        return plant.inputs();
    }

    /** {@return the number of outputs} */
    public int outputCount() {
        return plant.outputs();
    }

    /** {@return a copy of the rows of the discrete-time A} */
    public double[][] stateMatrix() {
        return Matrices.copy(plant.a());
    }

    /** {@return a copy of the rows of the discrete-time B, one for each state} */
    public double[][] inputMatrix() {
        return Matrices.copy(plant.b());
    }

    /** {@return a copy of the rows of C, one for each output} */
    public double[][] outputMatrix() {
        return Matrices.copy(plant.c());
    }

    /** {@return the whole state at the operating point, from which a simulation can start} */
    public double[] operatingState() {
        return plant.operatingPoint().state().clone();
    }

    /**
     * {@return the state one step later, in a new array}
     *
     * @param state the present state
     * @param input the input over the step
     * @param measuredDisturbance the measured disturbances over the step, if the model has any
     */
    public double[] nextState(double[] state, double[] input, double... measuredDisturbance) {
        Require.vector("state", state, plant.states());
        Require.vector("input", input, plant.inputs());
        Require.vector("measuredDisturbance", measuredDisturbance, plant.disturbances());
        double[] next = plant.offset().clone();
        for (int i = 0; i < next.length; i++) {
            next[i] += Dense.dot(plant.a()[i], state)
                    + Dense.dot(plant.b()[i], input)
                    + Dense.dot(plant.e()[i], measuredDisturbance);
        }
        return next;
    }

    /**
     * {@return the outputs of a state, in a new array}
     *
     * @param state the state
     */
    public double[] output(double[] state) {
        Require.vector("state", state, plant.states());
        double[] output = new double[plant.outputs()];
        Dense.multiply(output, plant.c(), state);
        Dense.addMultiple(output, 1, plant.outputOffset());
        return output;
    }

    Plant plant() {
        return plant;
    }

    /** What a reference is for, unless a weight says otherwise. */
    Tracked tracked() {
        return description.hasOwnOutputs() ? Tracked.OUTPUTS : Tracked.STATES;
    }
}
