package org.stagewise.verify;

import java.util.List;
import org.stagewise.Problem;
import org.stagewise.Solution;

/** Decides whether an answer proves its claim: an optimum by its residuals, and any other by its certificate. */
public final class Checker {
    private Checker() {}

    /**
     * {@return the verdict on a solution; one that claims nothing, such as a time limit, does not hold}
     *
     * @param problem the problem, with any change that was made to the solver since its set-up
     * @param solution the solution
     * @param epsAbs the absolute tolerance of an optimum
     * @param epsRel its relative tolerance
     */
    public static Verdict check(Problem problem, Solution solution, double epsAbs, double epsRel) {
        return check(problem, Answer.of(solution), epsAbs, epsRel);
    }

    /**
     * {@return the verdict on any solver's answer}
     *
     * @param problem the problem
     * @param answer the answer
     * @param epsAbs the absolute tolerance of an optimum
     * @param epsRel its relative tolerance
     * @throws IllegalArgumentException if the answer's sizes are not those of the problem
     */
    public static Verdict check(Problem problem, Answer answer, double epsAbs, double epsRel) {
        FlatProblem qp = new FlatProblem(problem);
        double[] z = qp.variables(answer.states(), answer.inputs());
        double[] lambda = qp.equalityMultipliers(answer);
        double[] y = qp.rowMultipliers(answer);
        if (!Double.isFinite(Vectors.norm(Vectors.joined(List.of(z, lambda, y))))) {
            return new Verdict(false, "the answer holds a number that is not finite");
        }
        return switch (answer.status()) {
            case SOLVED -> new OptimumCheck(qp, epsAbs, epsRel).check(z, lambda, y, answer.objective());
            case INFEASIBLE -> CertificateCheck.infeasible(qp, lambda, y);
            case UNBOUNDED -> CertificateCheck.unbounded(qp, z);
            default -> new Verdict(false, "no answer to check: " + answer.status());
        };
    }

    /**
     * {@return the objective of a trajectory, with the soft penalties and the constant}
     *
     * @param problem the problem
     * @param states N+1 vectors
     * @param inputs N vectors
     */
    public static double objective(Problem problem, double[][] states, double[][] inputs) {
        FlatProblem qp = new FlatProblem(problem);
        return qp.objective(qp.variables(states, inputs));
    }
}
