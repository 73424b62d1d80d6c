package org.stagewise;

/**
 * A soft limit that a solution exceeds.
 *
 * @param stage the stage of the limit
 * @param kind what it limits
 * @param index which state, input or constraint row
 * @param side which side
 * @param limit the limit's value
 * @param amount how far the solution is past it, in the problem's units; always positive
 */
public record Violation(int stage, Conflict.Kind kind, int index, Conflict.Side side, double limit, double amount) {}
