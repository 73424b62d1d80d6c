package org.stagewise.internal.algorithm;

import org.jspecify.annotations.Nullable;

/** The iterations and the time that a solve has left. */
final class Budget {
    private final Options options;
    private volatile boolean cancelled;
    private long startNanos;
    private int iterations;

    Budget(Options options) {
        this.options = options;
    }

    void begin() {
        cancelled = false;
        startNanos = System.nanoTime();
        iterations = 0;
    }

    /** Any thread may call this. */
    void cancel() {
        cancelled = true;
    }

    void countIteration() {
        iterations++;
    }

    int iterations() {
        return iterations;
    }

    long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    /** The reason to take no further step, if there is one. */
    @Nullable
    Outcome exhaustion() {
        if (cancelled) {
            return Outcome.CANCELLED;
        }
        if (iterations >= options.maxIterations()) {
            return Outcome.ITERATION_LIMIT;
        }
        return options.timeLimitNanos() < Long.MAX_VALUE && elapsedNanos() >= options.timeLimitNanos()
                ? Outcome.TIME_LIMIT
                : null;
    }
}
