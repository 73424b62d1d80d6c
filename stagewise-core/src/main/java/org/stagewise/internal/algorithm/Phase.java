package org.stagewise.internal.algorithm;

/** The phases of a solve. Each one starts only if the one before it has ended without an answer. */
public enum Phase {
    /** Whole semismooth Newton steps at large penalties, which move many rows at once but may cycle. */
    WHOLE_STEPS,
    /** Interior steps from a fresh start, until the active rows stand out. */
    RESCUE,
    /** Whole steps from there, which make the answer exact. */
    POLISH,
    /** More interior steps, from where the rescue left off. */
    DEEP_RESCUE,
    /** Newton steps from there, with the exact line search. */
    DEEP_POLISH,
    /** Newton steps with the exact line search, from small penalties: slow, but convergent. */
    LINE_SEARCH,
    /** Nothing is left to try. */
    EXHAUSTED;

    /** Whether the phase takes interior steps. */
    public boolean isInterior() {
        return this == RESCUE || this == DEEP_RESCUE;
    }

    /** Whether the phase takes Newton steps with the line search. */
    public boolean searches() {
        return this == DEEP_POLISH || this == LINE_SEARCH;
    }

    Phase next(boolean rescue) {
        return switch (this) {
            case WHOLE_STEPS -> rescue ? RESCUE : LINE_SEARCH;
            case RESCUE -> POLISH;
            case POLISH -> DEEP_RESCUE;
            case DEEP_RESCUE -> DEEP_POLISH;
            case DEEP_POLISH -> LINE_SEARCH;
            case LINE_SEARCH, EXHAUSTED -> EXHAUSTED;
        };
    }
}
