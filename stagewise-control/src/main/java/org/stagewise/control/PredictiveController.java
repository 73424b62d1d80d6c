package org.stagewise.control;

import static org.stagewise.control.internal.control.Preview.EVERY_STEP;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stagewise.Bounds;
import org.stagewise.Settings;
import org.stagewise.Status;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.control.ControlLoop;
import org.stagewise.control.internal.control.ControllerDesign;
import org.stagewise.control.internal.control.CostsDraft;
import org.stagewise.control.internal.control.Horizon;
import org.stagewise.control.internal.control.LimitsDraft;
import org.stagewise.control.internal.control.Moves;
import org.stagewise.control.internal.estimation.OffsetFreeDesign;

/**
 * A linear model predictive controller. At each step it plans N steps ahead and returns the first input of
 *
 * <pre>
 * minimise    1/2 sum_j [ |y_j - r_j|^2_Q + |u_j - v_j|^2_R + |u_j - u_{j-1}|^2_W ] + prices + terminal cost
 * subject to  the model with its disturbances,   limits on states, outputs, inputs and their rates
 * </pre>
 *
 * <p>The reference r is for the outputs y if the builder was given an {@code outputCost}, and for the states with a
 * {@code stateCost}. The controller works out v, the input that keeps the model on the reference within the limits. A
 * reference that they forbid leads to the nearest steady state that they allow. With an {@link Estimation} the
 * controller takes measured outputs in place of the state, and leaves no offset even if the model is wrong.
 *
 * <p>Use it from one thread at a time. Once it is warm, a step allocates nothing. An argument with a wrong length or a
 * number that is not finite is refused with an {@link IllegalArgumentException}, and the controller stays as it was.
 */
public final class PredictiveController implements AutoCloseable {
    private final ControlLoop loop;
    private final Horizon horizon;
    private final Fallback fallback;
    private final StepEditor everyStep;
    private final StepEditor[] steps;
    private boolean warmedUp;

    private PredictiveController(ControllerDesign design) {
        loop = new ControlLoop(design);
        fallback = design.fallback();
        horizon = loop.horizon();
        everyStep = new StepEditor(horizon, EVERY_STEP);
        steps = new StepEditor[horizon.length() + 1];
        Arrays.setAll(steps, step -> new StepEditor(horizon, step));
    }

    /**
     * {@return a builder for a controller}
     *
     * @param model the plant, with at least one input
     * @param horizon the number N of steps to plan ahead, from 1 to 100,000
     */
    public static Builder builder(LinearModel model, int horizon) {
        if (model.inputCount() == 0) {
            throw Require.refusal("model", "has no input to control it with");
        }
        return new Builder(model, Require.steps("horizon", horizon, Require.MAX_STEPS));
    }

    /**
     * Takes one step towards a constant reference.
     *
     * @param measured the present state, which may lie outside the limits. With an {@link Estimation}, the measured
     *     outputs, with NaN for each that is missing.
     * @param reference the outputs, or the state, to reach
     * @return the input to apply now, inside its hard limits; the next step overwrites this array
     * @throws NoAnswerException if the step is not solved and the fallback is {@link Fallback#THROW}
     */
    public double[] calculate(double[] measured, double[] reference) {
        loop.requireUsable(measured);
        horizon.costs().reference().accept("reference", EVERY_STEP, reference);
        return calculate(measured);
    }

    /**
     * Takes one step along a reference that is known ahead.
     *
     * @param measured as for {@link #calculate(double[], double[])}
     * @param reference row j is wanted j steps from now, so row 0 is the present. Rows 0 to N are read, and the last
     *     one is held if there are fewer.
     * @return the input to apply now, inside its hard limits; the next step overwrites this array
     * @throws NoAnswerException if the step is not solved and the fallback is {@link Fallback#THROW}
     */
    public double[] calculate(double[] measured, double[][] reference) {
        loop.requireUsable(measured);
        horizon.costs().reference().follow("reference", reference, horizon.length() + 1);
        return calculate(measured);
    }

    /**
     * Takes one step with the reference last given, which at first is the operating point.
     *
     * @param measured as for {@link #calculate(double[], double[])}
     * @return the input to apply now, inside its hard limits; the next step overwrites this array
     * @throws NoAnswerException if the step is not solved and the fallback is {@link Fallback#THROW}
     */
    public double[] calculate(double[] measured) {
        loop.requireUsable(measured);
        if (loop.replan(measured) != Status.SOLVED && fallback == Fallback.THROW) {
            throw new NoAnswerException(status(), explanation());
        }
        return loop.act();
    }

    /** {@return what changes the model, the weights, the prices and the limits for the whole horizon} */
    public StepEditor atEveryStep() {
        return everyStep;
    }

    /**
     * {@return what changes the model, the weights, the prices and the limits at one step of the horizon}
     *
     * @param step how far ahead of the next {@code calculate}, from 0 to N
     */
    public StepEditor atStep(int step) {
        return steps[Require.step(step, horizon.length())];
    }

    /**
     * Changes the {@code terminalCost} that the builder was given. The Riccati solution follows changes by itself.
     *
     * @param weights one number for the whole diagonal, the diagonal, or all of P row after row
     */
    public void setTerminalCost(double... weights) {
        horizon.costs().setTerminalWeight(weights);
    }

    /**
     * Changes the {@code terminalBounds} that the builder was given.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     */
    public void setTerminalBounds(double[] lower, double[] upper) {
        horizon.limits().terminal().set(EVERY_STEP, lower, upper);
    }

    /**
     * Sets a known, constant disturbance. It applies until it is set again.
     *
     * @param disturbance what each step adds to the next state
     */
    public void setDisturbance(double... disturbance) {
        horizon.model().knownDisturbance().accept("disturbance", EVERY_STEP, disturbance);
    }

    /**
     * Sets a disturbance that is known ahead. It does not move on by itself, so set it before each step.
     *
     * @param disturbance row j is what step j from now adds to the next state. Rows 0 to N-1 are read, and the last one
     *     is held if there are fewer.
     */
    public void setDisturbance(double[][] disturbance) {
        horizon.model().knownDisturbance().follow("disturbance", disturbance, horizon.length());
    }

    /**
     * Sets the input that rates and estimates count from, for taking over a running plant or after an override.
     * Otherwise it is the input last returned, and at first the operating point's, moved inside the hard limits.
     *
     * @param applied the input that the plant has now
     */
    public void setPreviousInput(double... applied) {
        loop.setPreviousInput(applied);
    }

    /**
     * {@return how the last step ended; anything but {@link Status#SOLVED} means that the fallback acted}
     *
     * @throws IllegalStateException before the first step
     */
    public Status status() {
        return loop.status();
    }

    /**
     * {@return the last step's outcome in plain sentences} They name the hard limits that conflict and the soft ones
     * that the plan passes, and say if the limits forbid the reference.
     *
     * @throws IllegalStateException before the first step
     */
    public String explanation() {
        return loop.explanation();
    }

    /**
     * Reads a state of the last solved plan. Beyond the end of an old plan, that is its last state.
     *
     * @param step how far ahead of the last {@code calculate}, from 0 to N
     * @param into receives the state
     * @throws IllegalStateException if no step has been solved
     */
    public void plannedState(int step, double[] into) {
        loop.plan().state(step, into);
    }

    /**
     * Reads an input of the last solved plan. Beyond the end of an old plan, that is its last input.
     *
     * @param step how far ahead of the last {@code calculate}, from 0 to N-1
     * @param into receives the input
     * @throws IllegalStateException if no step has been solved
     */
    public void plannedInput(int step, double[] into) {
        loop.plan().input(step, into);
    }

    /**
     * Reads the outputs of the last solved plan, with the estimated disturbances.
     *
     * @param step how far ahead of the last {@code calculate}, from 0 to N
     * @param into receives the outputs
     * @throws IllegalStateException if no step has been solved
     */
    public void plannedOutput(int step, double[] into) {
        loop.plan().output(step, into);
    }

    /**
     * Reads how far the last solved plan passes soft limits.
     *
     * @param kind which limits
     * @param step how far ahead of the last {@code calculate}, from 0 to N
     * @param into receives for each row the distance above its upper limit, minus that below its lower one, or zero
     * @throws IllegalStateException if no step has been solved
     */
    public void plannedExcess(LimitKind kind, int step, double[] into) {
        loop.plan().excess(kind, step, into);
    }

    /**
     * Reads the estimate of the state at the last step.
     *
     * @param into receives the state
     * @throws IllegalStateException without an {@link Estimation}, or before the first step
     */
    public void estimatedState(double[] into) {
        loop.estimator().readState(into);
    }

    /**
     * Reads the estimate of the unmeasured disturbances at the last step.
     *
     * @param into receives one entry for each disturbance; by default there are as many as outputs
     * @throws IllegalStateException without an {@link Estimation}, or before the first step
     */
    public void estimatedDisturbance(double[] into) {
        loop.estimator().readDisturbance(into);
    }

    /** Runs until the JVM has compiled the code of a step, which takes seconds. The controller stays as it was. */
    public void warmUp() {
        warmedUp = loop.warmUp();
    }

    /** {@return whether the last {@link #warmUp} finished} See {@link org.stagewise.Solver#isWarm}. */
    public boolean isWarm() {
        return warmedUp;
    }

    /** Forgets the plan, the previous input, the disturbances, the estimate and the warm start. Other changes stay. */
    public void reset() {
        loop.reset();
    }

    /** Ends the solver's threads. A later step throws an {@link IllegalStateException}. */
    @Override
    public void close() {
        loop.close();
    }

    /**
     * Collects a controller's weights and limits. It needs an {@code outputCost}, a {@code stateCost} or prices; other
     * weights are zero, and nothing is limited. Each method copies its arguments, and refuses a wrong shape, crossed
     * limits or a weight that is not symmetric positive semidefinite with an {@link IllegalArgumentException}.
     */
    public static final class Builder {
        private final LinearModel model;
        private final int horizon;
        private final CostsDraft costs;
        private final LimitsDraft limits;
        private Moves moves;
        private @Nullable Estimation estimation;
        private Fallback fallback = Fallback.THROW;
        private Settings settings = Settings.defaults();

        private Builder(LinearModel model, int horizon) {
            this.model = model;
            this.horizon = horizon;
            costs = new CostsDraft(model.plant(), model.tracked());
            limits = new LimitsDraft(model.plant());
            moves = Moves.first(horizon, horizon);
        }

        /**
         * Sets the weight on the outputs' distance from the reference, which is then a set point for each output.
         *
         * @param weights one number for the whole diagonal, the diagonal, or all of Q row after row
         * @return this builder
         */
        public Builder outputCost(double... weights) {
            costs.output(reader -> reader.read("outputCost", weights));
            return this;
        }

        /**
         * Sets the weight on the outputs' distance from the reference, which is then a set point for each output.
         *
         * @param matrix the rows of Q
         * @return this builder
         */
        public Builder outputCost(double[][] matrix) {
            costs.output(reader -> reader.read("outputCost", matrix));
            return this;
        }

        /**
         * Sets the weight on the states' distance from the reference.
         *
         * @param weights the diagonal of Q, or one number for all of it
         * @return this builder
         */
        public Builder stateCost(double... weights) {
            costs.state(reader -> reader.read("stateCost", weights));
            return this;
        }

        /**
         * Sets the weight on the states' distance from the reference.
         *
         * @param matrix the rows of Q
         * @return this builder
         */
        public Builder stateCost(double[][] matrix) {
            costs.state(reader -> reader.read("stateCost", matrix));
            return this;
        }

        /**
         * Sets the weight on the inputs' distance from those that the reference needs.
         *
         * @param weights the diagonal of R, or one number for all of it
         * @return this builder
         */
        public Builder inputCost(double... weights) {
            costs.input(reader -> reader.read("inputCost", weights));
            return this;
        }

        /**
         * Sets the weight on the inputs' distance from those that the reference needs.
         *
         * @param matrix the rows of R
         * @return this builder
         */
        public Builder inputCost(double[][] matrix) {
            costs.input(reader -> reader.read("inputCost", matrix));
            return this;
        }

        /**
         * Sets the weight on the inputs' change from one step to the next.
         *
         * @param weights the diagonal of W, or one number for all of it
         * @return this builder
         */
        public Builder inputRateCost(double... weights) {
            costs.rate(reader -> reader.read("inputRateCost", weights));
            return this;
        }

        /**
         * Sets the weight on the inputs' change from one step to the next.
         *
         * @param matrix the rows of W
         * @return this builder
         */
        public Builder inputRateCost(double[][] matrix) {
            costs.rate(reader -> reader.read("inputRateCost", matrix));
            return this;
        }

        /**
         * Sets the weight on the last state, in place of the Riccati equation's solution.
         *
         * @param weights the diagonal of P, or one number for all of it
         * @return this builder
         */
        public Builder terminalCost(double... weights) {
            costs.terminal(reader -> reader.read("terminalCost", weights));
            return this;
        }

        /**
         * Sets the weight on the last state, in place of the Riccati equation's solution.
         *
         * @param matrix the rows of P
         * @return this builder
         */
        public Builder terminalCost(double[][] matrix) {
            costs.terminal(reader -> reader.read("terminalCost", matrix));
            return this;
        }

        /**
         * Sets the linear cost of the states, from the next one to the end of the horizon.
         *
         * @param prices what one unit of each state costs at each step
         * @return this builder
         */
        public Builder statePrices(double... prices) {
            costs.statePrices(prices);
            return this;
        }

        /**
         * Sets the linear cost of the inputs.
         *
         * @param prices what one unit of each input costs over each step
         * @return this builder
         */
        public Builder inputPrices(double... prices) {
            costs.inputPrices(prices);
            return this;
        }

        /**
         * Limits the states, from the next one to the end of the horizon.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder stateBounds(Bounds bounds) {
            limits.states(bounds);
            return this;
        }

        /**
         * Limits the inputs.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder inputBounds(Bounds bounds) {
            limits.inputs(bounds);
            return this;
        }

        /**
         * Limits the inputs' change in one step, not in one second.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder inputRateBounds(Bounds bounds) {
            limits.rates(bounds);
            return this;
        }

        /**
         * Limits the model's outputs, from the next step to the end of the horizon. Estimated disturbances count.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder outputBounds(Bounds bounds) {
            limits.outputs(bounds);
            return this;
        }

        /**
         * Limits {@code C x} in place of the model's outputs, from the next step to the end of the horizon.
         *
         * @param c the rows of C, one for each output
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder outputBounds(double[][] c, Bounds bounds) {
            limits.outputs(c, bounds);
            return this;
        }

        /**
         * Limits {@code onStates x + onInputs u} at steps 0 to N-1. A row without an input applies at steps 1 to N.
         *
         * @param onStates for each row, an entry for each state; an empty array for zeros
         * @param onInputs for each row, an entry for each input; an empty array for zeros
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder mixedBounds(double[][] onStates, double[][] onInputs, Bounds bounds) {
            limits.mixed(onStates, onInputs, bounds);
            return this;
        }

        /**
         * Limits the model's outputs at the end of the horizon. They are the states unless the model says otherwise.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder terminalBounds(Bounds bounds) {
            limits.terminal(bounds);
            return this;
        }

        /**
         * Limits {@code C x} at the end of the horizon, in place of the model's outputs.
         *
         * @param c the rows of C
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder terminalBounds(double[][] c, Bounds bounds) {
            limits.terminal(c, bounds);
            return this;
        }

        /**
         * Lets only the first inputs of a plan differ. The last of them is held to the end of the horizon.
         *
         * @param steps from 1 to the horizon, which is the default
         * @return this builder
         */
        public Builder controlHorizon(int steps) {
            moves = Moves.first(steps, horizon);
            return this;
        }

        /**
         * Holds the input over blocks of steps, in place of a control horizon. The last block lasts to the end.
         *
         * @param lengths the number of steps in each block, together at most the horizon
         * @return this builder
         */
        public Builder moveBlocks(int... lengths) {
            moves = Moves.inBlocks(lengths, horizon);
            return this;
        }

        /**
         * Makes the controller take measured outputs in place of the state, and remove any offset.
         *
         * @param value how it estimates the state and the disturbances
         * @return this builder
         */
        public Builder estimation(Estimation value) {
            estimation = Objects.requireNonNull(value);
            return this;
        }

        /**
         * Sets what a step does when it has no answer.
         *
         * @param value {@link Fallback#THROW} unless set
         * @return this builder
         */
        public Builder fallback(Fallback value) {
            fallback = Objects.requireNonNull(value);
            return this;
        }

        /**
         * Sets the solver's tolerances, time limit and so on.
         *
         * @param value {@link Settings#defaults} unless set
         * @return this builder
         */
        public Builder settings(Settings value) {
            settings = Objects.requireNonNull(value);
            return this;
        }

        /**
         * {@return a new controller} Unless a terminal cost was set, it solves the discrete Riccati equation for one.
         * The controller then equals the linear-quadratic regulator wherever no limit or control horizon restricts it.
         *
         * @throws IllegalStateException if there is no cost on outputs or states and no price, or both such costs
         * @throws IllegalArgumentException if the Riccati equation gives no terminal cost, or the estimation does not
         *     suit the model; the message says why
         */
        public PredictiveController build() {
            return new PredictiveController(new ControllerDesign(
                    model.plant(),
                    horizon,
                    moves,
                    costs.build(),
                    limits.build(),
                    estimation == null ? null : OffsetFreeDesign.of(model.plant(), estimation.options(), settings),
                    fallback,
                    settings));
        }
    }
}
