package org.stagewise.verify;

import org.stagewise.Bounds;
import org.stagewise.Penalty;

/** The limits on one entry v of G z, and the penalty for leaving them. */
record Row(Side lower, Side upper) {
    static final Row FREE = new Row(Side.hard(Double.NEGATIVE_INFINITY), Side.hard(Double.POSITIVE_INFINITY));

    /** One limit, whose violation s costs {@code l1 s + 1/2 l2 s^2} unless it is hard. */
    record Side(double limit, double l1, double l2) {
        static Side of(double limit, Penalty penalty, int index) {
            return new Side(limit, penalty.l1(index), penalty.l2(index));
        }

        static Side hard(double limit) {
            return new Side(limit, 0, 0);
        }

        Side at(double otherLimit) {
            return new Side(otherLimit, l1, l2);
        }

        boolean isSoft() {
            return l1 > 0 || l2 > 0;
        }

        /** Whether this side can make a problem infeasible. */
        boolean isBinding() {
            return !isSoft() && Double.isFinite(limit);
        }

        private double price(double excess) {
            return excess > 0 ? l1 * excess + 0.5 * l2 * excess * excess : 0;
        }

        /** How far a value's distance beyond this side exceeds that of its prox, which is also beyond it. */
        private double gap(double excess, double push) {
            return isSoft() && excess + push > l1 ? (l1 + l2 * excess - push) / (1 + l2) : excess;
        }
    }

    static Row of(Bounds bounds, int index) {
        return new Row(
                Side.of(bounds.lower(index), bounds.lowerPenalty(), index),
                Side.of(bounds.upper(index), bounds.upperPenalty(), index));
    }

    /** The row that has one side {@link #towards} a sign, and the other opposite. */
    static Row facing(double sign, Side side, Side opposite) {
        return sign > 0 ? new Row(opposite, side) : new Row(side, opposite);
    }

    /** The side that a multiplier, or a movement of v, pushes against. */
    Side towards(double sign) {
        return sign > 0 ? upper : lower;
    }

    /** At v plus a remainder that is too small to be added to it, and that a heavy penalty still charges for. */
    double penalty(double v, double remainder) {
        return lower.price(lower.limit - v - remainder) + upper.price(v - upper.limit + remainder);
    }

    /**
     * {@code v - prox(v + y)}, with the proximal map of the penalty, which is zero exactly if y is a subgradient at v.
     * The sum is never formed, so that the result has none of its round-off, nor that of a distant limit.
     */
    double gap(double v, double y) {
        if (v - upper.limit + y > 0) {
            return upper.gap(v - upper.limit, y);
        }
        return lower.limit - v - y > 0 ? -lower.gap(lower.limit - v, -y) : -y;
    }

    /** The largest magnitude that the hard limits leave to v. */
    double reach() {
        return lower.isBinding() && upper.isBinding()
                ? Math.max(Math.abs(lower.limit), Math.abs(upper.limit))
                : Double.POSITIVE_INFINITY;
    }
}
