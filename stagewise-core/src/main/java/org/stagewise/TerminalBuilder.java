package org.stagewise;

import java.util.Objects;

/**
 * Describes the terminal stage, which has a state and no input. Its costs and state bounds are those of {@link
 * Problem.Builder#everyStage} unless they are set here. Arrays are treated as by {@link StageBuilder}.
 */
public final class TerminalBuilder {
    private final StageFields fields;

    TerminalBuilder(StageFields fields) {
        this.fields = fields;
    }

    /**
     * Sets the cost {@code 1/2 x'Qx}.
     *
     * @param q the rows of Q
     * @return this builder
     */
    public TerminalBuilder stateCost(double[][] q) {
        fields.stateCost = GivenArray.rows(q);
        return this;
    }

    /**
     * Sets the cost {@code 1/2 x'Qx}.
     *
     * @param q the diagonal of Q, or all of it row after row
     * @return this builder
     */
    public TerminalBuilder stateCost(double[] q) {
        fields.stateCost = GivenArray.weight(Numbers.of(q));
        return this;
    }

    /**
     * Sets the cost {@code 1/2 x'Qx}.
     *
     * @param q the multiple of the identity that Q is
     * @return this builder
     */
    public TerminalBuilder stateCost(double q) {
        fields.stateCost = GivenArray.weight(Numbers.all(q));
        return this;
    }

    /**
     * Sets the cost {@code q'x}.
     *
     * @param q one weight for each state
     * @return this builder
     */
    public TerminalBuilder linearStateCost(double[] q) {
        fields.linearStateCost = GivenArray.vector(q);
        return this;
    }

    /**
     * Limits the states.
     *
     * @param bounds the limits, hard or soft
     * @return this builder
     */
    public TerminalBuilder stateBounds(Bounds bounds) {
        fields.stateBounds = Objects.requireNonNull(bounds);
        return this;
    }

    /**
     * Gives all states the same hard limits.
     *
     * @param lower the lower limit
     * @param upper the upper limit
     * @return this builder
     */
    public TerminalBuilder stateBounds(double lower, double upper) {
        return stateBounds(Bounds.of(lower, upper));
    }

    /**
     * Gives each of the states its hard limits.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     * @return this builder
     */
    public TerminalBuilder stateBounds(double[] lower, double[] upper) {
        return stateBounds(Bounds.of(lower, upper));
    }

    /**
     * Sets the rows {@code lower <= C x <= upper}.
     *
     * @param c the rows of C
     * @param bounds the limits of the rows, hard or soft
     * @return this builder
     */
    public TerminalBuilder constraints(double[][] c, Bounds bounds) {
        fields.constraints =
                new StageFields.Constraints(GivenArray.rows(c), GivenArray.zero(), Objects.requireNonNull(bounds));
        return this;
    }

    /**
     * Sets the rows {@code lower <= C x <= upper}.
     *
     * @param c C, row after row
     * @param bounds the limits of the rows, hard or soft
     * @return this builder
     */
    public TerminalBuilder constraints(double[] c, Bounds bounds) {
        fields.constraints =
                new StageFields.Constraints(GivenArray.rowMajor(c), GivenArray.zero(), Objects.requireNonNull(bounds));
        return this;
    }
}
