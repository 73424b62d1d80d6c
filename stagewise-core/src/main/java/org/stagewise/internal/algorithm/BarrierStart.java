package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Piece;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/** Puts the {@link Barrier}'s unknowns inside their limits, near an iterate that may be anywhere. Sizes are scaled. */
final class BarrierStart {
    private final Barrier barrier;
    private final Limits limits;
    private final Scaling scaling;
    private final Point iterate;
    private final Runnable centre;

    /** The sign of each multiplier at the last survey. */
    private final byte[] activeSides;

    private double typicalProduct;
    private double costOfViolations;
    private double mu;
    private double distance;
    private double reach;

    BarrierStart(Program program, Barrier barrier, Scaling scaling, Point iterate) {
        this.barrier = barrier;
        this.scaling = scaling;
        this.iterate = iterate;
        limits = program.limits();
        centre = program.pieces().job(this::centreIn);
        activeSides = new byte[iterate.y.length];
    }

    /** Looks at each side that has a bound. Slacks and violations count only up to this size. */
    void survey(double size) {
        double force = 0;
        double room = 0;
        double cost = 0;
        int active = 0;
        int free = 0;
        int equalities = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            Limits.Side side = limits.towards(sign);
            for (int row = ORIGIN; row < activeSides.length; row++) {
                double excess = sign * (iterate.values[row] - side.bound()[row]);
                if (excess == Double.NEGATIVE_INFINITY) {
                    continue;
                }
                cost += excess > 0 ? costOfRemoving(side, row, smaller(excess, size * scaling.unit()[row])) : 0;
                if (limits.isEquality(row)) {
                    equalities++;
                } else if (sign * iterate.y[row] > 0) {
                    force += sign * iterate.y[row] * scaling.unit()[row];
                    active++;
                } else {
                    room += smaller(size, Math.abs(excess) * scaling.inverseUnit()[row]);
                    free++;
                }
            }
        }
        typicalProduct = force / Math.max(1, active) * (free == 0 ? size : room / free);
        costOfViolations = cost / Math.max(1, active + free + equalities / 2);
        for (int row = ORIGIN; active > 0 && row < activeSides.length; row++) {
            activeSides[row] = activeSide(row);
        }
    }

    /** The typical product of an active multiplier and a free slack, which is zero without multipliers. */
    double typicalProduct() {
        return typicalProduct;
    }

    /** The mean over the sides of what their violations would cost to remove. */
    double costOfViolations() {
        return costOfViolations;
    }

    /** How many sides have gained or lost a multiplier since a survey that found some. */
    int countChangedSides() {
        int count = 0;
        for (int row = ORIGIN; row < activeSides.length; row++) {
            count += Math.abs(activeSide(row) - activeSides[row]);
        }
        return count;
    }

    /**
     * Starts every pair near the iterate's own slack and multiplier, with a product of at least mu, and returns the
     * mean product. A side without a multiplier gets a slack of at least the distance, and a violation counts only as
     * far as the reach. Slacks stay within the width of their row, unless the distance is beyond the reach.
     */
    double centre(double leastProduct, double leastDistance, double farthestReach) {
        mu = leastProduct;
        distance = leastDistance;
        reach = farthestReach;
        centre.run();
        return barrier.pairCount() > 0 ? barrier.meanProduct() : mu;
    }

    private void centreIn(Piece piece) {
        BarrierPiece own = barrier.in(piece);
        own.clear();
        for (int i = 0; i < piece.rowCount(); i++) {
            int row = piece.row(i);
            if (limits.isEquality(row)) {
                own.addEquality(row);
            } else {
                addSlack(own.lower, row);
                addSlack(own.upper, row);
            }
        }
        for (int i = 0; i < limits.softCount(); i++) {
            if (piece.holds(limits.softRow(i))) {
                addViolation(own.lower, i);
                addViolation(own.upper, i);
            }
        }
        own.writeMultipliers();
    }

    private void addSlack(BarrierSide side, int row) {
        Limits.Side limit = side.limit;
        if (Double.isFinite(limit.bound()[row])) {
            double excess = excess(limit, row);
            double least = leastSlack(limit, row, excess);
            double y = larger(0, limit.sign() * iterate.y[row]);
            double s = larger(-excess, least * y > mu ? mu / y : least);
            y = larger(y, mu / s);
            side.rows.add(row, s, y);
        }
    }

    private void addViolation(BarrierSide side, int i) {
        Limits.Side limit = side.limit;
        int row = limits.softRow(i);
        if (side.rows.has(row) && limit.isSoft(row) && limit.l1()[row] > 0) {
            double excess = excess(limit, row);
            double surplus = limit.l1()[row] + limit.l2()[row] * larger(0, excess) - side.rows.multiplier[row];
            double w = larger(surplus, mu / larger(excess, leastSlack(limit, row, excess)));
            side.violations.add(side.placeOfViolation(i), w, mu / w);
        }
    }

    /** How far a row is taken to lie beyond its bound. */
    private double excess(Limits.Side limit, int row) {
        double own = limit.sign() * (iterate.values[row] - limit.bound()[row]);
        double excess = smaller(own, larger(distance, reach) * scaling.unit()[row]);
        return isConfined(row) && !limit.isSoft(row) ? larger(excess, room(row) - limits.width(row)) : excess;
    }

    /** A soft side's multiplier must leave room for that of its violation. */
    private double leastSlack(Limits.Side limit, int row, double excess) {
        double room = room(row);
        return limit.isSoft(row)
                ? larger(room, 2 * mu / (limit.l1()[row] + limit.l2()[row] * larger(excess, room)))
                : room;
    }

    private double room(int row) {
        double room = distance * scaling.unit()[row];
        return isConfined(row) ? smaller(room, limits.width(row) / 2) : room;
    }

    private boolean isConfined(int row) {
        return distance <= reach && limits.width(row) > 0;
    }

    private double costOfRemoving(Limits.Side side, int row, double violation) {
        return violation
                * (side.isSoft(row) ? side.l1()[row] + side.l2()[row] * violation : scaling.curvature(row) * violation);
    }

    private byte activeSide(int row) {
        return (byte) (iterate.y[row] == 0 || limits.isEquality(row) ? 0 : iterate.y[row] > 0 ? 1 : -1);
    }

    /** No number here is NaN, and the rules of {@link Math#max} for that take several instructions. */
    private static double larger(double one, double other) {
        return one >= other ? one : other;
    }

    private static double smaller(double one, double other) {
        return one <= other ? one : other;
    }
}
