package org.stagewise.verify;

import java.util.Locale;
import java.util.Set;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/** How the solver fared on one random problem. */
record Trial(long seed, Result result, int iterations, String remark) {
    private static final Set<Status> CLAIMS = Set.of(Status.SOLVED, Status.INFEASIBLE, Status.UNBOUNDED);

    /** Residuals within a tolerance leave the objective a few times that off, relative to the size of its terms. */
    private static final double OBJECTIVE_ALLOWANCE = 100;

    enum Result {
        RIGHT,
        WRONG,
        UNANSWERED
    }

    /** The solver promises a status for every problem, so an exception counts as wrong. */
    static Trial run(KnownProblem known, Settings settings) {
        try (Solver solver = Solver.create(known.problem(), settings)) {
            return judge(known, solver.solve(), settings);
        } catch (RuntimeException e) {
            return new Trial(known.seed(), Result.WRONG, 0, e.toString());
        }
    }

    static Trial judge(KnownProblem known, Solution solution, Settings settings) {
        return judge(known, Answer.of(solution), solution.iterations(), settings);
    }

    static Trial judge(KnownProblem known, Answer answer, int iterations, Settings settings) {
        Status expected = known.witness().status();
        if (!CLAIMS.contains(answer.status())) {
            return new Trial(known.seed(), Result.UNANSWERED, iterations, answer.status() + ", expected " + expected);
        }
        Verdict verdict =
                Checker.check(known.problem(), answer, settings.absoluteTolerance(), settings.relativeTolerance());
        String fault = "";
        if (answer.status() != expected) {
            fault = ", expected " + expected;
        } else if (!verdict.holds()) {
            fault = ", not proved";
        } else if (expected == Status.SOLVED && !objectiveAgrees(known, answer, settings)) {
            fault = ", but the planted objective is " + known.witness().objective();
        }
        return new Trial(
                known.seed(),
                fault.isEmpty() ? Result.RIGHT : Result.WRONG,
                iterations,
                answer.status() + fault + ": " + verdict.figures());
    }

    /** This finds what an absolute tolerance cannot: a poor answer to a problem whose cost is tiny. */
    private static boolean objectiveAgrees(KnownProblem known, Answer answer, Settings settings) {
        double excess = answer.objective() - known.witness().objective();
        double tolerance = settings.absoluteTolerance() + settings.relativeTolerance();
        return (known.witnessIsProof() ? Math.abs(excess) : excess)
                <= OBJECTIVE_ALLOWANCE * tolerance * known.objectiveScale();
    }

    Family family() {
        return Family.ofSeed(seed);
    }

    String describe() {
        return String.format(
                Locale.ROOT, "%s, seed %d (%s), %d iterations: %s", result, seed, family(), iterations, remark);
    }
}
