package org.stagewise.bench.results;

/** What a sample measures. */
public enum Quantity {
    SECONDS,
    ITERATIONS,
    THREADS,
    BYTES,
    STATES,
    INPUTS,
    HORIZON,
    /** Marks its side as the setting of HPIPM that is the best for its problem. */
    CHOSEN,
    /** Answers that met the optimality conditions at the tolerance that was asked for. */
    ACCURATE,
    /** Answers of a peer that met them only at the looser tolerance. */
    LOOSE,
    /** Answers that did not meet them. Their times are not kept. */
    FAILED
}
