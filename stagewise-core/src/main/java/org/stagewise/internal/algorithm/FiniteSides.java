package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Limits;

/**
 * A packed list of the sides of rows that have a bound, so that interior steps touch no others. From {@code ORIGIN} on,
 * it holds the soft sides with an l1, the soft ones without, the hard ones, and the upper sides of the equalities.
 */
final class FiniteSides {
    final int[] rows;

    /** 1 for an upper side, and -1 for a lower one. */
    final double[] signs;

    int linearEnd;
    int softEnd;
    int inequalityEnd;
    int end;

    private final Limits limits;
    private final double[] bounds;
    private final double[] l1;
    private final double[] l2;

    FiniteSides(Limits limits, int capacity, int linearCapacity) {
        this.limits = limits;
        rows = new int[ORIGIN + capacity];
        signs = new double[ORIGIN + capacity];
        bounds = new double[ORIGIN + capacity];
        l1 = new double[ORIGIN + linearCapacity];
        l2 = new double[ORIGIN + capacity];
    }

    /** Lists the sides that the limits have now. */
    void list() {
        end = ORIGIN;
        listSoft(true);
        linearEnd = end;
        listSoft(false);
        softEnd = end;
        boolean anyEquality = false;
        int rowEnd = limits.lower().bound().length;
        for (int row = ORIGIN; row < rowEnd; row++) {
            boolean equality = limits.width(row) == 0 && limits.isEquality(row);
            if (!equality && limits.lower().isHard(row)) {
                add(limits.lower(), row);
            }
            if (!equality && limits.upper().isHard(row)) {
                add(limits.upper(), row);
            }
            anyEquality |= equality;
        }
        inequalityEnd = end;
        for (int row = ORIGIN; anyEquality && row < rowEnd; row++) {
            if (limits.isEquality(row)) {
                add(limits.upper(), row);
            }
        }
    }

    /** How far a side's row lies beyond its bound. */
    double excess(int i, double[] values) {
        return signs[i] * (values[rows[i]] - bounds[i]);
    }

    /** Whether the multiplier of a side's row presses against it. */
    boolean isActive(int i, double[] y) {
        return signs[i] * y[rows[i]] > 0;
    }

    double l1(int i) {
        return i < linearEnd ? l1[i] : 0;
    }

    double l2(int i) {
        return l2[i];
    }

    /** The distance between the bounds of a side's row. */
    double width(int i) {
        return limits.width(rows[i]);
    }

    private void listSoft(boolean withL1) {
        for (int i = 0; i < 2 * limits.softCount(); i++) {
            int row = limits.softRow(i / 2);
            Limits.Side side = limits.towards(i % 2);
            if (side.isSoft(row) && Double.isFinite(side.bound()[row]) && (side.l1()[row] > 0) == withL1) {
                if (withL1) {
                    l1[end] = side.l1()[row];
                }
                l2[end] = side.l2()[row];
                add(side, row);
            }
        }
    }

    private void add(Limits.Side side, int row) {
        rows[end] = row;
        signs[end] = side.sign();
        bounds[end++] = side.bound()[row];
    }
}
