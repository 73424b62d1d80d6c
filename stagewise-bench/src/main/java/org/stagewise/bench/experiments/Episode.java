package org.stagewise.bench.experiments;

import static org.stagewise.bench.sides.Variant.DEFAULT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.bench.qp.Block;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.verify.Answer;

/** The states that a controlled plant went through. Every side is then timed at these same states. */
record Episode(Problem problem, List<double[]> states) {
    private static final int REPLAYS = 3;

    /**
     * Runs the loop with uniform noise on every state at every step. It ends early before a state from which the limits
     * provably cannot be kept.
     */
    static Episode simulate(Problem problem, int steps, double noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Block plant = Block.of(problem.stage(0));
        List<double[]> states = new ArrayList<>();
        double[] x = problem.initialState().orElseThrow();
        try (Solver solver = Solver.create(problem, DEFAULT.settings())) {
            while (states.size() < steps) {
                Solution solution = step(solver, x);
                if (Grading.provesInfeasible(problem.withInitialState(x), solution)) {
                    break;
                }
                states.add(x);
                x = Arrays.stream(plant.next(x, solution.input(0)))
                        .map(entry -> entry + random.nextDouble(-noise, noise))
                        .toArray();
            }
        }
        return new Episode(problem, states);
    }

    /** The problem of each step after the first, which are those that have a warm start. */
    List<Problem> warmSteps() {
        return states.stream().skip(1).map(problem::withInitialState).toList();
    }

    /** Stagewise's turn at each of the {@link #warmSteps}: the median of some replays, each of which starts cold. */
    List<Turn> replay(Run run) {
        double[][] seconds = new double[states.size()][REPLAYS];
        Solution[][] solutions = new Solution[states.size()][REPLAYS];
        try (Solver solver = Solver.create(problem, DEFAULT.settings())) {
            WarmUp.untilQuiet(run, () -> {
                solver.reset();
                states.forEach(x -> step(solver, x));
            });
            for (int replay = 0; replay < REPLAYS; replay++) {
                replayOnce(solver, seconds, solutions, replay);
            }
        }
        return IntStream.range(1, states.size())
                .mapToObj(k ->
                        new Turn(Statistics.median(seconds[k]), solutions[k][0].iterations(), grade(k, solutions[k])))
                .toList();
    }

    private Quantity grade(int step, Solution[] replayed) {
        return Grading.grade(
                problem.withInitialState(states.get(step)),
                Arrays.stream(replayed).map(Answer::of).toList(),
                false);
    }

    private void replayOnce(Solver solver, double[][] seconds, Solution[][] solutions, int replay) {
        solver.reset();
        for (int k = 0; k < states.size(); k++) {
            Stopwatch stopwatch = Stopwatch.start();
            Solution solution = step(solver, states.get(k));
            seconds[k][replay] = stopwatch.seconds();
            solutions[k][replay] = solution.copy();
        }
    }

    private static Solution step(Solver solver, double[] x) {
        solver.shift();
        solver.setInitialState(x);
        return solver.solve();
    }
}
