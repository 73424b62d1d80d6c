package org.stagewise.control;

/**
 * What a {@link PredictiveController} does in a step that is not solved, because it is infeasible or ran into a time or
 * iteration limit. An input that it returns is first moved inside the hard limits on rates, and then those on inputs.
 */
public enum Fallback {
    /** Throws a {@link NoAnswerException}. This is the default, so that no failure goes unnoticed. */
    THROW,
    /**
     * Returns what the last solved step planned for this moment, and the plan's last input once it has run out. Without
     * a plan it returns the previous input.
     */
    FOLLOW_PLAN,
    /** Returns the previous input. */
    HOLD_INPUT,
    /** Returns zero. */
    ZERO_INPUT,
    /** Returns the first input of the solver's best iterate. It suits time and iteration limits. */
    BEST_ITERATE
}
