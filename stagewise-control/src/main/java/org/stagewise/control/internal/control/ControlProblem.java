package org.stagewise.control.internal.control;

import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.Structure;
import org.stagewise.control.Fallback;
import org.stagewise.control.internal.control.ControllerDesign.Tracked;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.models.Plant;
import org.stagewise.control.internal.solving.ConflictReport;
import org.stagewise.control.internal.solving.SolverLoop;

/** Keeps a solver in step with a controller's horizon, and reads its solutions in the controller's terms. */
final class ControlProblem implements AutoCloseable {
    private final Horizon horizon;
    private final ControllerDesign design;
    private final Targets targets;
    private final StageDynamics dynamics;
    private final StageCosts costs;
    private final StageLimits limits;
    private final double[] start;
    private final double[] z;
    private final SolverLoop loop;
    private final @Nullable SoftenedProblem softened;

    ControlProblem(Horizon horizon) {
        this.horizon = horizon;
        design = horizon.design;
        targets = new Targets(horizon);
        dynamics = new StageDynamics(horizon);
        costs = new StageCosts(horizon, targets);
        limits = new StageLimits(horizon, Limit::built);
        start = new double[design.solverStates()];
        z = new double[start.length];

        Plant.OperatingPoint point = design.plant().operatingPoint();
        targets.update(point.state());
        Problem.Builder builder = Problem.builder(horizon.length()).initialState(start(point.state(), point.input()));
        dynamics.describe(builder);
        costs.describe(builder);
        limits.describe(builder);
        loop = new SolverLoop(Solver.create(builder.build(), settings()));
        softened = design.fallback() == Fallback.FOLLOW_PLAN
                ? new SoftenedProblem(horizon, dynamics, costs, start, settings())
                : null;
        if (loop.solver().structure() == Structure.DIAGONAL) {
            horizon.costs().allowOnlyDiagonalWeights();
        }
        horizon.matrices.forget();
    }

    SolverLoop loop() {
        return loop;
    }

    /** Solves the next step. Only what has changed since the last one is worked out again. */
    Solution solve(double[] state, double[] previousInput) {
        Solver solver = loop.solver();
        if (horizon.matrices.arePending()) {
            dynamics.loadMatrices(solver);
            costs.loadMatrices(solver);
            limits.loadMatrices(solver);
            horizon.matrices.forget();
            horizon.vectors.note();
        }
        if (horizon.vectors.arePending() || targets.dependOnState()) {
            horizon.model().sumOffsets();
            targets.update(state);
            dynamics.loadVectors(solver);
            costs.loadVectors(solver);
            limits.loadVectors(solver);
            horizon.vectors.forget();
        }
        solver.setInitialState(start(state, previousInput));
        loop.shift();
        return loop.solve();
    }

    /** The best that there is after a step without an answer: the way back inside the limits, or the last iterate. */
    Solution bestEffort() {
        return softened != null && loop.last().status() == Status.INFEASIBLE ? softened.solve(start) : loop.last();
    }

    void readInput(Solution solution, int step, double[] into) {
        if (design.isIncremental()) {
            solution.state(step + 1, z);
            System.arraycopy(z, design.states(), into, 0, design.inputs());
        } else {
            solution.input(step, into);
        }
    }

    void readState(Solution solution, int step, double[] into) {
        solution.state(step, z);
        System.arraycopy(z, 0, into, 0, design.states());
    }

    /** The last step's outcome in plain sentences. */
    String explain() {
        Solution solution = loop.last();
        String outcome = switch (solution.status()) {
            case INFEASIBLE -> ConflictReport.of(solution.conflicts(), limits::sourceOf);
            case UNBOUNDED -> explainDirection(solution);
            default -> solution.explanation() + Sentences.target(targets.outcome());
        };
        return outcome + costs.remark();
    }

    /** False if it did not finish. */
    boolean warmUp() {
        return loop.warmUp() && (softened == null || softened.loop().warmUp());
    }

    void reset() {
        if (softened != null) {
            softened.loop().reset();
        }
        loop.reset();
        targets.reset();
        horizon.vectors.note();
    }

    @Override
    public void close() {
        loop.close();
        targets.close();
        if (softened != null) {
            softened.loop().close();
        }
    }

    /** Names the input that moves most along the direction in which the cost falls. */
    private String explainDirection(Solution direction) {
        double[] input = new double[design.inputs()];
        double largest = -1;
        String sentence = "";
        for (int step = 0; step < horizon.length(); step++) {
            readInput(direction, step, input);
            for (int k = 0; k < input.length; k++) {
                if (Math.abs(input[k]) > largest) {
                    largest = Math.abs(input[k]);
                    sentence =
                            Sentences.unbounded(design.plant().names().inputs().get(k), input[k], step);
                }
            }
        }
        return sentence;
    }

    private double[] start(double[] state, double[] previousInput) {
        Dense.assign(start, state);
        System.arraycopy(previousInput, 0, start, state.length, start.length - state.length);
        return start;
    }

    /** A solver that found diagonal costs refuses any other, and a change in the loop may call for one. */
    private Settings settings() {
        Settings given = design.settings();
        boolean dense = design.costs().tracked() == Tracked.OUTPUTS
                || (costs.mayBecomeDense() && given.structure() == Structure.AUTO);
        return dense ? given.withStructure(Structure.DENSE) : given;
    }
}
