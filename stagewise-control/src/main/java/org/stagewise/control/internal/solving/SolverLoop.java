package org.stagewise.control.internal.solving;

import java.time.Duration;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.stagewise.Solution;
import org.stagewise.Solver;

/** A solver that runs once a step, and the outcome of its last step. */
public final class SolverLoop {
    /** The JIT compiler's last tier takes a method after 5,000 calls, or a few times that when it is busy. */
    private static final int REHEARSED_STEPS = 20_000;

    /** Where steps are slow the solver dominates them, and it has its own warm-up. */
    private static final Duration LONGEST_REHEARSAL = Duration.ofSeconds(1);

    private final Solver solver;
    private @Nullable Solution last;
    private boolean closed;

    public SolverLoop(Solver solver) {
        this.solver = solver;
    }

    public void requireOpen() {
        if (closed) {
            throw new IllegalStateException("already closed");
        }
    }

    public Solver solver() {
        requireOpen();
        return solver;
    }

    /** Moves the last solution one stage on, as the start of the next solve. */
    public void shift() {
        if (last != null) {
            solver().shift();
        }
    }

    public Solution solve() {
        last = solver().solve();
        return last;
    }

    public Solution last() {
        if (last == null) {
            throw noStepYet();
        }
        return last;
    }

    public static IllegalStateException noStepYet() {
        return new IllegalStateException("no step has been taken since the start or a reset");
    }

    /** Warms the solver up, and says whether that has finished. */
    public boolean warmUp() {
        solver().warmUp();
        return solver.isWarm();
    }

    /** Warms up the code around a solver, by repeating the step of a stand-in. */
    public static void rehearse(IntConsumer standInStep) {
        long start = System.nanoTime();
        for (int k = 0; k < REHEARSED_STEPS && System.nanoTime() - start < LONGEST_REHEARSAL.toNanos(); k++) {
            standInStep.accept(k);
        }
    }

    public void reset() {
        solver().reset();
        last = null;
    }

    public void close() {
        closed = true;
        solver.close();
    }
}
