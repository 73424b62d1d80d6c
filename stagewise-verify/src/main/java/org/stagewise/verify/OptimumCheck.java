package org.stagewise.verify;

import static org.stagewise.verify.Vectors.abs;
import static org.stagewise.verify.Vectors.difference;
import static org.stagewise.verify.Vectors.norm;
import static org.stagewise.verify.Vectors.sum;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The optimality conditions: {@code Pz + q + M'lambda + G'y = 0}, {@code Mz = b} and {@code Gz = prox(Gz + y)}. */
final class OptimumCheck {
    /** What each row is allowed beyond the tolerances, as a share of the size of its terms. */
    private static final double ROUND_OFF = 16 * Math.ulp(1.0);

    private static final double OBJECTIVE_TOLERANCE = 1e-6;

    private final FlatProblem qp;
    private final double epsAbs;
    private final double epsRel;

    OptimumCheck(FlatProblem qp, double epsAbs, double epsRel) {
        this.qp = qp;
        this.epsAbs = epsAbs;
        this.epsRel = epsRel;
    }

    Verdict check(double[] z, double[] lambda, double[] y, double reportedObjective) {
        double[] v = qp.g.times(z);
        double[] dynamicsTerms = sum(qp.m.termSizes(z), abs(qp.b));
        Residual stationarity = stationarity(z, lambda, y);
        Residual dynamics = residual(difference(qp.m.times(z), qp.b), i -> dynamicsTerms[i], dynamicsTerms);
        Residual rows = rows(z, v, y);
        double objective = qp.objective(z);
        boolean objectiveAgrees = Double.isFinite(objective)
                && Math.abs(objective - reportedObjective) <= OBJECTIVE_TOLERANCE * (1 + Math.abs(objective));
        return new Verdict(
                stationarity.isSmall && dynamics.isSmall && rows.isSmall && objectiveAgrees,
                String.format(
                        Locale.ROOT,
                        "stationarity %.1e, dynamics %.1e, rows %.1e, objective %.12g (reported %.12g)",
                        stationarity.largest,
                        dynamics.largest,
                        rows.largest,
                        objective,
                        reportedObjective));
    }

    private Residual stationarity(double[] z, double[] lambda, double[] y) {
        double[] curvature = qp.p.times(z);
        double[] ofEqualities = qp.m.transposedTimes(lambda);
        double[] ofRows = qp.g.transposedTimes(y);
        double largestTerm = norm(new double[] {norm(curvature), norm(qp.q), norm(ofEqualities), norm(ofRows)});
        return residual(
                sum(curvature, qp.q, ofEqualities, ofRows),
                i -> largestTerm,
                sum(qp.p.termSizes(z), abs(qp.q), qp.m.transposedTermSizes(lambda), qp.g.transposedTermSizes(y)));
    }

    private Residual rows(double[] z, double[] v, double[] y) {
        double[] gaps = new double[v.length];
        double[] ownTerms = qp.g.termSizes(z);
        double[] termSizes = ownTerms.clone();
        for (int i = 0; i < v.length; i++) {
            Row row = qp.rows.get(i);
            gaps[i] = row.gap(v[i], y[i]);
            // A hard limit is met or not, however large its multiplier.
            termSizes[i] += row.towards(y[i]).isSoft() ? Math.abs(y[i]) : 0;
        }
        return residual(gaps, i -> ownTerms[i], termSizes);
    }

    /** A limit or a row of the dynamics has its own scale, so that a large position excuses no error in a speed. */
    private Residual residual(double[] entries, IntToDoubleFunction scale, double[] termSizes) {
        boolean isSmall = IntStream.range(0, entries.length)
                .allMatch(i ->
                        Math.abs(entries[i]) <= epsAbs + epsRel * scale.applyAsDouble(i) + ROUND_OFF * termSizes[i]);
        return new Residual(norm(entries), isSmall);
    }

    private record Residual(double largest, boolean isSmall) {}
}
