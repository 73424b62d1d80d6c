package org.stagewise.bench.experiments;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.bench.sides.Variant;
import org.stagewise.io.ProblemFile;
import org.stagewise.verify.Answer;

/** The main class of a {@link FreshJvm}: it does what a program would do first, and prints the figures. */
final class FirstSteps {
    /** What to measure. Times are in seconds. */
    enum Task {
        /** The set-up and the first solve. */
        SOLVE,
        /** The same on the scalar kernels. */
        SCALAR_SOLVE,
        /** The warm-up. This uses only the API of the first release. */
        WARM_UP,
        /**
         * After a warm-up: the first, median, 99.9th percentile and worst step of a loop, the most CPU time of a step,
         * and the bytes of all.
         */
        LOOP
    }

    static final String FIGURE = "figure ";
    static final int STEPS = 100_000;

    /** The plant is put back at its start this often, or the loop would soon have nothing to do. */
    private static final int STEPS_OF_A_RUN = 100;

    private static final double NOISE = 0.01;

    private FirstSteps() {}

    public static void main(String[] arguments) throws IOException {
        Task task = Task.valueOf(arguments[0]);
        Problem problem = ProblemFile.read(Path.of(arguments[1])).problem();
        Settings settings = Variant.DEFAULT.settings().withSimd(task != Task.SCALAR_SOLVE);
        Stopwatch setUp = Stopwatch.start();
        try (Solver solver = Solver.create(problem, settings)) {
            double[] figures = switch (task) {
                case SOLVE, SCALAR_SOLVE -> new double[] {setUp.seconds(), solve(problem, solver)};
                case WARM_UP -> new double[] {warmUp(solver)};
                case LOOP -> loop(problem, solver);
            };
            Arrays.stream(figures).forEach(figure -> System.out.println(FIGURE + figure));
        }
    }

    private static double solve(Problem problem, Solver solver) {
        Stopwatch stopwatch = Stopwatch.start();
        Solution solution = solver.solve();
        double seconds = stopwatch.seconds();
        if (Grading.grade(problem, List.of(Answer.of(solution)), false) != Quantity.ACCURATE) {
            throw new IllegalStateException("the first solve is wrong");
        }
        return seconds;
    }

    private static double warmUp(Solver solver) {
        Stopwatch stopwatch = Stopwatch.start();
        solver.warmUp();
        return stopwatch.seconds();
    }

    private static double[] loop(Problem problem, Solver solver) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        SplittableRandom random = new SplittableRandom(1);
        double[] start = problem.initialState().orElseThrow();
        double[] state = start.clone();
        double[] seconds = new double[STEPS];
        long bytes = 0;
        long busiest = 0;
        solver.warmUp();
        if (!solver.isWarm()) {
            throw new IllegalStateException("the warm-up did not finish");
        }
        for (int step = 0; step < STEPS; step++) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            long busy = threads.getCurrentThreadCpuTime();
            long before = System.nanoTime();
            solver.shift();
            solver.setInitialState(state);
            Solution solution = solver.solve();
            solution.state(1, state);
            seconds[step] = 1e-9 * (System.nanoTime() - before);
            busiest = Math.max(busiest, threads.getCurrentThreadCpuTime() - busy);
            bytes += threads.getCurrentThreadAllocatedBytes() - allocated;
            if (solution.status() != Status.SOLVED && solution.status() != Status.INFEASIBLE) {
                throw new IllegalStateException("step " + step + " ended with " + solution.status());
            }
            boolean again = solution.status() != Status.SOLVED || (step + 1) % STEPS_OF_A_RUN == 0;
            for (int i = 0; i < state.length; i++) {
                state[i] = again ? start[i] : state[i] + NOISE * random.nextDouble(-1, 1);
            }
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        double rare = seconds[STEPS - STEPS / 1000];
        return new double[] {first, Statistics.median(seconds), rare, seconds[STEPS - 1], 1e-9 * busiest, (double) bytes
        };
    }
}
