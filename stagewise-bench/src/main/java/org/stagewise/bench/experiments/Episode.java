package org.stagewise.bench.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.bench.qp.Dense;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.bench.sides.Variant;
import org.stagewise.verify.Answer;

/** The states that a controlled plant went through. Every side is then timed at these same states. */
record Episode(String name, Problem problem, List<double[]> states) {
    private static final int REPLAYS = 3;

    /** Runs the loop with a disturbance, uniform within the amplitude, on every state at every step. */
    static Episode simulate(String name, Problem problem, int steps, double amplitude, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] a = problem.stage(0).stateMatrix();
        double[][] b = problem.stage(0).inputMatrix();
        List<double[]> states = new ArrayList<>();
        double[] x = problem.initialState().orElseThrow();
        try (Solver solver = Solver.create(problem, Variant.DEFAULT.settings())) {
            while (states.size() < steps) {
                states.add(x);
                double[] u = step(solver, x).input(0);
                double[] disturbance =
                        random.doubles(x.length, -amplitude, amplitude).toArray();
                x = Dense.plusProduct(Dense.plusProduct(disturbance, 1, a, x), 1, b, u);
            }
        }
        return new Episode(name, problem, states);
    }

    Problem at(int step) {
        return problem.withInitialState(states.get(step));
    }

    /** Records each step's median time over some replays, each of which starts cold. */
    void replay(Run run, Variant variant) {
        double[][] seconds = new double[states.size()][REPLAYS];
        Solution[][] solutions = new Solution[states.size()][REPLAYS];
        try (Solver solver = Solver.create(problem, variant.settings())) {
            WarmUp.untilQuiet(run, () -> replayOnce(solver, seconds, solutions, 0));
            for (int replay = 0; replay < REPLAYS; replay++) {
                replayOnce(solver, seconds, solutions, replay);
            }
        }
        for (int k = 0; k < states.size(); k++) {
            Quantity grade = Grading.grade(
                    at(k), Arrays.stream(solutions[k]).map(Answer::of).toList(), false);
            run.record(name, variant.label(), k, grade, 1);
            if (grade != Quantity.FAILED) {
                run.record(name, variant.label(), k, Quantity.SECONDS, Statistics.median(seconds[k]));
                run.record(name, variant.label(), k, Quantity.ITERATIONS, solutions[k][0].iterations());
                run.record(name, variant.label(), k, Quantity.FACTORIZATIONS, solutions[k][0].factorizations());
                run.record(name, variant.label(), k, Quantity.UPDATES, solutions[k][0].factorUpdates());
            }
        }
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
