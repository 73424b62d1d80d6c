package org.stagewise.bench.sides;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.verify.Answer;

/** Stagewise, through its public API. */
final class StagewiseSession implements Session {
    private final Solver solver;
    private @Nullable Solution solution;

    StagewiseSession(Problem problem, Settings settings) {
        solver = Solver.create(problem, settings);
    }

    @Override
    public double solveCold() {
        solver.reset();
        Stopwatch stopwatch = Stopwatch.start();
        solution = solver.solve();
        return stopwatch.seconds();
    }

    @Override
    public Answer answer() {
        return Answer.of(Objects.requireNonNull(solution));
    }

    @Override
    public int iterations() {
        return Objects.requireNonNull(solution).iterations();
    }

    @Override
    public void close() {
        solver.close();
    }
}
