package org.stagewise.bench.experiments;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.bench.results.Statistics;
import org.stagewise.bench.sides.Variant;

/** Thirteen control problems whose limits on states and outputs matter, and starts for them. */
final class FieldSet {
    static final List<String> NAMES = List.of(
            "cart",
            "aircraft",
            "battery",
            "corridor",
            "car",
            "building",
            "arm",
            "platoon",
            "column",
            "drone",
            "pressed-bounds",
            "pressed-rows",
            "varying-springs");

    /** How far a start moves each state, as a share of the range that the state covers in the file's own plan. */
    private static final double SPREAD = 0.1;

    private static final int DRAWS_FOR_EACH_START = 50;

    private FieldSet() {}

    /** The problem from so many starts, if the run wants it and has its file. */
    static Optional<Family> read(Run run, String name, int starts) throws IOException {
        return run.wants(name) ? run.read(run.field(), name).map(own -> starts(name, own, starts)) : Optional.empty();
    }

    /** The problem's own start, and then random ones around it. One that is proved infeasible is drawn again. */
    static Family starts(String name, Problem problem, int count) {
        List<Problem> starts = new ArrayList<>(List.of(problem));
        SplittableRandom random = new SplittableRandom(1);
        double[] x0 = problem.initialState().orElseThrow();
        try (Solver solver = Solver.create(problem, Variant.DEFAULT.settings())) {
            double[] ranges = ranges(solver.solve(), x0.length);
            for (int draw = 0; starts.size() < count; draw++) {
                if (draw == DRAWS_FOR_EACH_START * count) {
                    throw new IllegalArgumentException(name + " has too few feasible starts near its own");
                }
                double[] x = IntStream.range(0, x0.length)
                        .mapToDouble(i -> x0[i] + SPREAD * ranges[i] * random.nextDouble(-1, 1))
                        .toArray();
                Problem moved = problem.withInitialState(x);
                solver.reset();
                solver.setInitialState(x);
                if (!Grading.provesInfeasible(moved, solver.solve())) {
                    starts.add(moved);
                }
            }
        }
        return new Family(name, starts);
    }

    private static double[] ranges(Solution plan, int states) {
        return IntStream.range(0, states)
                .mapToObj(i -> IntStream.rangeClosed(0, plan.horizon())
                        .mapToDouble(j -> plan.state(j)[i])
                        .toArray())
                .mapToDouble(values -> Statistics.max(values) - Statistics.min(values))
                .toArray();
    }
}
