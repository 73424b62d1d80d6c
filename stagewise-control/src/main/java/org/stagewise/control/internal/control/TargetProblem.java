package org.stagewise.control.internal.control;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.Structure;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.RankedLeastSquares;
import org.stagewise.control.internal.matrices.RankedLeastSquares.Goal;
import org.stagewise.control.internal.matrices.Subspace;

/**
 * Fits a target to one of its goals within limits, moving it only in the directions that the goals before leave free.
 * It is a problem of one stage, whose inputs are the distances along those directions. Inputs that are left over do
 * nothing.
 */
final class TargetProblem implements AutoCloseable {
    /**
     * An error in the target stays as an offset, so the tolerance is far below the plan's default. The scalar kernels
     * suit so small a problem, and need no warm-up.
     */
    private static final Settings SETTINGS = Settings.defaults()
            .withAbsoluteTolerance(1e-9)
            .withMaxIterations(200)
            .withStructure(Structure.DENSE)
            .withSimd(false)
            .withThreads(1);

    private static final double[][] NONE = {};

    private final TargetLimits limits;
    private final double[][] effects;
    private final double[][] curvature;
    private final double[][] rows;
    private final double[] gradient;
    private final double[] lower;
    private final double[] upper;
    private final double[] distances;
    private final double[] multipliers;
    private final Solver solver;

    /** The solver takes its scaling from the goal and the limits as they are now, and its penalties from the bounds. */
    TargetProblem(RankedLeastSquares fit, Goal goal, TargetLimits limits, Bounds bounds) {
        this.limits = limits;
        int size = limits.rows[0].length;
        effects = new double[goal.rows().length][size];
        curvature = new double[size][size];
        rows = new double[limits.rows.length][size];
        gradient = new double[size];
        lower = new double[rows.length];
        upper = new double[rows.length];
        distances = new double[size];
        multipliers = new double[rows.length];
        fillMatrices(fit, goal);
        Problem problem = Problem.builder(1)
                .everyStage(stage -> stage.dynamics(new double[1][1], new double[1][size])
                        .inputCost(curvature)
                        .constraints(NONE, rows, bounds))
                .terminal(terminal -> terminal.stateCost(1))
                .initialState(0)
                .build();
        solver = Solver.create(problem, SETTINGS);
    }

    /** Moves z, unless the problem is not solved. */
    Status solve(RankedLeastSquares fit, Goal goal, double[] z) {
        fillMatrices(fit, goal);
        Arrays.fill(gradient, 0);
        Dense.addTransposedProduct(gradient, effects, goal.residual(z));
        for (int row = 0; row < rows.length; row++) {
            double value = Dense.dot(limits.rows[row], z);
            lower[row] = limits.lower[row] - value;
            upper[row] = limits.upper[row] - value;
        }
        solver.setInputCost(0, curvature);
        solver.setLinearInputCost(0, gradient);
        solver.setConstraintMatrices(0, NONE, rows);
        solver.setConstraintBounds(0, lower, upper);
        Solution solution = solver.solve();
        if (solution.status() == Status.SOLVED) {
            solution.input(0, distances);
            solution.constraintMultipliers(0, multipliers);
            for (int k = goal.firstDirection(); k < z.length; k++) {
                Dense.addMultiple(z, distances[k - goal.firstDirection()], fit.direction(k));
            }
        }
        return solution.status();
    }

    /** Those of the limits, at the last solution. */
    double[] multipliers() {
        return multipliers;
    }

    void reset() {
        solver.reset();
    }

    @Override
    public void close() {
        solver.close();
    }

    private void fillMatrices(RankedLeastSquares fit, Goal goal) {
        project(goal.rows(), fit, goal.firstDirection(), effects);
        project(limits.rows, fit, goal.firstDirection(), rows);
        Matrices.gram(curvature, effects);
        for (int k = curvature.length - goal.firstDirection(); k < curvature.length; k++) {
            curvature[k][k] = 1;
        }
    }

    /** Round-off becomes zero, or the solver would scale it up into a real effect. */
    private static void project(double[][] from, RankedLeastSquares fit, int firstDirection, double[][] into) {
        Matrices.clear(into);
        for (int row = 0; row < from.length; row++) {
            double roundOff = Subspace.ROUND_OFF * Dense.norm(from[row]);
            for (int k = firstDirection; k < from[row].length; k++) {
                double part = Dense.dot(from[row], fit.direction(k));
                into[row][k - firstDirection] = Math.abs(part) > roundOff ? part : 0;
            }
        }
    }
}
