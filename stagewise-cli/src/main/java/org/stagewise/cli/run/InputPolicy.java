package org.stagewise.cli.run;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Status;

/** Chooses the input to apply after each solve, as {@link OnFailure} describes. */
final class InputPolicy {
    private final OnFailure onFailure;

    private final int inputs;
    private final double[][] plan;
    private boolean planned;
    private int position;

    InputPolicy(Problem problem, OnFailure onFailure) {
        this.onFailure = onFailure;

        this.inputs = problem.stage(0).inputCount();
        // A plan can be followed only while its stages have the plant's inputs.
        int usable = 1;
        while (usable < problem.horizon() && problem.stage(usable).inputCount() == inputs) {
            usable++;
        }
        this.plan = new double[usable][inputs];
    }

    double[] input(Solution solution, Bounds bounds) {
        if (solution.status() == Status.SOLVED) {
            remember(solution);
            return solution.input(0);
        }
        if (onFailure == OnFailure.PLAN && planned) {
            position = Math.min(position + 1, plan.length - 1);
            return withinHardBounds(plan[position], bounds);
        }
        return withinHardBounds(solution.status() == Status.UNBOUNDED ? new double[inputs] : solution.input(0), bounds);
    }

    private void remember(Solution solution) {
        for (int j = 0; j < plan.length; j++) {
            solution.input(j, plan[j]);
        }
        planned = true;
        position = 0;
    }

    private double[] withinHardBounds(double[] input, Bounds bounds) {
        double[] held = new double[inputs];
        Arrays.setAll(held, i -> {
            double raised = isHard(bounds.lowerPenalty(), i) ? Math.max(input[i], bounds.lower(i)) : input[i];
            return isHard(bounds.upperPenalty(), i) ? Math.min(raised, bounds.upper(i)) : raised;
        });
        return held;
    }

    private static boolean isHard(Penalty penalty, int row) {
        return penalty.l1(row) == 0 && penalty.l2(row) == 0;
    }
}
