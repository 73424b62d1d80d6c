package org.stagewise.control.internal.control;

import static org.stagewise.control.internal.control.Preview.EVERY_STEP;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stagewise.Solution;
import org.stagewise.Status;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.estimation.OffsetFreeEstimator;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.solving.SolverLoop;

/** A controller's step, and what it keeps for the next one. It estimates the state, makes a plan and picks an input. */
public final class ControlLoop implements AutoCloseable {
    private final ControllerDesign design;
    private final Horizon horizon;
    private final ControlProblem problem;
    private final @Nullable OutputFeedback feedback;
    private final Plan plan;
    private final double[] input;
    private final double[] previousInput;

    public ControlLoop(ControllerDesign design) {
        this.design = design;
        horizon = new Horizon(design);
        problem = new ControlProblem(horizon);
        feedback = design.estimation() == null ? null : new OutputFeedback(horizon, design.estimation());
        plan = new Plan(horizon);
        input = new double[design.inputs()];
        previousInput = new double[design.inputs()];
        startAtOperatingInput();
    }

    public Horizon horizon() {
        return horizon;
    }

    public Plan plan() {
        return plan;
    }

    public OffsetFreeEstimator estimator() {
        if (feedback == null) {
            throw new IllegalStateException("this controller estimates nothing: its builder was given no estimation");
        }
        return feedback.estimator();
    }

    /** Refuses a state or measurement before anything has changed. */
    public void requireUsable(double[] measured) {
        problem.loop().requireOpen();
        if (feedback == null) {
            Require.vector("state", measured, design.states());
        } else {
            Require.measurement(measured, design.plant().outputs());
        }
    }

    /** Makes a new plan, or moves on along the old one if the step is not solved. */
    public Status replan(double[] measured) {
        double[] state = feedback == null ? measured : feedback.observe(measured, previousInput);
        Solution solution = problem.solve(state, previousInput);
        if (solution.status() == Status.SOLVED) {
            plan.adopt(problem, solution, previousInput);
        } else {
            plan.advance();
        }
        return solution.status();
    }

    /** The input to apply after {@link #replan}. The next call overwrites it. */
    public double[] act() {
        if (status() == Status.SOLVED) {
            plan.input(0, input);
        } else {
            fallBack();
        }
        horizon.limits().clampInput(input, previousInput);
        Dense.assign(previousInput, input);
        return input;
    }

    public void setPreviousInput(double[] applied) {
        Require.vector("previous input", applied, input.length);
        Dense.assign(previousInput, applied);
    }

    public Status status() {
        return problem.loop().last().status();
    }

    public String explanation() {
        return problem.explain()
                + plan.remarks()
                + (feedback == null ? "" : estimator().remark());
    }

    /** False if it did not finish. */
    public boolean warmUp() {
        if (!problem.warmUp() || (feedback != null && !estimator().warmUp())) {
            return false;
        }
        double[] measured =
                new double[feedback == null ? design.states() : design.plant().outputs()];
        double[][] preview = new double[2][design.trackedCount()];
        try (ControlLoop standIn = new ControlLoop(design)) {
            CostsAhead costs = standIn.horizon.costs();
            SolverLoop.rehearse(k -> {
                // The reference moves or rests, and now and then a weight changes.
                Arrays.fill(preview[1], k / 2 % 2);
                costs.reference().follow("reference", preview, design.horizon() + 1);
                costs.setInputWeight(EVERY_STEP, new double[] {1 + k / 8 % 2});
                standIn.requireUsable(measured);
                standIn.replan(measured);
                standIn.act();
                standIn.fallBack();
            });
        }
        return true;
    }

    public void reset() {
        problem.reset();
        plan.discard();
        horizon.model().forgetDisturbances();
        if (feedback != null) {
            estimator().reset();
        }
        startAtOperatingInput();
    }

    @Override
    public void close() {
        problem.close();
        if (feedback != null) {
            estimator().close();
        }
    }

    private void startAtOperatingInput() {
        Dense.assign(previousInput, design.plant().operatingPoint().input());
        horizon.limits().clampInput(previousInput);
    }

    private void fallBack() {
        switch (design.fallback()) {
            case FOLLOW_PLAN -> {
                if (plan.coversThePresent()) {
                    plan.input(0, input);
                } else {
                    takeBestEffort();
                }
            }
            // A caller who is thrown at gets no input, so the plant keeps the one that it has.
            case HOLD_INPUT, THROW -> Dense.assign(input, previousInput);
            case ZERO_INPUT -> Arrays.fill(input, 0);
            case BEST_ITERATE -> takeBestEffort();
        }
    }

    /** An unbounded problem has a direction in place of an iterate. */
    private void takeBestEffort() {
        Solution solution = problem.bestEffort();
        if (solution.status() == Status.UNBOUNDED) {
            Dense.assign(input, previousInput);
        } else {
            problem.readInput(solution, 0, input);
        }
    }
}
