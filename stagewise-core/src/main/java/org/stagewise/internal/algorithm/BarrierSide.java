package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.linalg.PairKernels;
import org.stagewise.internal.linalg.Pairs;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Piece;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Scratch;

/**
 * The {@link BarrierPiece} of the lower bounds of its rows, or of the upper ones. With e the distance beyond the bound,
 * a row has a slack s and a multiplier y. A soft one has a violation t as well, and with an l1 a partner w for it:
 *
 * <pre>e + s = t,   s y = mu,   y + w = l1 + l2 t,   w t = mu.</pre>
 *
 * <p>So t is the multiplier, and w the slack, of an upper bound l1 on y, and the same kernels serve both kinds of pair.
 * For its row, a soft bound is a hard one that t has moved, and that gives way to y.
 */
final class BarrierSide {
    final Limits.Side limit;

    /** The pairs (s, y), at the places of their rows. */
    final Pairs rows;

    /** The pairs (w, t), in the order of the soft rows. */
    final Pairs violations;

    private final Piece piece;
    private final Limits limits;
    private final Kernels kernels;
    private final PairKernels.Bounds hardBounds;
    private final PairKernels.Bounds softBounds;

    /** The steps dy, in the order of the soft rows. */
    private final double[] multiplierSteps;

    /** Among the soft rows, the piece's own that may have an l1 lie from here to just before {@link #endSoft}. */
    private final int firstSoft;

    private final int endSoft;

    BarrierSide(Program program, Scaling scaling, Piece piece, Limits.Side limit, Pairs rows) {
        this.piece = piece;
        this.limit = limit;
        this.rows = rows;
        limits = program.limits();
        kernels = program.kernels();
        Scratch scratch = program.scratch();
        int[] soft = IntStream.range(0, limits.softCount())
                .filter(i -> piece.holds(limits.softRow(i)))
                .toArray();
        firstSoft = soft.length == 0 ? 0 : soft[0];
        endSoft = soft.length == 0 ? 0 : soft[soft.length - 1] + 1;
        multiplierSteps = Storage.allocate(Storage.roundUp(endSoft - firstSoft, kernels.width()));
        violations = new Pairs(1, kernels.width(), unused -> multiplierSteps.clone());
        double[] opposite = limits.towards(-limit.sign()).bound();
        double[] compliance = scaling.compliance();
        hardBounds = new PairKernels.Bounds(limit.bound(), opposite, compliance, scratch.zeros(), scratch.zeros());
        softBounds = new PairKernels.Bounds(limit.bound(), opposite, compliance, rows.excess, rows.response);
    }

    void clear() {
        rows.clear();
        violations.clear();
        Arrays.fill(violations.response, 0);
        Arrays.fill(violations.excess, 0);
    }

    /** Where the {@link #violations} keep that of one of the soft rows. */
    int placeOfViolation(int i) {
        return ORIGIN + i - firstSoft;
    }

    int pairCount() {
        return rows.count() + violations.count();
    }

    /** As in {@link PairKernels#predict}. Every bound gives way by its compliance over this scaled penalty. */
    void predict(double[] values, double penalty, double[] weights, double[] forces) {
        if (limits.softCount() > 0) {
            predictViolations();
        }
        kernels.pairs()
                .predict(rows, limits.softCount() > 0 ? softBounds : hardBounds, 1 / penalty, values, weights, forces);
    }

    /** As in {@link PairKernels#follow}. */
    double follow(double[] moves) {
        double longest = kernels.pairs().follow(rows, moves);
        for (int i = firstSoft; violations.count() > 0 && i < endSoft; i++) {
            if (hasViolation(i)) {
                multiplierSteps[placeOfViolation(i)] =
                        rows.multiplier[limits.softRow(i)] * rows.rate[limits.softRow(i)];
            }
        }
        return Math.min(longest, kernels.pairs().follow(violations, multiplierSteps));
    }

    /** As in {@link PairKernels#correct}. */
    void correct(double mu, double weight, double[] forces) {
        kernels.pairs().correct(violations, mu, weight, multiplierSteps);
        moveSoftBounds(1);
        kernels.pairs().correct(rows, mu, weight, forces);
    }

    /** As in {@link PairKernels#correctAgain}. */
    void correctAgain(double mu, double[] forces) {
        moveSoftBounds(-1);
        kernels.pairs().correctAgain(violations, mu, multiplierSteps);
        moveSoftBounds(1);
        kernels.pairs().correctAgain(rows, mu, forces);
    }

    /** As in {@link PairKernels#advance}. */
    int advance(double length, double leastProduct, double rebound) {
        return kernels.pairs().advance(rows, length, leastProduct, rebound)
                + kernels.pairs().advance(violations, length, leastProduct, rebound);
    }

    double sumOfProducts() {
        return rows.sumOfProducts() + violations.sumOfProducts();
    }

    double sumOfProducts(double length) {
        return rows.sumOfProducts(length) + violations.sumOfProducts(length);
    }

    /** Keeps a soft row's multiplier at l1 or above if it is predicted to be violated, and otherwise below. */
    void roundSoftMultipliers(double[] y) {
        for (int i = firstSoft; violations.count() > 0 && i < endSoft; i++) {
            int row = limits.softRow(i);
            double force = limit.sign() * y[row];
            if (hasViolation(i) && force > 0) {
                double l1 = limit.l1()[row];
                boolean violated = violations.slackVanishes(placeOfViolation(i));
                y[row] = limit.sign() * (violated ? Math.max(force, l1) : Math.min(force, Math.nextDown(l1)));
            }
        }
    }

    /** Writes the shift and the give of the {@link #softBounds}. */
    private void predictViolations() {
        double[] shift = softBounds.shift();
        double[] give = softBounds.give();
        piece.fill(shift, 0);
        piece.fill(give, 0);
        Arrays.fill(multiplierSteps, 0);
        Arrays.fill(violations.target, 0);
        for (int i = 0, k = placeOfViolation(0); i < limits.softCount(); i++, k++) {
            int row = limits.softRow(i);
            double y = piece.holds(row) ? rows.multiplier[row] : 0;
            if (hasViolation(i)) {
                double t = violations.multiplier[k];
                violations.excess[k] = y - limit.l1()[row] - limit.l2()[row] * t;
                violations.response[k] = 1 / (violations.slack[k] + limit.l2()[row] * t);
                shift[row] = t * (1 + violations.response[k] * violations.excess[k]);
                give[row] = t * violations.response[k] * y;
            } else if (y > 0 && limit.isSoft(row)) {
                // Without an l1, t = y / l2 always.
                shift[row] = y / limit.l2()[row];
                give[row] = shift[row];
            }
        }
    }

    /** Moves each soft bound outwards by what its violation's target adds to t, or for -1 back again. */
    private void moveSoftBounds(double direction) {
        for (int i = firstSoft, k = ORIGIN; violations.count() > 0 && i < endSoft; i++, k++) {
            if (hasViolation(i)) {
                double product = violations.slack[k] * violations.multiplier[k];
                rows.excess[limits.softRow(i)] -= direction * violations.response[k] * product * violations.target[k];
            }
        }
    }

    /** Rows that were made soft after set-up have no l1. */
    private boolean hasViolation(int i) {
        return i >= firstSoft && i < endSoft && violations.has(placeOfViolation(i));
    }
}
