package org.stagewise.internal.algorithm;

/** How a solve ended. */
public enum Outcome {
    /** The optimality conditions hold. */
    SOLVED,
    /** There is a certificate of infeasibility. */
    INFEASIBLE,
    /** There is a feasible point and a descent ray. */
    UNBOUNDED,
    /** Out of iterations. */
    ITERATION_LIMIT,
    /** Out of time. */
    TIME_LIMIT,
    /** Another thread asked to stop. */
    CANCELLED,
    /** Every kind of step has stalled or broken down. */
    NUMERICAL_FAILURE
}
