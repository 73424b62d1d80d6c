package org.stagewise.io.internal.acados;

/** A slack {@code s >= least} with the cost {@code 1/2 quadratic s^2 + linear s}. */
record Slack(double quadratic, double linear, double least) {
    /** Then it lifts the limits that it is part of. */
    boolean costsNothing() {
        return quadratic == 0 && linear == 0;
    }

    /** Whether it has a bound and a cheapest value, beyond which its cost is that of a soft limit. */
    boolean isPenalty() {
        return Double.isFinite(least) && (quadratic > 0 || linear > 0);
    }

    /** The value that it takes when no row pushes it. */
    double cheapest() {
        return quadratic > 0 ? Math.max(least, -linear / quadratic) : least;
    }

    double leastCost() {
        return (quadratic * cheapest() / 2 + linear) * cheapest();
    }

    /** The slope of its cost at the cheapest value. */
    double slope() {
        return Math.max(0, quadratic * least + linear);
    }
}
