package org.stagewise.internal.model;

import java.util.Arrays;

/**
 * The bounds of every row, and the price {@code l1 s + 1/2 l2 s^2} of a violation s of each side. An absent bound is
 * infinite, and so is the l1 of a hard side.
 */
public final class Limits {
    /** A bound this large is often written for no bound at all. */
    public static final double PLACEHOLDER = 1e9;

    /** One side of every row; {@code sign (v - bound)} is its violation. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and changed in place.
    public record Side(double sign, double[] bound, double[] l1, double[] l2) {
        /** Whether the side has a bound that may not be violated. */
        public boolean isHard(int row) {
            return Double.isFinite(bound[row]) && !isSoft(row);
        }

        /** Whether a violation has a price. */
        public boolean isSoft(int row) {
            return l1[row] < Double.POSITIVE_INFINITY;
        }

        /** The bound if it is hard, and otherwise an infinite one. */
        public double hardBound(int row) {
            return isSoft(row) ? sign * Double.POSITIVE_INFINITY : bound[row];
        }
    }

    private final Side lower;
    private Side upper;
    private final int[] softRows;
    private int softCount;
    private int addedSoftCount;
    private final boolean[] relaxed;

    Limits(Layout layout) {
        lower = new Side(-1, layout.newRows(), layout.newRows(), layout.newRows());
        Arrays.fill(lower.bound, Double.NEGATIVE_INFINITY);
        Arrays.fill(lower.l1, Double.POSITIVE_INFINITY);
        // Until a side is softened, only both can be relaxed at once, and the two need no weights of their own.
        upper = new Side(1, layout.newRows(), lower.l1, lower.l2);
        Arrays.fill(upper.bound, Double.POSITIVE_INFINITY);
        softRows = new int[lower.bound.length];
        relaxed = new boolean[2 * softRows.length];
    }

    /** The lower sides. */
    public Side lower() {
        return lower;
    }

    /** The upper sides. */
    public Side upper() {
        return upper;
    }

    /** The side that a multiplier of this sign, or a move in this direction, concerns. */
    public Side towards(double direction) {
        return direction > 0 ? upper : lower;
    }

    /** Whether a multiplier presses against a bound that its row has. */
    public boolean admits(int row, double multiplier) {
        return multiplier != 0 && Double.isFinite(towards(multiplier).bound[row]);
    }

    /** The value nearest to this one that a row's hard bounds allow. */
    public double clip(int row, double value) {
        double least = lower.hardBound(row);
        double most = upper.hardBound(row);
        return value < least ? least : value > most ? most : value;
    }

    /** The distance between a row's bounds, hard or soft. */
    public double width(int row) {
        return upper.bound[row] - lower.bound[row];
    }

    /** Whether a row's hard bounds are equal. */
    public boolean isEquality(int row) {
        return lower.bound[row] == upper.bound[row] && !lower.isSoft(row) && !upper.isSoft(row);
    }

    /** The number of rows with a soft side. */
    public int softCount() {
        return softCount;
    }

    /** One of those rows. */
    public int softRow(int i) {
        return softRows[i];
    }

    /** Gives the side of this sign its weights, at set-up; if both are zero it stays hard. */
    public void soften(double sign, int row, double l1, double l2) {
        if (l1 == 0 && l2 == 0) {
            return;
        }
        if (softCount == 0) {
            upper = new Side(1, upper.bound, upper.l1.clone(), upper.l2.clone());
        }
        setWeights(towards(sign), row, l1, l2);
    }

    /** Gives the hard sides of a row with a hard bound a quadratic penalty, until {@link #restore}. */
    public void relax(int row, double l2) {
        boolean hasHardBound = lower.isHard(row) || upper.isHard(row);
        int before = softCount;
        for (int sign = -1; hasHardBound && sign <= 1; sign += 2) {
            if (!towards(sign).isSoft(row)) {
                relaxed[2 * row + (sign + 1) / 2] = true;
                setWeights(towards(sign), row, 0, l2);
            }
        }
        addedSoftCount += softCount - before;
    }

    /** Makes all relaxed sides hard again. */
    public void restore() {
        for (int i = 0; i < 2 * softCount; i++) {
            int row = softRows[i / 2];
            if (relaxed[2 * row + i % 2]) {
                relaxed[2 * row + i % 2] = false;
                towards(i % 2).l1[row] = Double.POSITIVE_INFINITY;
                towards(i % 2).l2[row] = 0;
            }
        }
        softCount -= addedSoftCount;
        addedSoftCount = 0;
    }

    /** The price of a row's violation of its soft sides, at a value with a remainder too small to be added to it. */
    double price(int row, double value, double remainder) {
        return price(lower, row, value, remainder) + price(upper, row, value, remainder);
    }

    private static double price(Side side, int row, double value, double remainder) {
        double violation = side.sign * (value - side.bound[row] + remainder);
        return violation > 0 && side.isSoft(row) ? violation * (side.l1[row] + 0.5 * side.l2[row] * violation) : 0;
    }

    private void setWeights(Side side, int row, double l1, double l2) {
        if (!lower.isSoft(row) && !upper.isSoft(row)) {
            softRows[softCount++] = row;
        }
        side.l1[row] = l1;
        side.l2[row] = l2;
    }
}
