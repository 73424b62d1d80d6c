package org.stagewise;

/**
 * A hard limit that takes part in making a problem infeasible.
 *
 * @param stage the stage of the limit
 * @param kind what it limits
 * @param index which state, input or constraint row
 * @param side which side
 * @param limit the limit's value
 * @param share its part in the conflict. Each is needed, so the shares are equal in any units, and add up to 1
 */
public record Conflict(int stage, Kind kind, int index, Side side, double limit, double share) {
    /** What a limit applies to. */
    public enum Kind {
        /** A state. */
        STATE,
        /** An input. */
        INPUT,
        /** A constraint row. */
        CONSTRAINT
    }

    /** The side of a limit. */
    public enum Side {
        /** The lower limit. */
        LOWER,
        /** The upper limit. */
        UPPER
    }
}
