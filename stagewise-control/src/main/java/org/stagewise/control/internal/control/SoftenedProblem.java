package org.stagewise.control.internal.control;

import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.control.internal.solving.SolverLoop;

/**
 * A controller's problem with a heavy penalty in place of each hard limit that involves a state. Its plan is the
 * quickest way back inside the limits. The iterate of an infeasible solve is not: the solver stops as soon as it has
 * its proof.
 */
final class SoftenedProblem {
    /** The penalty, relative to the largest weight, price or penalty. It must outweigh the pull of a far reference. */
    private static final double HEAVY = 1e4;

    private final StageDynamics dynamics;
    private final StageCosts costs;
    private final StageLimits limits;
    private final SolverLoop loop;

    SoftenedProblem(Horizon horizon, StageDynamics dynamics, StageCosts costs, double[] start, Settings settings) {
        this.dynamics = dynamics;
        this.costs = costs;
        double largest = horizon.limits().all().stream()
                .mapToDouble(limit -> limit.built().largestPenalty())
                .reduce(costs.largestCoefficient(), Math::max);
        double penalty = HEAVY * (largest > 0 ? largest : 1);
        limits = new StageLimits(horizon, limit -> limit.built().softened(limit::hasState, penalty));
        Problem.Builder builder = Problem.builder(horizon.length()).initialState(start);
        dynamics.describe(builder);
        costs.describe(builder);
        limits.describe(builder);
        loop = new SolverLoop(Solver.create(builder.build(), settings.withThreads(1)));
    }

    SolverLoop loop() {
        return loop;
    }

    /** It is solved seldom, so it takes the whole horizon anew each time. */
    Solution solve(double[] start) {
        Solver solver = loop.solver();
        dynamics.loadMatrices(solver);
        costs.loadMatrices(solver);
        limits.loadMatrices(solver);
        dynamics.loadVectors(solver);
        costs.loadVectors(solver);
        limits.loadVectors(solver);
        solver.setInitialState(start);
        loop.shift();
        return loop.solve();
    }
}
