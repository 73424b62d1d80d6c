package org.stagewise.control;

/**
 * What a {@link PredictiveController} does in a step that is not solved, because it is infeasible or ran into a time or
 * iteration limit. An input that it returns is first moved inside the hard limits on rates, and then those on inputs.
 */
public enum Fallback {
    /** Throws a {@link NoAnswerException}. This is the default, so that no failure goes unnoticed. */
    THROW,
    /**
     * Returns what the last solved step planned for this moment. Before there is a plan, and once it has run out, an
     * infeasible step is solved again with a heavy penalty in place of each hard limit that involves a state, which
     * leads back inside the limits. Any other step then acts as {@link #BEST_ITERATE}.
     */
    FOLLOW_PLAN,
    /** Returns the previous input. */
    HOLD_INPUT,
    /** Returns zero. */
    ZERO_INPUT,
    /**
     * Returns the first input of the solver's best iterate, which in an infeasible step misses the limits by little. It
     * suits time and iteration limits too. If the cost is unbounded there is no iterate, and it returns the previous
     * input.
     */
    BEST_ITERATE
}
