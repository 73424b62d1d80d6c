package org.stagewise.internal.model;

import java.util.Arrays;

/**
 * The bounds of every row, and the price {@code l1 s + 1/2 l2 s^2} of a violation s of each side. An absent bound is
 * infinite, and so is the l1 of a hard side.
 */
public final class Limits {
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

        /** By how much a value violates the bound, or zero. */
        public double violation(int row, double value) {
            double excess = sign * (value - bound[row]);
            return excess > 0 ? excess : 0;
        }
    }

    private final Side lower;
    private final Side upper;
    private final int[] softRows;
    private int softCount;
    private int addedSoftCount;
    private final boolean[] relaxed;

    Limits(Layout layout) {
        lower = absent(-1, layout);
        upper = absent(1, layout);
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
        return lower.hardBound(row) == upper.hardBound(row);
    }

    /** The number of rows with a soft side. */
    public int softCount() {
        return softCount;
    }

    /** One of those rows. */
    public int softRow(int i) {
        return softRows[i];
    }

    /** Gives a side its weights, at set-up; if both are zero it stays hard. */
    public void soften(Side side, int row, double l1, double l2) {
        if (l1 == 0 && l2 == 0) {
            return;
        }
        if (!lower.isSoft(row) && !upper.isSoft(row)) {
            softRows[softCount++] = row;
        }
        side.l1[row] = l1;
        side.l2[row] = l2;
    }

    /** Makes the hard sides of a row soft, with a quadratic penalty, until {@link #restore}. */
    public void relax(int row, double l2) {
        int before = softCount;
        relaxed[2 * row] = lower.isHard(row);
        relaxed[2 * row + 1] = upper.isHard(row);
        soften(lower, row, 0, relaxed[2 * row] ? l2 : 0);
        soften(upper, row, 0, relaxed[2 * row + 1] ? l2 : 0);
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

    private static Side absent(double sign, Layout layout) {
        Side side = new Side(sign, layout.newRows(), layout.newRows(), layout.newRows());
        Arrays.fill(side.bound, sign * Double.POSITIVE_INFINITY);
        Arrays.fill(side.l1, Double.POSITIVE_INFINITY);
        return side;
    }
}
