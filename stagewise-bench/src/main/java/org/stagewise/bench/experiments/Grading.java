package org.stagewise.bench.experiments;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Status;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.sides.Side;
import org.stagewise.verify.Answer;
import org.stagewise.verify.Checker;

/** Grades answers by the optimality conditions of the problem as it was given. */
final class Grading {
    /**
     * An interior-point method stops once the product of a slack and its multiplier is within the tolerance, when the
     * lesser of the two, which the checker tests, may still be as large as the tolerance's root.
     */
    private static final double PEER_TOLERANCE = Math.sqrt(Side.TOLERANCE);

    private Grading() {}

    /** The worst grade among the answers of one side to one problem: accurate, loose or failed. */
    static Quantity grade(Problem problem, List<Answer> answers, boolean ofPeer) {
        return IntStream.range(0, answers.size())
                .filter(i -> i == 0 || !Arrays.deepEquals(contents(answers.get(i)), contents(answers.get(i - 1))))
                .mapToObj(i -> grade(problem, answers.get(i), ofPeer))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Whether a solution's certificate shows that the limits cannot be kept. */
    static boolean provesInfeasible(Problem problem, Solution solution) {
        return solution.status() == Status.INFEASIBLE
                && Checker.check(problem, solution, Side.TOLERANCE, 0).holds();
    }

    private static Quantity grade(Problem problem, Answer answer, boolean ofPeer) {
        if (answer.status() != Status.SOLVED) {
            return Quantity.FAILED;
        }
        if (Checker.check(problem, answer, Side.TOLERANCE, 0).holds()) {
            return Quantity.ACCURATE;
        }
        return ofPeer && Checker.check(problem, answer, PEER_TOLERANCE, 0).holds() ? Quantity.LOOSE : Quantity.FAILED;
    }

    private static Object[] contents(Answer answer) {
        return new Object[] {
            answer.status(),
            answer.objective(),
            answer.states(),
            answer.inputs(),
            answer.dynamicsMultipliers(),
            answer.stateBoundMultipliers(),
            answer.inputBoundMultipliers(),
            answer.constraintMultipliers()
        };
    }
}
