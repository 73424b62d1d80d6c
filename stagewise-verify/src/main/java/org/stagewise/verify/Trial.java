package org.stagewise.verify;

import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.stagewise.Problem;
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

    static Trial run(long seed, Settings settings) {
        return run(seed, settings, (problem, solver) -> {});
    }

    /**
     * Shows each problem and its solver to an observer before the solve. The solver promises a status for every
     * problem, so an exception counts as wrong.
     */
    static Trial run(long seed, Settings settings, BiConsumer<Problem, Solver> observer) {
        try {
            return Family.ofSeed(seed).isPhysical()
                    ? runLoop(seed, settings, observer)
                    : runOnce(KnownProblem.ofSeed(seed), settings, observer);
        } catch (RuntimeException e) {
            return new Trial(seed, Result.WRONG, 0, e.toString());
        }
    }

    private static Trial runOnce(KnownProblem known, Settings settings, BiConsumer<Problem, Solver> observer) {
        try (Solver solver = Solver.create(known.problem(), settings)) {
            observer.accept(known.problem(), solver);
            Solution solution = solver.solve();
            return judge(known, Answer.of(solution), solution.iterations(), settings);
        }
    }

    /** A loop counts as its first step that is not right, or else as its longest. */
    private static Trial runLoop(long seed, Settings settings, BiConsumer<Problem, Solver> observer) {
        PhysicalProblem physical = PhysicalProblem.ofSeed(seed);
        Problem problem = physical.problem();
        try (Solver solver = Solver.create(problem, settings)) {
            Trial longest = null;
            for (int step = 0; ; step++) {
                observer.accept(problem, solver);
                Solution solution = solver.solve();
                Trial trial = check(seed, problem, solution, settings);
                if (trial.result != Result.RIGHT) {
                    return trial;
                }
                longest = longest == null || trial.iterations > longest.iterations ? trial : longest;
                if (step == physical.disturbances().length) {
                    return longest;
                }
                problem = physical.after(step, problem, solution);
                solver.shift();
                solver.setInitialState(problem.initialState().orElseThrow());
            }
        }
    }

    private static Trial check(long seed, Problem problem, Solution solution, Settings settings) {
        if (!CLAIMS.contains(solution.status())) {
            return new Trial(
                    seed,
                    Result.UNANSWERED,
                    solution.iterations(),
                    solution.status().toString());
        }
        Verdict verdict = Checker.check(problem, solution, settings.absoluteTolerance(), settings.relativeTolerance());
        return new Trial(
                seed,
                verdict.holds() ? Result.RIGHT : Result.WRONG,
                solution.iterations(),
                solution.status() + (verdict.holds() ? ": " : ", not proved: ") + verdict.figures());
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
