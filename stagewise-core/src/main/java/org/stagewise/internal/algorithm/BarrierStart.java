package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Scaling;

/** Puts the {@link Barrier}'s unknowns inside their limits, near a point that may be anywhere. Sizes are scaled. */
final class BarrierStart {
    private final Barrier barrier;
    private final FiniteSides sides;
    private final Pairs pairs;
    private final Scaling scaling;
    private final boolean[] wasActive;

    BarrierStart(Barrier barrier, Scaling scaling) {
        this.barrier = barrier;
        this.scaling = scaling;
        sides = barrier.sides;
        pairs = barrier.pairs;
        wasActive = new boolean[sides.rows.length];
    }

    /** Remembers which sides have a multiplier at a point. */
    void noteActiveSides(Point point) {
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            wasActive[i] = sides.isActive(i, point.y);
        }
    }

    /** How many sides have gained or lost one since. */
    int countChangedSides(Point point) {
        int count = 0;
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            count += wasActive[i] == sides.isActive(i, point.y) ? 0 : 1;
        }
        return count;
    }

    /** The mean over the sides of what their violations, up to this size, would cost to remove. */
    double costOfViolations(Point point, double size) {
        double sum = 0;
        for (int i = ORIGIN; i < sides.end; i++) {
            double excess = sides.excess(i, point.values);
            if (excess > 0) {
                int row = sides.rows[i];
                double e = Math.min(excess, size * scaling.unit()[row]);
                sum += e * (i < sides.softEnd ? sides.l1(i) + sides.l2(i) * e : e * scaling.curvature()[row]);
            }
        }
        return sum / Math.max(1, sides.end - ORIGIN);
    }

    /** The typical product of an active multiplier and a free slack of at most this size. */
    double typicalProduct(Point point, double size) {
        double force = 0;
        int active = 0;
        double room = 0;
        int free = 0;
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            int row = sides.rows[i];
            double y = sides.signs[i] * point.y[row];
            if (y > 0) {
                force += y * scaling.unit()[row];
                active++;
            } else {
                room += smaller(size, Math.abs(sides.excess(i, point.values)) * scaling.inverseUnit()[row]);
                free++;
            }
        }
        return force / Math.max(1, active) * (free == 0 ? size : room / free);
    }

    /**
     * Starts every pair near a point's own slack and multiplier, with a product of at least mu. A side without a
     * multiplier gets a slack of at least the distance, and a violation counts only as far as the reach. Slacks stay
     * within the width of their row, unless the distance is beyond the reach.
     */
    void centre(Point point, double mu, double distance, double reach) {
        barrier.reset(point);
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            int row = sides.rows[i];
            double y = larger(0, sides.signs[i] * point.y[row]);
            double least = distance * scaling.unit()[row];
            double e = smaller(sides.excess(i, point.values), larger(least, reach * scaling.unit()[row]));
            double width = sides.width(i);
            if (width > 0 && distance <= reach) {
                least = smaller(least, width / 2);
                e = i < sides.softEnd ? e : larger(e, least - width);
            }
            if (i < sides.softEnd) {
                // A soft side's multiplier must leave room for that of its violation.
                least = larger(least, 2 * mu / (sides.l1(i) + sides.l2(i) * larger(e, least)));
            }
            double s = larger(-e, least * y > mu ? mu / y : least);
            y = larger(y, mu / s);
            pairs.primal[i] = s;
            pairs.dual[i] = y;
            if (i < sides.linearEnd) {
                double w = larger(sides.l1(i) + sides.l2(i) * larger(0, e) - y, mu / larger(e, least));
                pairs.primal[barrier.violation(i)] = mu / w;
                pairs.dual[barrier.violation(i)] = w;
            }
        }
    }

    /** No number here is NaN, and the rules of {@link Math#max} for that take several instructions. */
    private static double larger(double one, double other) {
        return one >= other ? one : other;
    }

    private static double smaller(double one, double other) {
        return one <= other ? one : other;
    }
}
