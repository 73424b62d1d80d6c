package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.PairKernels;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/**
 * The interior method's unknowns, one set for each finite side of a row, and their elimination from the Newton system.
 * With e the distance beyond the bound, a side has a slack s and a multiplier y; a soft one has a violation t as well,
 * and with an l1 a multiplier w for it:
 *
 * <pre>e - t + s = 0,   s y = mu,   l1 + l2 t = y + w,   t w = mu.</pre>
 *
 * <p>Eliminating ds, dt and dw leaves {@code y + dy = force + d de}, with {@code d = 1 / (s/y + 1/(l2 + w/t))}. A large
 * penalty in series keeps d within what the Newton system can bear, as in a proximal method of multipliers. A hard
 * equality has no slack: its y has either sign, and its d is that penalty.
 */
final class Barrier {
    /** A multiplier alone may move its row by at most this part of its width, or a large one could never fall. */
    private static final double SAG = 1e-3;

    final FiniteSides sides;

    /** The pairs (s, y) of the sides, followed by the pairs (t, w) of those with an l1. */
    final Pairs pairs;

    private final Scaling scaling;
    private final PairKernels kernels;
    private final int width;
    private final double[] excess;
    private final double[] d;
    private final double[] force;

    /** Of each soft side, how far t gives way to a unit of y. */
    private final double[] give;

    private final double[] imbalance;
    private final double[] equalityMultipliers;
    private double penalty;
    private int paddedEnd;

    Barrier(Program program, Scaling scaling) {
        this.scaling = scaling;
        kernels = program.kernels().pairs();
        width = program.kernels().width();
        int capacity = Storage.roundUp(2 * program.rowCount(), width);
        int linearCapacity = Storage.roundUp(2 * program.limits().softCount(), width);
        sides = new FiniteSides(program.limits(), capacity, linearCapacity);
        pairs = new Pairs(capacity + linearCapacity, kernels);
        excess = Storage.allocate(capacity);
        d = Storage.allocate(capacity);
        force = Storage.allocate(capacity);
        give = Storage.allocate(linearCapacity);
        imbalance = Storage.allocate(linearCapacity);
        equalityMultipliers = new double[program.rowCount()];
    }

    /** Makes room for the pairs of the listed sides, and takes a point's multipliers for the equalities. */
    void reset(Point point) {
        int slacks = sides.inequalityEnd - ORIGIN;
        int violations = sides.linearEnd - ORIGIN;
        paddedEnd = ORIGIN + Storage.roundUp(slacks, width);
        pairs.reset(slacks + violations, paddedEnd + Storage.roundUp(violations, width));
        for (int i = sides.inequalityEnd; i < sides.end; i++) {
            equalityMultipliers[i - sides.inequalityEnd] = point.y[sides.rows[i]];
        }
    }

    /** Where the pair (t, w) of a side is. */
    int violation(int i) {
        return paddedEnd + i - ORIGIN;
    }

    /** Begins a step from these values: adds the weights d, capped by this scaled penalty, to those of the system. */
    void addWeights(double[] values, double largestWeight, double[] weights) {
        penalty = largestWeight;
        int[] rows = sides.rows;
        double[] compliance = scaling.compliance();
        double inverse = 1 / penalty;
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            excess[i] = sides.excess(i, values);
            double usual = inverse * compliance[rows[i]];
            double sag = SAG * sides.width(i);
            d[i] = usual * pairs.dual[i] > sag && sag > 0 ? sag / pairs.dual[i] : usual;
        }
        for (int i = ORIGIN; i < sides.linearEnd; i++) {
            double t = pairs.primal[violation(i)];
            give[i] = t / (sides.l2(i) * t + pairs.dual[violation(i)]);
            d[i] += give[i];
        }
        for (int i = sides.linearEnd; i < sides.softEnd; i++) {
            // Here t = y / l2 always, so the side acts as a hard one whose bound gives way.
            double yielding = 1 / sides.l2(i);
            excess[i] -= yielding * pairs.dual[i];
            d[i] += yielding;
        }
        kernels.weigh(pairs.primal, pairs.dual, d, d, paddedEnd);
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            weights[rows[i]] += d[i];
        }
        for (int i = sides.inequalityEnd; i < sides.end; i++) {
            excess[i] = sides.excess(i, values);
            weights[rows[i]] += equalityWeight(i);
        }
    }

    /** Adds the multipliers that the rows would have after a step towards the pairs' targets if z did not move. */
    void addPredictedMultipliers(double[] multipliers) {
        int[] rows = sides.rows;
        double[] signs = sides.signs;
        double[] y = pairs.dual;
        kernels.predictForces(y, pairs.target, excess, d, force, paddedEnd);
        for (int i = ORIGIN, k = paddedEnd; i < sides.linearEnd; i++, k++) {
            double t = pairs.primal[k];
            imbalance[i] = sides.l1(i) + sides.l2(i) * t - y[i] - pairs.target[k] / t;
            force[i] += d[i] * (give[i] * imbalance[i] - t);
        }
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            multipliers[rows[i]] += signs[i] * force[i];
        }
        for (int i = sides.inequalityEnd; i < sides.end; i++) {
            multipliers[rows[i]] += equalityMultipliers[i - sides.inequalityEnd] + equalityStep(i, 0);
        }
    }

    /** Recovers the steps of the pairs from that of the rows, and returns the longest that keeps them positive. */
    double follow(double[] moves) {
        int[] rows = sides.rows;
        double[] signs = sides.signs;
        double[] y = pairs.dual;
        double[] ds = pairs.primalStep;
        double[] dy = pairs.dualStep;
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            dy[i] = force[i] - y[i] + d[i] * signs[i] * moves[rows[i]];
        }
        pairs.followDualSteps(paddedEnd);
        for (int i = ORIGIN, k = paddedEnd; i < sides.linearEnd; i++, k++) {
            ds[k] = give[i] * (dy[i] - imbalance[i]);
            dy[k] = (pairs.target[k] - y[k] * ds[k]) / pairs.primal[k] - y[k];
        }
        return pairs.longestStep();
    }

    /** Takes a step, as in {@link Pairs#advance}. */
    int advance(double[] moves, double length, double leastProduct, double rebound) {
        for (int i = sides.inequalityEnd; i < sides.end; i++) {
            equalityMultipliers[i - sides.inequalityEnd] += length * equalityStep(i, moves[sides.rows[i]]);
        }
        return pairs.advance(length, leastProduct, rebound);
    }

    /** Writes each row's multiplier. */
    void writeMultipliers(double[] y) {
        Arrays.fill(y, 0);
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            y[sides.rows[i]] += sides.signs[i] * pairs.dual[i];
        }
        for (int i = sides.inequalityEnd; i < sides.end; i++) {
            y[sides.rows[i]] = equalityMultipliers[i - sides.inequalityEnd];
        }
    }

    /** Rounds those to what the pairs predict: zero on a free row, and at least l1 only on a violated one. */
    void roundMultipliers(double[] y) {
        for (int i = ORIGIN; i < sides.inequalityEnd; i++) {
            int row = sides.rows[i];
            if (sides.isActive(i, y)) {
                double rounded = pairs.primalVanishes(i) ? sides.signs[i] * y[row] : 0;
                if (i < sides.linearEnd && rounded > 0) {
                    boolean met = pairs.primalVanishes(violation(i));
                    rounded = met ? Math.min(rounded, Math.nextDown(sides.l1(i))) : Math.max(rounded, sides.l1(i));
                }
                y[row] = sides.signs[i] * rounded;
            }
        }
    }

    private double equalityWeight(int i) {
        return penalty * scaling.curvature()[sides.rows[i]];
    }

    private double equalityStep(int i, double move) {
        return equalityWeight(i) * (move + excess[i]);
    }
}
