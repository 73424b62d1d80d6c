package org.stagewise.bench.results;

/**
 * A figure that the project aims at, and what was measured.
 *
 * @param isFloor whether the figure is to be at least the limit, and not at most
 * @param measured NaN if it was not measured
 */
public record Target(String figure, boolean isFloor, double limit, double measured) {
    /** A speed-up with its floor. */
    public static Target atLeast(String figure, double floor, double measured) {
        return new Target(figure, true, floor, measured);
    }

    /** A cost with its ceiling. */
    public static Target atMost(String figure, double ceiling, double measured) {
        return new Target(figure, false, ceiling, measured);
    }

    /** The limit, with its direction. */
    public String aim() {
        return (isFloor ? "≥ " : "≤ ") + Figures.number(limit);
    }

    /** The figure, marked if it misses the limit. */
    public String outcome() {
        if (Double.isNaN(measured)) {
            return "not measured";
        }
        boolean isMet = isFloor ? measured >= limit : measured <= limit;
        return Figures.number(measured) + (isMet ? "" : ", **missed**");
    }
}
