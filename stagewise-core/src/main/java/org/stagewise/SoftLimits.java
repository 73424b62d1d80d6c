package org.stagewise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;

/** The soft limits of a solve, kept without allocating, since the solver's own may change later. */
final class SoftLimits {
    /** An excess below this part of the limit is round-off. */
    private static final double ROUND_OFF = 1e-12;

    private final double[] lower;
    private final double[] upper;

    /** A problem without soft limits needs no room. */
    SoftLimits(Layout layout, boolean any) {
        lower = any ? layout.newRows() : new double[0];
        upper = lower.clone();
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    SoftLimits(SoftLimits other) {
        lower = other.lower.clone();
        upper = other.upper.clone();
    }

    void take(Limits limits) {
        for (int i = 0; i < limits.softCount(); i++) {
            int row = limits.softRow(i);
            lower[row] = limits.lower().isSoft(row) ? limits.lower().bound()[row] : Double.NEGATIVE_INFINITY;
            upper[row] = limits.upper().isSoft(row) ? limits.upper().bound()[row] : Double.POSITIVE_INFINITY;
        }
    }

    /** A limit that holds may be missed by the primal residual, as a hard one may, so that much does not count. */
    List<Violation> violations(List<LimitPosition> positions, double[] values, double primalResidual) {
        List<Violation> violations = new ArrayList<>();
        for (LimitPosition at : lower.length == 0 ? List.<LimitPosition>of() : positions) {
            double limit = at.bound(lower, upper);
            double amount = at.outward() * (values[at.row()] - limit);
            if (amount > 2 * primalResidual + ROUND_OFF * Math.abs(limit)) {
                violations.add(new Violation(at.stage(), at.kind(), at.index(), at.side(), limit, amount));
            }
        }
        return List.copyOf(violations);
    }
}
