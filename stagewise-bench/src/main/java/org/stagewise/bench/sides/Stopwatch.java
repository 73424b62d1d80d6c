package org.stagewise.bench.sides;

/** Measures wall time from the moment that it was started. */
public record Stopwatch(long startNanos) {
    /** Starts now. */
    public static Stopwatch start() {
        return new Stopwatch(System.nanoTime());
    }

    /** The seconds since the start. */
    public double seconds() {
        return 1e-9 * (System.nanoTime() - startNanos);
    }
}
