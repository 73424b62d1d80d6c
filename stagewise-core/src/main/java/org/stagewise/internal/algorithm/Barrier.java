package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Scaling;

/**
 * The interior method's unknowns, one set for each finite side of a row, and their elimination from the Newton system.
 * With e the distance beyond the bound, a side has a slack s and a multiplier y; a soft one has a violation t as well,
 * and with an l1 a multiplier w for it:
 *
 * <pre>e - t + s = 0,   s y = mu,   l1 + l2 t = y + w,   t w = mu.</pre>
 *
 * <p>Eliminating ds, dt and dw leaves {@code dy = d (de + b)}, with {@code d = 1 / (s/y + 1/(l2 + w/t))}. A large
 * penalty in series keeps d within what the Newton system can bear, as in a proximal method of multipliers. A hard
 * equality has no slack: its y has either sign, and its d is that penalty.
 */
final class Barrier {
    /** The pairs (s, y) of the sides, followed by the pairs (t, w) of those with an l1. */
    final Pairs pairs;

    private final Limits limits;
    private final Scaling scaling;
    private final int rowEnd;
    private final int[] rows;
    private final double[] signs;
    private final double[] bounds;
    private final double[] d;
    private final double[] b;

    /** Of each soft side, how far t gives way to a unit of y. */
    private final double[] give;

    private final double[] imbalance;
    private final double[] equalityMultipliers;

    /** The sides come in this order: soft with an l1, soft without, hard, and then the equalities. */
    private int linearEnd;

    private int softEnd;
    private int sideEnd;
    private int end;

    Barrier(Limits limits, Scaling scaling) {
        this.limits = limits;
        this.scaling = scaling;
        rowEnd = scaling.unit().length;
        int capacity = 2 * rowEnd;
        rows = new int[capacity];
        signs = new double[capacity];
        bounds = new double[capacity];
        d = new double[capacity];
        b = new double[capacity];
        give = new double[2 * limits.softCount()];
        imbalance = new double[give.length];
        equalityMultipliers = new double[rowEnd];
        pairs = new Pairs(capacity + give.length);
    }

    /** Lists the sides that the limits have now. */
    void list() {
        end = 0;
        listSoft(true);
        linearEnd = end;
        listSoft(false);
        softEnd = end;
        for (int row = ORIGIN; row < rowEnd; row++) {
            boolean equality = limits.isEquality(row);
            addIf(!equality && limits.lower().isHard(row), limits.lower(), row);
            addIf(!equality && limits.upper().isHard(row), limits.upper(), row);
        }
        sideEnd = end;
        for (int row = ORIGIN; row < rowEnd; row++) {
            addIf(limits.isEquality(row), limits.upper(), row);
        }
        pairs.count = sideEnd + linearEnd;
    }

    /** The mean over the sides of what their violations would cost to remove. */
    double costOfViolations(Point point, double size) {
        double sum = 0;
        for (int i = 0; i < end; i++) {
            int row = rows[i];
            double e = Math.min(excess(i, point.values), size * scaling.unit()[row]);
            if (e > 0) {
                double force = e * scaling.curvature()[row];
                if (i < softEnd) {
                    force = side(i).l1()[row] + side(i).l2()[row] * e;
                }
                sum += e * force;
            }
        }
        return sum / Math.max(1, end);
    }

    /** The typical product of an active multiplier and a free slack. */
    double typicalProduct(Point point, double size) {
        double force = 0;
        int active = 0;
        double room = 0;
        int free = 0;
        for (int i = 0; i < sideEnd; i++) {
            int row = rows[i];
            double y = signs[i] * point.y[row];
            if (y > 0) {
                force += y * scaling.unit()[row];
                active++;
            } else {
                room += Math.min(size, Math.abs(excess(i, point.values)) * scaling.inverseUnit()[row]);
                free++;
            }
        }
        return force / Math.max(1, active) * (free == 0 ? size : room / free);
    }

    /** Starts every pair near a point's own slack and multiplier, with a product of at least mu. A side with no multiplier gets a slack of at least that scaled distance, and a violation counts only as far as the reach. */
    void centre(Point point, double mu, double distance, double reach) {
        for (int i = 0; i < sideEnd; i++) {
            int row = rows[i];
            double e = excess(i, point.values);
            double y = Math.max(0, signs[i] * point.y[row]);
            double least = distance * scaling.unit()[row];
            double width = limits.width(row);
            e = Math.min(e, Math.max(least, reach * scaling.unit()[row]));
            if (width > 0) {
                least = Math.min(least, width / 2);
                if (i >= softEnd) {
                    e = Math.max(e, least - width);
                }
            }
            if (i < softEnd) {
                double price = side(i).l1()[row] + side(i).l2()[row] * Math.max(e, least);
                least = Math.max(least, 2 * mu / price);
            }
            double s = Math.max(-e, Math.min(least, mu / y));
            y = Math.max(y, mu / s);
            pairs.primal[i] = s;
            pairs.dual[i] = y;
            if (i < linearEnd) {
                double l1 = side(i).l1()[row];
                double w = Math.max(l1 + side(i).l2()[row] * Math.max(0, e) - y, mu / Math.max(e, least));
                pairs.dual[sideEnd + i] = w;
                pairs.primal[sideEnd + i] = mu / w;
            }
        }
        for (int i = sideEnd; i < end; i++) {
            equalityMultipliers[i - sideEnd] = point.y[rows[i]];
        }
    }

    /** Adds the weights d to those of the Newton system. None is above this scaled penalty. */
    void addWeights(double penalty, double[] weights) {
        double[] s = pairs.primal;
        double[] y = pairs.dual;
        for (int i = 0; i < softEnd; i++) {
            give[i] = 1 / (side(i).l2()[rows[i]] + (i < linearEnd ? y[sideEnd + i] / s[sideEnd + i] : 0));
            d[i] = y[i] / (s[i] + give[i] * y[i]);
        }
        for (int i = softEnd; i < sideEnd; i++) {
            d[i] = y[i] / s[i];
        }
        for (int i = 0; i < end; i++) {
            double largest = penalty * scaling.curvature()[rows[i]];
            d[i] = i < sideEnd ? d[i] / (1 + d[i] / largest) : largest;
            weights[rows[i]] += d[i];
        }
    }

    /** Writes the multipliers that the rows would have after a step towards the pairs' targets if z did not move. The step keeps this part of each residual. */
    void predictMultipliers(double[] values, double kept, double[] multipliers) {
        double[] y = pairs.dual;
        Arrays.fill(multipliers, 0);
        for (int i = 0; i < sideEnd; i++) {
            b[i] = (1 - kept) * excess(i, values) - kept * pairs.primal[i] + pairs.target[i] / y[i];
        }
        for (int i = 0; i < linearEnd; i++) {
            double t = pairs.primal[sideEnd + i];
            double unpaid = side(i).l1()[rows[i]] + side(i).l2()[rows[i]] * t - y[i];
            imbalance[i] = (1 - kept) * unpaid + kept * y[sideEnd + i] - pairs.target[sideEnd + i] / t;
            b[i] += give[i] * imbalance[i] - (1 - kept) * t;
        }
        for (int i = linearEnd; i < softEnd; i++) {
            b[i] -= (1 - kept) * give[i] * y[i];
        }
        for (int i = 0; i < sideEnd; i++) {
            multipliers[rows[i]] += signs[i] * (y[i] + d[i] * b[i]);
        }
        for (int i = sideEnd; i < end; i++) {
            b[i] = (1 - kept) * excess(i, values);
            multipliers[rows[i]] = equalityMultipliers[i - sideEnd] + d[i] * b[i];
        }
    }

    /** Recovers the steps of the pairs from that of the rows, and returns the longest that keeps them positive. */
    double follow(double[] moves) {
        double[] s = pairs.primal;
        double[] y = pairs.dual;
        double[] ds = pairs.primalStep;
        double[] dy = pairs.dualStep;
        for (int i = 0; i < sideEnd; i++) {
            dy[i] = d[i] * (signs[i] * moves[rows[i]] + b[i]);
            ds[i] = (pairs.target[i] - s[i] * dy[i]) / y[i] - s[i];
        }
        for (int i = 0, k = sideEnd; i < linearEnd; i++, k++) {
            ds[k] = give[i] * (dy[i] - imbalance[i]);
            dy[k] = (pairs.target[k] - y[k] * ds[k]) / s[k] - y[k];
        }
        return pairs.longestStep();
    }

    /** Takes a step. */
    void advance(double[] moves, double length) {
        pairs.advance(length);
        for (int i = sideEnd; i < end; i++) {
            equalityMultipliers[i - sideEnd] += length * d[i] * (moves[rows[i]] + b[i]);
        }
    }

    /** Writes each row's multiplier. */
    void writeMultipliers(double[] y) {
        Arrays.fill(y, 0);
        for (int i = 0; i < sideEnd; i++) {
            y[rows[i]] += signs[i] * pairs.dual[i];
        }
        for (int i = sideEnd; i < end; i++) {
            y[rows[i]] = equalityMultipliers[i - sideEnd];
        }
    }

    /** Rounds those to what the pairs predict: zero on a free row, and at least l1 only on a violated one. */
    void roundMultipliers(double[] y) {
        for (int i = 0; i < sideEnd; i++) {
            int row = rows[i];
            if (signs[i] * y[row] > 0) {
                double force = pairs.primalVanishes(i) ? signs[i] * y[row] : 0;
                if (i < linearEnd && force > 0) {
                    double l1 = side(i).l1()[row];
                    boolean met = pairs.primalVanishes(sideEnd + i);
                    force = met ? Math.min(force, Math.nextDown(l1)) : Math.max(force, l1);
                }
                y[row] = signs[i] * force;
            }
        }
    }

    private double excess(int i, double[] values) {
        return signs[i] * (values[rows[i]] - bounds[i]);
    }

    private Limits.Side side(int i) {
        return limits.towards(signs[i]);
    }

    private void listSoft(boolean withL1) {
        for (int i = 0; i < 2 * limits.softCount(); i++) {
            int row = limits.softRow(i / 2);
            Limits.Side side = limits.towards(i % 2);
            addIf(side.isSoft(row) && Double.isFinite(side.bound()[row]) && (side.l1()[row] > 0) == withL1, side, row);
        }
    }

    private void addIf(boolean wanted, Limits.Side side, int row) {
        if (wanted) {
            rows[end] = row;
            signs[end] = side.sign();
            bounds[end++] = side.bound()[row];
        }
    }
}
