package org.stagewise;

/** How a solve ended. */
public enum Status {
    /** The optimality conditions of the problem as given hold within the tolerances. */
    SOLVED,
    /**
     * No trajectory meets the hard limits. The multipliers are the proof, and {@link Solution#conflicts} reads it. The
     * trajectory is one that misses the limits by little, with its inputs inside their hard bounds.
     */
    INFEASIBLE,
    /** The objective falls without end. The states and inputs are a direction in which it does. */
    UNBOUNDED,
    /** The iteration limit was reached. The solution is the best iterate, with its inputs inside their hard bounds. */
    ITERATION_LIMIT,
    /** The time limit was reached. The solution is the best iterate, with its inputs inside their hard bounds. */
    TIME_LIMIT,
    /** {@link Solver#cancel} was called. The solution is the best iterate, with its inputs inside their hard bounds. */
    CANCELLED,
    /** Double precision was not enough. The solution is the best iterate, with its inputs inside their hard bounds. */
    NUMERICAL_FAILURE
}
