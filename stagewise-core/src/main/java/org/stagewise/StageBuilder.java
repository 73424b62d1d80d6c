package org.stagewise;

import java.util.Objects;

/**
 * Describes a stage that has dynamics. Whatever is not set is zero, or has no limit.
 *
 * <p>Matrices are arrays of rows, or flat arrays that hold row after row. All arrays are copied. They are checked by
 * {@link Problem.Builder#build()}, when the sizes are known.
 */
public final class StageBuilder {
    private final StageFields fields;

    StageBuilder(StageFields fields) {
        this.fields = fields;
    }

    /**
     * Sets the dynamics {@code x+ = A x + B u + c}, and with them the stage's sizes.
     *
     * @param a the rows of A, one for each next state
     * @param b the rows of B; an empty array if the stage has no input
     * @return this builder
     */
    public StageBuilder dynamics(double[][] a, double[][] b) {
        fields.dynamics =
                new StageFields.Dynamics(a.length == 0 ? 0 : a[0].length, GivenArray.rows(a), GivenArray.rows(b));
        return this;
    }

    /**
     * Sets the dynamics {@code x+ = A x + B u + c} from flat arrays, and with them the stage's sizes.
     *
     * @param states the number of states of this stage, which is that of the columns of A; at least 1
     * @param a A, row after row
     * @param b B, row after row; an empty array if the stage has no input
     * @return this builder
     */
    public StageBuilder dynamics(int states, double[] a, double[] b) {
        fields.dynamics = new StageFields.Dynamics(states, GivenArray.rowMajor(a), GivenArray.rowMajor(b));
        return this;
    }

    /**
     * Sets the constant term of the dynamics.
     *
     * @param c one entry for each next state
     * @return this builder
     */
    public StageBuilder dynamicsOffset(double[] c) {
        fields.dynamicsOffset = GivenArray.vector(c);
        return this;
    }

    /**
     * Sets the cost {@code 1/2 x'Qx}.
     *
     * @param q the rows of Q
     * @return this builder
     */
    public StageBuilder stateCost(double[][] q) {
        fields.stateCost = GivenArray.rows(q);
        return this;
    }

    /**
     * Sets the cost {@code 1/2 x'Qx}.
     *
     * @param q the diagonal of Q, or all of it row after row
     * @return this builder
     */
    public StageBuilder stateCost(double[] q) {
        fields.stateCost = GivenArray.weight(Numbers.of(q));
        return this;
    }

    /**
     * Sets the cost {@code 1/2 x'Qx}.
     *
     * @param q the multiple of the identity that Q is
     * @return this builder
     */
    public StageBuilder stateCost(double q) {
        fields.stateCost = GivenArray.weight(Numbers.all(q));
        return this;
    }

    /**
     * Sets the cost {@code q'x}.
     *
     * @param q one weight for each state
     * @return this builder
     */
    public StageBuilder linearStateCost(double[] q) {
        fields.linearStateCost = GivenArray.vector(q);
        return this;
    }

    /**
     * Limits the states. A given initial state is exempt: a measurement may lie outside.
     *
     * @param bounds the limits, hard or soft
     * @return this builder
     */
    public StageBuilder stateBounds(Bounds bounds) {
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
    public StageBuilder stateBounds(double lower, double upper) {
        return stateBounds(Bounds.of(lower, upper));
    }

    /**
     * Gives each of the states its hard limits.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     * @return this builder
     */
    public StageBuilder stateBounds(double[] lower, double[] upper) {
        return stateBounds(Bounds.of(lower, upper));
    }

    /**
     * Sets the cost {@code 1/2 u'Ru}.
     *
     * @param r the rows of R
     * @return this builder
     */
    public StageBuilder inputCost(double[][] r) {
        fields.inputCost = GivenArray.rows(r);
        return this;
    }

    /**
     * Sets the cost {@code 1/2 u'Ru}.
     *
     * @param r the diagonal of R, or all of it row after row
     * @return this builder
     */
    public StageBuilder inputCost(double[] r) {
        fields.inputCost = GivenArray.weight(Numbers.of(r));
        return this;
    }

    /**
     * Sets the cost {@code 1/2 u'Ru}.
     *
     * @param r the multiple of the identity that R is
     * @return this builder
     */
    public StageBuilder inputCost(double r) {
        fields.inputCost = GivenArray.weight(Numbers.all(r));
        return this;
    }

    /**
     * Sets the cost {@code r'u}.
     *
     * @param r one weight for each input
     * @return this builder
     */
    public StageBuilder linearInputCost(double[] r) {
        fields.linearInputCost = GivenArray.vector(r);
        return this;
    }

    /**
     * Limits the inputs.
     *
     * @param bounds the limits, hard or soft
     * @return this builder
     */
    public StageBuilder inputBounds(Bounds bounds) {
        fields.inputBounds = Objects.requireNonNull(bounds);
        return this;
    }

    /**
     * Gives all inputs the same hard limits.
     *
     * @param lower the lower limit
     * @param upper the upper limit
     * @return this builder
     */
    public StageBuilder inputBounds(double lower, double upper) {
        return inputBounds(Bounds.of(lower, upper));
    }

    /**
     * Gives each of the inputs its hard limits.
     *
     * @param lower the lower limits
     * @param upper the upper limits
     * @return this builder
     */
    public StageBuilder inputBounds(double[] lower, double[] upper) {
        return inputBounds(Bounds.of(lower, upper));
    }

    /**
     * Sets the cost {@code u'Sx}.
     *
     * @param s the rows of S, one for each input
     * @return this builder
     */
    public StageBuilder crossCost(double[][] s) {
        fields.crossCost = GivenArray.rows(s);
        return this;
    }

    /**
     * Sets the cost {@code u'Sx}.
     *
     * @param s S, row after row
     * @return this builder
     */
    public StageBuilder crossCost(double[] s) {
        fields.crossCost = GivenArray.rowMajor(s);
        return this;
    }

    /**
     * Sets the rows {@code lower <= C x + D u <= upper}.
     *
     * @param c the rows of C; an empty array for zero
     * @param d the rows of D; an empty array for zero
     * @param bounds the limits of the rows, hard or soft
     * @return this builder
     */
    public StageBuilder constraints(double[][] c, double[][] d, Bounds bounds) {
        fields.constraints = new StageFields.Constraints(
                c.length == 0 ? GivenArray.zero() : GivenArray.rows(c),
                d.length == 0 ? GivenArray.zero() : GivenArray.rows(d),
                Objects.requireNonNull(bounds));
        return this;
    }

    /**
     * Sets the rows {@code lower <= C x + D u <= upper}.
     *
     * @param c C, row after row; an empty array for zero
     * @param d D, row after row; an empty array for zero
     * @param bounds the limits of the rows, hard or soft
     * @return this builder
     */
    public StageBuilder constraints(double[] c, double[] d, Bounds bounds) {
        fields.constraints = new StageFields.Constraints(
                c.length == 0 ? GivenArray.zero() : GivenArray.rowMajor(c),
                d.length == 0 ? GivenArray.zero() : GivenArray.rowMajor(d),
                Objects.requireNonNull(bounds));
        return this;
    }
}
