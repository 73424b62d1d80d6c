package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.Conflict;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.Structure;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.solving.ConflictReport;
import org.stagewise.control.internal.solving.Limits;
import org.stagewise.control.internal.solving.SolverLoop;

/**
 * Finds the correction that the limits make to the smoothed trajectory. Position p of the window is stage p + 1.
 *
 * <p>The smoothed trajectory is the optimum without limits, so the correction has no linear cost and no offset, and is
 * zero while the limits hold. Every noise is L e, with the root L of its covariance and an input e that costs
 * 1/2 |e|^2, so no covariance is inverted and any may be singular. The arrival cost is such a step too: stage 0 leads
 * from no correction to that of the window's first state. While the window fills, the stages after the newest
 * measurement are cut off: they have A = 0, no cost and no limits.
 */
final class EstimationProblem {
    private final EstimatorDesign design;
    private final Smoother smoother;
    private final EstimationRows stageRows;
    private final EstimationRows lastRows;
    private final Room stateRoom;
    private final Room stageRoom;
    private final Room lastRoom;
    private final double[][] zero;
    private final double[][] information;
    private final double[] unlimited;
    private final double[] correction;
    private final SolverLoop loop;

    /** Whether the smoothed trajectory broke a limit in the last update, so that the solver ran. */
    private boolean corrected;

    EstimationProblem(EstimatorDesign design) {
        this.design = design;
        int states = design.states();
        smoother = new Smoother(design);
        stageRows = EstimationRows.ofStage(design);
        lastRows = EstimationRows.ofLastStage(design);
        stateRoom = new Room(design.limits().state());
        stageRoom = new Room(stageRows.limits());
        lastRoom = new Room(lastRows.limits());
        zero = new double[states][states];
        information = new double[states][states];
        unlimited = new double[states];
        Arrays.fill(unlimited, Double.NaN);
        correction = new double[states];
        // A missing measurement can make a diagonal cost dense.
        loop = new SolverLoop(Solver.create(describe(), design.settings().withStructure(Structure.DENSE)));
    }

    SolverLoop loop() {
        return loop;
    }

    /** Replaces the newest estimate, unless the problem is not solved. */
    Status solve(Window window) {
        Solver solver = loop.solver();
        smoother.smooth(window);
        Dense.assign(correction, zero[0]);
        boolean wasCorrected = corrected;
        corrected = setLimits(solver, window);
        if (corrected) {
            setMatrices(solver, window);
            Solution solution = loop.solve();
            if (solution.status() != Status.SOLVED) {
                return solution.status();
            }
            solution.state(window.size() + 1, correction);
        } else if (wasCorrected) {
            loop.reset();
        }
        Dense.assign(window.newest().estimate, smoother.state(window.size()));
        Dense.addMultiple(window.newest().estimate, 1, correction);
        return Status.SOLVED;
    }

    /** Why the last update was not solved. */
    String explainFailure(Window window) {
        Solution solution = loop.last();
        return solution.status() == Status.INFEASIBLE
                ? ConflictReport.of(solution.conflicts(), conflict -> sourceOf(conflict, window))
                : solution.explanation();
    }

    /** The solver's limits count from the smoothed trajectory, so the user's are looked up. */
    private ConflictReport.Source sourceOf(Conflict conflict, Window window) {
        int row = conflict.index();
        boolean onState = conflict.kind() == Conflict.Kind.STATE;
        Limits limits = onState ? design.limits().state() : stageRows.limits();
        return new ConflictReport.Source(
                onState ? design.stateNames().get(row) : stageRows.name(row),
                conflict.stage() - 1 - window.size(),
                conflict.side() == Conflict.Side.LOWER ? limits.lower(row) : limits.upper(row));
    }

    /** The solver chooses its scaling once, so it should see a running filter and not a vague initial covariance. */
    private Problem describe() {
        Sample typical = KalmanFilter.runIn(design.a(), design.c(), design.noise(), design.states() + 1);
        Matrices.gram(information, typical.whiteRows);
        double[][] none = {};
        Bounds stageBounds = stageRows.limits().toBounds();
        Bounds lastBounds = lastRows.limits().toBounds();
        return Problem.builder(design.window() + 1)
                .everyStage(stage -> stage.dynamics(design.a(), design.noise().processRoot())
                        .stateCost(information)
                        .inputCost(1)
                        .stateBounds(design.limits().state().toBounds())
                        .constraints(stageRows.onStates(), stageRows.onNoise(), stageBounds))
                .stage(0, stage -> stage.dynamics(zero, typical.covarianceRoot).constraints(none, none, Bounds.none()))
                .terminal(terminal -> terminal.constraints(lastRows.onStates(), lastBounds))
                .initialState(new double[design.states()])
                .build();
    }

    /** Returns whether the smoothed trajectory breaks a limit. */
    private boolean setLimits(Solver solver, Window window) {
        boolean broken = false;
        for (int position = 0; position <= design.window(); position++) {
            broken |= stateRoom.measure(position <= window.size() ? smoother.state(position) : unlimited);
            solver.setStateBounds(position + 1, stateRoom.below, stateRoom.above);
            Room room = position < design.window() ? stageRoom : lastRoom;
            broken |= room.measure(rows(position).values(position, window, smoother));
            solver.setConstraintBounds(position + 1, room.below, room.above);
        }
        return broken;
    }

    private void setMatrices(Solver solver, Window window) {
        solver.setDynamics(0, zero, window.at(0).covarianceRoot);
        solver.setStateCost(1, zero);
        for (int position = 1; position <= design.window(); position++) {
            if (position <= window.size()) {
                Sample sample = window.at(position);
                Matrices.gram(information, sample.whiteRows);
                solver.setDynamics(position, sample.a, design.noise().processRoot());
                solver.setStateCost(position + 1, information);
                rows(position).setMatrices(solver, position + 1, sample);
            } else {
                solver.setDynamics(position, zero, design.noise().processRoot());
                solver.setStateCost(position + 1, zero);
            }
        }
    }

    private EstimationRows rows(int position) {
        return position < design.window() ? stageRows : lastRows;
    }

    /** How far some values may move before they meet their limits. */
    private static final class Room {
        private final Limits limits;
        private final double[] below;
        private final double[] above;

        Room(Limits limits) {
            this.limits = limits;
            below = new double[limits.size()];
            above = new double[limits.size()];
        }

        /** No limit applies to a NaN. Returns whether a value is outside. */
        boolean measure(double[] values) {
            boolean outside = false;
            for (int i = 0; i < values.length; i++) {
                below[i] = Double.isNaN(values[i]) ? Double.NEGATIVE_INFINITY : limits.lower(i) - values[i];
                above[i] = Double.isNaN(values[i]) ? Double.POSITIVE_INFINITY : limits.upper(i) - values[i];
                outside |= below[i] > 0 || above[i] < 0;
            }
            return outside;
        }
    }
}
