package org.stagewise.control;

import java.time.Duration;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.stagewise.Solution;
import org.stagewise.Solver;

/** A solver that runs once a step, and the outcome of its last step. */
final class SolverLoop {
    /** The JIT compiler's last tier takes a method after 5,000 calls, or a few times that when it is busy. */
    private static final int REHEARSED_STEPS = 20_000;

    /** Where steps are slow the solver dominates them, and it has its own warm-up. */
    private static final Duration LONGEST_REHEARSAL = Duration.ofSeconds(1);

    private final Solver solver;
    private @Nullable Solution last;
    private boolean closed;

    SolverLoop(Solver solver) {
        this.solver = solver;
    }

    Solver solver() {
        if (closed) {
            throw new IllegalStateException("already closed");
        }
        return solver;
    }

    /** Starts from the last solution, one stage on if the horizon has moved. */
    Solution solve(boolean horizonMoved) {
        if (horizonMoved && last != null) {
            solver().shift();
        }
        last = solver().solve();
        return last;
    }

    Solution last() {
        if (last == null) {
            throw new IllegalStateException("no step has been taken since the start or a reset");
        }
        return last;
    }

    /** Warms up the solver, and then the code around it by repeating the step of a stand-in. */
    void warmUp(IntConsumer standInStep) {
        solver().warmUp();
        long start = System.nanoTime();
        for (int k = 0; k < REHEARSED_STEPS && System.nanoTime() - start < LONGEST_REHEARSAL.toNanos(); k++) {
            standInStep.accept(k);
        }
    }

    void reset() {
        solver().reset();
        last = null;
    }

    void close() {
        closed = true;
        solver.close();
    }
}
