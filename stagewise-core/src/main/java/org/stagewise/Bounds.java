package org.stagewise;

/**
 * Lower and upper limits on the states, the inputs or the constraint rows of a stage, hard unless softened. Immutable.
 *
 * <p>A lower limit of -1e20 or less and an upper one of 1e20 or more mean no limit. Equal limits make an equality.
 */
public final class Bounds {
    private static final Bounds NONE = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final Numbers lower;
    private final Numbers upper;
    private final Penalty lowerPenalty;
    private final Penalty upperPenalty;

    private Bounds(Numbers lower, Numbers upper, Penalty lowerPenalty, Penalty upperPenalty) {
        this.lower = lower;
        this.upper = upper;
        this.lowerPenalty = lowerPenalty;
        this.upperPenalty = upperPenalty;
    }

    /** {@return no limit on any row} */
    public static Bounds none() {
        return NONE;
    }

    /**
     * {@return the same hard limits for every row}
     *
     * @param lower the lower limit
     * @param upper the upper limit
     */
    public static Bounds of(double lower, double upper) {
        return new Bounds(Numbers.all(lower), Numbers.all(upper), Penalty.HARD, Penalty.HARD);
    }

    /**
     * {@return hard limits, one pair for each row}
     *
     * @param lower the lower limits
     * @param upper the upper limits
     */
    public static Bounds of(double[] lower, double[] upper) {
        return new Bounds(Numbers.of(lower), Numbers.of(upper), Penalty.HARD, Penalty.HARD);
    }

    /**
     * {@return these limits, with both sides soft}
     *
     * @param penalty the price of a violation
     */
    public Bounds soft(Penalty penalty) {
        return new Bounds(lower, upper, penalty, penalty);
    }

    /**
     * {@return these limits, with the lower side soft}
     *
     * @param penalty the price of a violation
     */
    public Bounds softLower(Penalty penalty) {
        return new Bounds(lower, upper, penalty, upperPenalty);
    }

    /**
     * {@return these limits, with the upper side soft}
     *
     * @param penalty the price of a violation
     */
    public Bounds softUpper(Penalty penalty) {
        return new Bounds(lower, upper, lowerPenalty, penalty);
    }

    /**
     * {@return the lower limit of a row, negative infinity if it has none}
     *
     * @param row the row's index
     */
    public double lower(int row) {
        return Checks.lowerBound(lower.get(row));
    }

    /**
     * {@return the upper limit of a row, positive infinity if it has none}
     *
     * @param row the row's index
     */
    public double upper(int row) {
        return Checks.upperBound(upper.get(row));
    }

    /** {@return the penalty on the lower side; its weights are zero where that side is hard} */
    public Penalty lowerPenalty() {
        return lowerPenalty;
    }

    /** {@return the penalty on the upper side; its weights are zero where that side is hard} */
    public Penalty upperPenalty() {
        return upperPenalty;
    }

    /** Returns these bounds if they suit that many rows. */
    Bounds checked(int stage, String field, int size) {
        Checks.bounds(stage, field, lower.expand(size), upper.expand(size), size);
        boolean alike = lowerPenalty.equals(upperPenalty);
        lowerPenalty.check(stage, field + (alike ? ".soft" : ".softLower"), size);
        upperPenalty.check(stage, field + (alike ? ".soft" : ".softUpper"), size);
        return this;
    }
}
