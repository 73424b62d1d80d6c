package org.stagewise.bench.results;

/**
 * A figure that the project aims at, and what was measured.
 *
 * @param isFloor whether the figure is to be at least the limit, and not at most
 * @param measured NaN if it was not measured
 */
public record Target(String work, String figure, boolean isFloor, double limit, double measured) {
    /** A speed-up against another side, with its floor. */
    public static Target faster(String work, String against, double floor, double measured) {
        return new Target(work, "times as fast as " + against, true, floor, measured);
    }

    /** A figure with its ceiling. */
    public static Target atMost(String work, String figure, double ceiling, double measured) {
        return new Target(work, figure, false, ceiling, measured);
    }

    /** Whether it was met, in words. */
    public String outcome() {
        if (Double.isNaN(measured)) {
            return "not measured";
        }
        return (isFloor ? measured >= limit : measured <= limit) ? "met" : "**missed**";
    }
}
