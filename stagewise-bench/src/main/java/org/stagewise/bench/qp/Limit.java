package org.stagewise.bench.qp;

/** The two sides of the limit on one number. */
public record Limit(Edge lower, Edge upper) {
    static final Limit NONE =
            new Limit(new Edge(Double.NEGATIVE_INFINITY, 0, 0), new Edge(Double.POSITIVE_INFINITY, 0, 0));

    /** One side, infinite if there is none. A violation s costs {@code l1 s + 1/2 l2 s^2}, unless both are zero. */
    public record Edge(double value, double l1, double l2) {
        /** Whether it is finite. */
        public boolean exists() {
            return Double.isFinite(value);
        }

        /** Whether it may be violated at a price. */
        public boolean isSoft() {
            return exists() && (l1 > 0 || l2 > 0);
        }

        private Edge minus(double shift) {
            return new Edge(value - shift, l1, l2);
        }
    }

    /** Whether either side is soft. */
    public boolean isSoft() {
        return lower.isSoft() || upper.isSoft();
    }

    boolean exists() {
        return lower.exists() || upper.exists();
    }

    Limit minus(double shift) {
        return new Limit(lower.minus(shift), upper.minus(shift));
    }
}
