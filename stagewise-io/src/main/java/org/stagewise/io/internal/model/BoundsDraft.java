package org.stagewise.io.internal.model;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.Penalty;

/** Limits and their penalties, row by row, for a reader to fill in. They start as no limit, and hard. */
public final class BoundsDraft {
    /** One side of the limits. A violation s costs {@code l1 s + 1/2 l2 s^2}; a row with no weight is hard. */
    public static final class Side {
        public double[] limit;
        public double[] l1;
        public double[] l2;

        private Side(int size, double none) {
            limit = Matrices.filled(size, none);
            l1 = new double[size];
            l2 = new double[size];
        }

        private boolean hasPenaltyOf(Side other) {
            return Arrays.equals(l1, other.l1) && Arrays.equals(l2, other.l2);
        }

        private boolean isSameAs(Side other) {
            return Arrays.equals(limit, other.limit) && hasPenaltyOf(other);
        }
    }

    /** A lower limit of minus this or less, and an upper one of this or more, is no limit. */
    public static final double NO_LIMIT = 1e20;

    public final Side lower;
    public final Side upper;

    public BoundsDraft(int size) {
        lower = new Side(size, Double.NEGATIVE_INFINITY);
        upper = new Side(size, Double.POSITIVE_INFINITY);
    }

    public void set(int row, double lowerLimit, double upperLimit) {
        lower.limit[row] = lowerLimit;
        upper.limit[row] = upperLimit;
    }

    boolean isSameAs(BoundsDraft other) {
        return lower.isSameAs(other.lower) && upper.isSameAs(other.upper);
    }

    Bounds toBounds() {
        Bounds bounds = Bounds.of(lower.limit, upper.limit).soft(Penalty.of(lower.l1, lower.l2));
        return upper.hasPenaltyOf(lower) ? bounds : bounds.softUpper(Penalty.of(upper.l1, upper.l2));
    }
}
