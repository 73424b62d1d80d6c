package org.stagewise.control;

import java.util.Arrays;
import java.util.Objects;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.stagewise.Bounds;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/**
 * A linear model predictive controller. At each step it plans N steps ahead and returns the first input of
 *
 * <pre>
 * minimise    1/2 sum_j [ |x_j - r_j|^2_Q + |u_j - v_j|^2_R + |u_j - u_{j-1}|^2_W ] + 1/2 |x_N - r_N|^2_P
 * subject to  x_{j+1} = A x_j + B u_j + d_j,   limits on states, outputs, inputs and their rates
 * </pre>
 *
 * <p>Here r is the reference and d the known disturbance. The controller works out v, the input that keeps the model on
 * the reference, so a reference that the model can hold is reached without offset. The reference of a state that has no
 * weight may be left at zero.
 *
 * <p>Use it from one thread at a time. An argument with a wrong length or a number that is not finite is refused with
 * an {@link IllegalArgumentException}, and the controller stays as it was.
 */
public final class PredictiveController implements AutoCloseable {
    private final ControllerDesign design;
    private final ControlProblem problem;
    private final Targets targets;
    private final Plan plan;
    private final double[] input;
    private final double[] previousInput;
    private final SolverLoop loop;
    private final Fallback fallback;
    private boolean targetsChanged;

    private PredictiveController(ControllerDesign design, Fallback fallback) {
        this.design = design;
        this.fallback = fallback;
        problem = new ControlProblem(design);
        targets = new Targets(design);
        plan = new Plan(design);
        input = new double[design.inputs()];
        previousInput = new double[design.inputs()];
        design.inputLimits().clamp(previousInput);
        loop = new SolverLoop(Solver.create(problem.problem(), design.settings()));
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
     * Takes one step towards a constant reference. Nothing is allocated once warm.
     *
     * @param state the present state, which may lie outside the limits
     * @param reference the state to reach
     * @return the input to apply now, inside its hard limits; the next step overwrites this array
     * @throws NoAnswerException if the step is not solved and the fallback is {@link Fallback#THROW}
     */
    public double[] calculate(double[] state, double[] reference) {
        targetsChanged |= targets.reference().hold(reference);
        return step(state);
    }

    /**
     * Takes one step along a reference that is known ahead. Nothing is allocated once warm.
     *
     * @param state the present state, which may lie outside the limits
     * @param reference row j is the state wanted j steps from now, so row 0 is the present. Rows 0 to N are read, and
     *     the last one is held if there are fewer.
     * @return the input to apply now, inside its hard limits; the next step overwrites this array
     * @throws NoAnswerException if the step is not solved and the fallback is {@link Fallback#THROW}
     */
    public double[] calculate(double[] state, double[][] reference) {
        targetsChanged |= targets.reference().follow(reference);
        return step(state);
    }

    private double[] step(double[] state) {
        Require.vector("state", state, design.states());
        if (targetsChanged) {
            problem.setTargets(loop.solver(), targets);
            targetsChanged = false;
        }
        problem.setStart(loop.solver(), state, previousInput);
        Solution solution = loop.solve(/* horizonMoved= */ true);
        if (solution.status() == Status.SOLVED) {
            plan.adopt(problem, solution);
            plan.input(0, input);
        } else {
            plan.advance();
            fallBack(solution);
        }
        design.inputRateLimits().clampChange(input, previousInput);
        design.inputLimits().clamp(input);
        Dense.assign(previousInput, input);
        return input;
    }

    private void fallBack(Solution solution) {
        switch (fallback) {
            case THROW -> throw new NoAnswerException(solution.status(), problem.explain(solution));
            case FOLLOW_PLAN -> {
                if (plan.exists()) {
                    plan.input(0, input);
                } else {
                    Dense.assign(input, previousInput);
                }
            }
            case HOLD_INPUT -> Dense.assign(input, previousInput);
            case ZERO_INPUT -> Arrays.fill(input, 0);
            case BEST_ITERATE -> problem.readInput(solution, 0, input);
        }
    }

    /**
     * Sets a known, constant disturbance. It applies until it is set again.
     *
     * @param disturbance what each step adds to the next state
     */
    public void setDisturbance(double... disturbance) {
        targetsChanged |= targets.disturbance().hold(disturbance);
    }

    /**
     * Sets a disturbance that is known ahead. It does not move on by itself, so set it before each step.
     *
     * @param disturbance row j is what step j from now adds to the next state. Rows 0 to N-1 are read, and the last one
     *     is held if there are fewer.
     */
    public void setDisturbance(double[][] disturbance) {
        targetsChanged |= targets.disturbance().follow(disturbance);
    }

    /**
     * Sets the input from which the next rate counts, for taking over a running plant or after an input was overridden.
     * Otherwise it is the input last returned, and at first the one nearest to zero inside the hard limits.
     *
     * @param applied the input that the plant has now
     */
    public void setPreviousInput(double... applied) {
        Require.vector("previous input", applied, design.inputs());
        Dense.assign(previousInput, applied);
    }

    /**
     * {@return how the last step ended; anything but {@link Status#SOLVED} means that the fallback acted}
     *
     * @throws IllegalStateException before the first step
     */
    public Status status() {
        return loop.last().status();
    }

    /**
     * {@return the last step's outcome in plain sentences, with the limits that conflict if it was infeasible} A stage
     * there is a number of steps ahead, and a constraint row is an output.
     *
     * @throws IllegalStateException before the first step
     */
    public String explanation() {
        return problem.explain(loop.last());
    }

    /**
     * Reads a state of the last solved plan. Beyond the end of an old plan, that is its last state.
     *
     * @param step how far ahead of the last {@code calculate}, from 0 to N
     * @param into receives the state
     * @throws IllegalStateException if no step has been solved
     */
    public void plannedState(int step, double[] into) {
        plan.state(step, into);
    }

    /**
     * Reads an input of the last solved plan. Beyond the end of an old plan, that is its last input.
     *
     * @param step how far ahead of the last {@code calculate}, from 0 to N-1
     * @param into receives the input
     * @throws IllegalStateException if no step has been solved
     */
    public void plannedInput(int step, double[] into) {
        plan.input(step, into);
    }

    /** Runs until the JVM has compiled the code of a step, which takes seconds. The controller stays as it was. */
    public void warmUp() {
        double[] state = new double[design.states()];
        double[] reference = new double[design.states()];
        double[][] preview = {state, reference};
        try (PredictiveController standIn =
                new PredictiveController(design, fallback == Fallback.THROW ? Fallback.HOLD_INPUT : fallback)) {
            loop.warmUp(k -> {
                Arrays.fill(reference, k % 2);
                standIn.calculate(state, reference);
                standIn.calculate(state, preview);
                standIn.fallBack(standIn.loop.last());
            });
        }
    }

    /** Starts afresh: forgets the plan, the previous input, the disturbance and the warm start. */
    public void reset() {
        loop.reset();
        plan.discard();
        targets.disturbance().clear();
        targetsChanged = true;
        Arrays.fill(previousInput, 0);
        design.inputLimits().clamp(previousInput);
    }

    /** Ends the solver's threads. A later step throws an {@link IllegalStateException}. */
    @Override
    public void close() {
        loop.close();
    }

    /**
     * Collects a controller's weights and limits. Only {@code stateCost} must be set; other weights are zero, and
     * nothing is limited. Each method copies its arguments, and refuses a wrong shape, crossed limits or a weight that
     * is not symmetric positive semidefinite with an {@link IllegalArgumentException}.
     */
    public static final class Builder {
        private final LinearModel model;
        private final int states;
        private final int inputs;
        private final int horizon;
        private int controlHorizon;
        private @Nullable RealMatrix stateCost;
        private RealMatrix inputCost;
        private RealMatrix inputRateCost;
        private @Nullable RealMatrix terminalCost;
        private Limits stateLimits;
        private Limits inputLimits;
        private Limits inputRateLimits;
        private ControllerDesign.@Nullable Outputs outputs;
        private Fallback fallback = Fallback.THROW;
        private Settings settings = Settings.defaults();

        private Builder(LinearModel model, int horizon) {
            this.model = model;
            this.horizon = horizon;
            controlHorizon = horizon;
            states = model.stateCount();
            inputs = model.inputCount();
            inputCost = Matrices.zero(inputs, inputs);
            inputRateCost = inputCost;
            stateLimits = Limits.none(states);
            inputLimits = Limits.none(inputs);
            inputRateLimits = inputLimits;
        }

        /**
         * Sets the weight on the states' distance from the reference.
         *
         * @param weights the diagonal of Q, or one number for all of it
         * @return this builder
         */
        public Builder stateCost(double... weights) {
            stateCost = Semidefinite.fromDiagonal("stateCost", weights, states);
            return this;
        }

        /**
         * Sets the weight on the states' distance from the reference.
         *
         * @param matrix the rows of Q
         * @return this builder
         */
        public Builder stateCost(double[][] matrix) {
            stateCost = Semidefinite.fromRows("stateCost", matrix, states);
            return this;
        }

        /**
         * Sets the weight on the inputs' distance from those that the reference needs.
         *
         * @param weights the diagonal of R, or one number for all of it
         * @return this builder
         */
        public Builder inputCost(double... weights) {
            inputCost = Semidefinite.fromDiagonal("inputCost", weights, inputs);
            return this;
        }

        /**
         * Sets the weight on the inputs' distance from those that the reference needs.
         *
         * @param matrix the rows of R
         * @return this builder
         */
        public Builder inputCost(double[][] matrix) {
            inputCost = Semidefinite.fromRows("inputCost", matrix, inputs);
            return this;
        }

        /**
         * Sets the weight on the inputs' change from one step to the next.
         *
         * @param weights the diagonal of W, or one number for all of it
         * @return this builder
         */
        public Builder inputRateCost(double... weights) {
            inputRateCost = Semidefinite.fromDiagonal("inputRateCost", weights, inputs);
            return this;
        }

        /**
         * Sets the weight on the inputs' change from one step to the next.
         *
         * @param matrix the rows of W
         * @return this builder
         */
        public Builder inputRateCost(double[][] matrix) {
            inputRateCost = Semidefinite.fromRows("inputRateCost", matrix, inputs);
            return this;
        }

        /**
         * Sets the weight on the last state, in place of the Riccati equation's solution.
         *
         * @param weights the diagonal of P, or one number for all of it
         * @return this builder
         */
        public Builder terminalCost(double... weights) {
            terminalCost = Semidefinite.fromDiagonal("terminalCost", weights, states);
            return this;
        }

        /**
         * Sets the weight on the last state, in place of the Riccati equation's solution.
         *
         * @param matrix the rows of P
         * @return this builder
         */
        public Builder terminalCost(double[][] matrix) {
            terminalCost = Semidefinite.fromRows("terminalCost", matrix, states);
            return this;
        }

        /**
         * Limits the states, from the next one to the end of the horizon.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder stateBounds(Bounds bounds) {
            stateLimits = Limits.of("stateBounds", bounds, states);
            return this;
        }

        /**
         * Limits the inputs.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder inputBounds(Bounds bounds) {
            inputLimits = Limits.of("inputBounds", bounds, inputs);
            return this;
        }

        /**
         * Limits the inputs' change in one step, not in one second.
         *
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder inputRateBounds(Bounds bounds) {
            inputRateLimits = Limits.of("inputRateBounds", bounds, inputs);
            return this;
        }

        /**
         * Limits the outputs {@code C x}, from the next step to the end of the horizon.
         *
         * @param c the rows of C, one for each output
         * @param bounds the limits, hard or soft
         * @return this builder
         */
        public Builder outputBounds(double[][] c, Bounds bounds) {
            Require.matrix("C", c, c.length, states);
            outputs = new ControllerDesign.Outputs(Matrices.of(c), Limits.of("outputBounds", bounds, c.length));
            return this;
        }

        /**
         * Lets only the first inputs of a plan differ. The last of them is held to the end of the horizon.
         *
         * @param steps from 1 to the horizon, which is the default
         * @return this builder
         */
        public Builder controlHorizon(int steps) {
            controlHorizon = Require.steps("controlHorizon", steps, horizon);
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
         * @throws IllegalStateException if {@code stateCost} has not been set
         * @throws IllegalArgumentException if the Riccati equation gives no terminal cost; the message says why
         */
        public PredictiveController build() {
            ControllerDesign design = new ControllerDesign(
                    Matrices.of(model.stateMatrix()),
                    Matrices.of(model.inputMatrix()),
                    horizon,
                    controlHorizon,
                    Require.given("stateCost", stateCost),
                    inputCost,
                    inputRateCost,
                    terminalCost,
                    stateLimits,
                    inputLimits,
                    inputRateLimits,
                    outputs,
                    settings);
            return new PredictiveController(design, fallback);
        }
    }
}
