package org.stagewise.cli.run;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;

/** How long a problem takes in a warm JVM, in seconds: to set up, and to solve with no guess and no factors. */
public record Timing(Solution solution, Samples setups, Samples solves) {
    /** How often {@link #measure} reports progress. */
    public static final int PHASES = 4;

    private static final double SETTLING_SECONDS = 0.3;
    private static final double SOLVING_SECONDS = 1;
    private static final double SETUP_SECONDS = 0.2;
    private static final int FEWEST_RUNS = 5;

    /** Times that many solves, or as many as take a second if {@code runs} is null. */
    public static Timing measure(Problem problem, Settings settings, @Nullable Integer runs, Runnable phaseDone) {
        Samples solves;
        Solution solution;
        try (Solver solver = Solver.create(problem, settings)) {
            solver.warmUp();
            phaseDone.run();
            DoubleSupplier coldSolve = () -> timeColdSolve(solver);
            repeat(coldSolve, 1, SETTLING_SECONDS);
            phaseDone.run();
            solves = runs == null ? repeat(coldSolve, FEWEST_RUNS, SOLVING_SECONDS) : repeat(coldSolve, runs, 0);
            solver.reset();
            solution = solver.solve().copy();
            phaseDone.run();
        }
        // Last, so that the garbage of the set-ups cannot disturb a timed solve.
        Samples setups = repeat(() -> timeSetup(problem, settings), FEWEST_RUNS, SETUP_SECONDS);
        phaseDone.run();
        return new Timing(solution, setups, solves);
    }

    /** Takes samples until there are that many and that much time has passed. */
    private static Samples repeat(DoubleSupplier sample, int count, double seconds) {
        DoubleStream.Builder samples = DoubleStream.builder();
        long start = System.nanoTime();
        for (int taken = 0; taken < count || secondsSince(start) < seconds; taken++) {
            samples.add(sample.getAsDouble());
        }
        return new Samples(samples.build());
    }

    private static double timeColdSolve(Solver solver) {
        long start = System.nanoTime();
        solver.reset();
        solver.solve();
        return secondsSince(start);
    }

    private static double timeSetup(Problem problem, Settings settings) {
        long start = System.nanoTime();
        Solver solver = Solver.create(problem, settings);
        double seconds = secondsSince(start);
        solver.close();
        return seconds;
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
