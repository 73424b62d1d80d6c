package org.stagewise.verify;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stagewise.Solution;
import org.stagewise.Status;

/**
 * Any solver's answer as plain arrays, one vector for each stage, with the signs of the solution file: a multiplier is
 * positive at an upper limit, and the Lagrangian adds {@code dynamics[0]'(x_0 - x0)} and {@code dynamics[j+1]'(x_{j+1}
 * - A x_j - B u_j - c)}.
 *
 * @param status the claim
 * @param objective the objective that the solver reports; {@link Checker#objective} gives it if the solver does not
 * @param states N+1 vectors
 * @param inputs N vectors
 * @param dynamicsMultipliers N+1 vectors; the first is ignored if the initial state is free
 * @param stateBoundMultipliers N+1 vectors of full length; the first is zero if the initial state is given
 * @param inputBoundMultipliers N vectors of full length
 * @param constraintMultipliers N+1 vectors
 */
public record Answer(
        Status status,
        double objective,
        double[][] states,
        double[][] inputs,
        double[][] dynamicsMultipliers,
        double[][] stateBoundMultipliers,
        double[][] inputBoundMultipliers,
        double[][] constraintMultipliers) {
    /**
     * {@return a copy of a solution's arrays}
     *
     * @param solution the solution
     */
    public static Answer of(Solution solution) {
        int n = solution.horizon();
        return new Answer(
                solution.status(),
                solution.objective(),
                collect(n + 1, solution::state),
                collect(n, solution::input),
                collect(n + 1, solution::dynamicsMultipliers),
                collect(n + 1, solution::stateBoundMultipliers),
                collect(n, solution::inputBoundMultipliers),
                collect(n + 1, solution::constraintMultipliers));
    }

    private static double[][] collect(int count, IntFunction<double[]> ofStage) {
        return IntStream.range(0, count).mapToObj(ofStage).toArray(double[][]::new);
    }
}
