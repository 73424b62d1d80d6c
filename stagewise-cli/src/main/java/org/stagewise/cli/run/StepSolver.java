package org.stagewise.cli.run;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/** Solves the problem of each step of a closed loop, from the shifted solution of the step before. */
final class StepSolver implements AutoCloseable {
    private final Settings settings;
    private Solver solver;
    private Problem present;
    private List<StageNumbers> builtFor;
    private @Nullable Solution last;
    private double seconds;

    /** Warms the JVM up on the first step's problem. */
    StepSolver(Problem first, Settings settings) {
        this.settings = settings;
        solver = Solver.create(first, settings);
        present = first;
        builtFor = StageNumbers.of(first);
        solver.warmUp();
    }

    /** The solution, which is valid until the next. */
    Solution solve(Problem problem, double[] state) {
        List<StageNumbers> changes = problem.equals(present) ? List.of() : StageNumbers.of(problem);
        boolean changeable =
                IntStream.range(0, changes.size()).allMatch(j -> changes.get(j).canReplace(builtFor.get(j)));
        present = problem;

        long start = System.nanoTime();
        if (changeable) {
            for (int j = 0; j < changes.size(); j++) {
                changes.get(j).setIn(solver, j);
            }
        } else {
            rebuild(changes);
        }
        if (last != null) {
            solver.shift();
        }
        solver.setInitialState(state);
        last = solver.solve();
        seconds = Timing.secondsSince(start);
        return last;
    }

    /** The time of the last step: its update, its shift and its solve. */
    double seconds() {
        return seconds;
    }

    private void rebuild(List<StageNumbers> numbers) {
        solver.close();
        solver = Solver.create(present, settings);
        builtFor = numbers;
        Solution guess = last;
        if (guess != null && guess.status() == Status.SOLVED) {
            solver.setGuess(
                    IntStream.rangeClosed(0, guess.horizon())
                            .mapToObj(guess::state)
                            .toArray(double[][]::new),
                    IntStream.range(0, guess.horizon()).mapToObj(guess::input).toArray(double[][]::new));
        }
    }

    @Override
    public void close() {
        solver.close();
    }
}
