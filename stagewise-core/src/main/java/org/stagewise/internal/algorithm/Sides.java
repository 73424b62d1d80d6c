package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.model.Limits;

/**
 * The interior method's unknowns, one set for each finite side of a row, and their elimination from the Newton system.
 * With e the distance beyond the bound, a side has a slack s and a multiplier y; a soft one has a violation t as well,
 * and with an l1 a multiplier w for it:
 *
 * <pre>e - t + s = 0,   s y = mu,   l1 + l2 t = y + w,   t w = mu.</pre>
 *
 * <p>Eliminating ds, dt and dw leaves {@code dy = d (de + b)}, with {@code d = 1 / (s/y + 1/(l2 + w/t) + delta)}. A
 * hard equality has no slack, and its y has either sign.
 */
final class Sides {
    /** The dual regularisation, which bounds d and lets redundant or conflicting rows be. */
    private static final double DELTA = 1e-12;

    private final Workspace work;
    private final Limits limits;
    private final int[] rows;
    private final double[] signs;
    private final double[] bounds;
    private final double[] d;
    private final double[] b;
    private final Pairs slacks;
    private final Pairs violations;
    private final double[] give;
    private final double[] imbalance;

    /** The sides come in this order: soft with an l1, soft without, hard, and then the equalities. */
    private int softEnd;

    private int count;

    Sides(Workspace work) {
        this.work = work;
        limits = work.limits;
        int capacity = 2 * work.iterate.y.length;
        rows = new int[capacity];
        signs = new double[capacity];
        bounds = new double[capacity];
        d = new double[capacity];
        b = new double[capacity];
        slacks = new Pairs(capacity);
        violations = new Pairs(2 * limits.softCount());
        give = new double[2 * limits.softCount()];
        imbalance = new double[give.length];
    }

    /** Lists the sides, and starts them at least a scaled distance inside their bounds, with products mu. */
    void begin(double distance, double mu) {
        list();
        double[] unit = work.scaling.unit();
        for (int i = 0; i < count; i++) {
            double excess = excess(i, work.iterate.values);
            double slack = Math.max(distance * unit[rows[i]], -excess);
            slacks.primal[i] = i < slacks.count ? slack : 0;
            slacks.dual[i] = i < slacks.count ? mu / slack : 0;
            if (i < violations.count) {
                violations.dual[i] = Math.max(side(i).l1()[rows[i]], mu / (distance * unit[rows[i]]));
                violations.primal[i] = mu / violations.dual[i];
            } else if (i < softEnd) {
                violations.dual[i] = 0;
                violations.primal[i] = slacks.dual[i] / side(i).l2()[rows[i]];
            }
        }
    }

    /** The mean of the products s y and t w after a step of this length, and so now for 0. */
    double gap(double length) {
        int pairs = slacks.count + violations.count;
        return pairs == 0 ? 0 : (slacks.sumOfProducts(length) + violations.sumOfProducts(length)) / pairs;
    }

    /** Writes the weights of the Newton system. */
    void weigh(double[] weights) {
        System.arraycopy(work.proximal.weights(), 0, weights, 0, weights.length);
        for (int i = 0; i < softEnd; i++) {
            give[i] = 1
                    / (side(i).l2()[rows[i]] + (i < violations.count ? violations.dual[i] / violations.primal[i] : 0));
        }
        double[] compliance = work.scaling.compliance();
        for (int i = 0; i < count; i++) {
            double softness = DELTA * compliance[rows[i]] + (i < softEnd ? give[i] : 0);
            d[i] = i < slacks.count ? slacks.dual[i] / (slacks.primal[i] + softness * slacks.dual[i]) : 1 / softness;
            weights[rows[i]] += d[i];
        }
    }

    /** Aims at products mu, and writes the multipliers that the rows would have if z did not move. */
    void aim(double mu, boolean corrected, double[] multipliers) {
        slacks.aim(mu, corrected);
        violations.aim(mu, corrected);
        Arrays.fill(multipliers, 0);
        for (int i = 0; i < count; i++) {
            b[i] = excess(i, work.iterate.values) + (i < slacks.count ? slacks.target[i] / slacks.dual[i] : 0);
            if (i < softEnd) {
                double price = side(i).l1()[rows[i]] + side(i).l2()[rows[i]] * violations.primal[i];
                imbalance[i] = price
                        - slacks.dual[i]
                        - (i < violations.count ? violations.target[i] / violations.primal[i] : 0);
                b[i] += give[i] * imbalance[i] - violations.primal[i];
            }
            multipliers[rows[i]] += signs[i] * (slacks.dual[i] + d[i] * b[i]);
        }
    }

    /** Recovers the eliminated unknowns from a step, and returns the length at which the first one reaches zero. */
    double follow(Step step) {
        for (int i = 0; i < count; i++) {
            slacks.dualStep[i] = d[i] * (signs[i] * step.values[rows[i]] + b[i]);
        }
        for (int i = 0; i < softEnd; i++) {
            violations.primalStep[i] = give[i] * (slacks.dualStep[i] - imbalance[i]);
        }
        return Math.min(slacks.followDual(), violations.followPrimal());
    }

    /** Takes the step. */
    void advance(double length) {
        slacks.advance(length, count);
        violations.advance(length, softEnd);
    }

    /** Writes each row's multiplier. */
    void multipliers(double[] y) {
        Arrays.fill(y, 0);
        for (int i = 0; i < count; i++) {
            y[rows[i]] += signs[i] * slacks.dual[i];
        }
    }

    private double excess(int i, double[] values) {
        return signs[i] * (values[rows[i]] - bounds[i]);
    }

    private Limits.Side side(int i) {
        return limits.towards(signs[i]);
    }

    private void list() {
        count = 0;
        listSoft(true);
        violations.count = count;
        listSoft(false);
        softEnd = count;
        for (int row = ORIGIN; row < work.iterate.y.length; row++) {
            boolean equality = isEquality(row);
            addIf(!equality && limits.lower().isHard(row), limits.lower(), row);
            addIf(!equality && limits.upper().isHard(row), limits.upper(), row);
        }
        slacks.count = count;
        for (int row = ORIGIN; row < work.iterate.y.length; row++) {
            addIf(isEquality(row), limits.upper(), row);
        }
        Arrays.fill(slacks.primalStep, 0);
        Arrays.fill(violations.dualStep, 0);
    }

    private void listSoft(boolean withL1) {
        for (int i = 0; i < 2 * limits.softCount(); i++) {
            int row = limits.softRow(i / 2);
            Limits.Side side = limits.towards(i % 2);
            addIf(side.isSoft(row) && Double.isFinite(side.bound()[row]) && (side.l1()[row] > 0) == withL1, side, row);
        }
    }

    private boolean isEquality(int row) {
        return limits.lower().hardBound(row) == limits.upper().hardBound(row);
    }

    private void addIf(boolean wanted, Limits.Side side, int row) {
        if (wanted) {
            rows[count] = row;
            signs[count] = side.sign();
            bounds[count++] = side.bound()[row];
        }
    }
}
