package org.stagewise.bench.results;

/** What a sample measures. */
public enum Quantity {
    SECONDS,
    SETUP_SECONDS,
    ITERATIONS,
    FACTORIZATIONS,
    UPDATES,
    BYTES,
    GFLOPS,
    SHARE,
    /** Answers that met the optimality conditions at the tolerance that was asked for. */
    ACCURATE,
    /** Answers of a peer that met them only at the looser tolerance. */
    LOOSE,
    /** Answers that did not meet them, or that the solver did not claim. Their times are not kept. */
    FAILED
}
