package org.stagewise.verify;

import static org.stagewise.verify.Vectors.abs;
import static org.stagewise.verify.Vectors.divided;
import static org.stagewise.verify.Vectors.dot;
import static org.stagewise.verify.Vectors.norm;
import static org.stagewise.verify.Vectors.sum;

import java.util.Locale;

/** The proofs that a problem has no optimum. Each is scaled to a largest entry of 1 before it is judged. */
final class CertificateCheck {
    private static final double TOLERANCE = 1e-5;

    /** A proof of infeasibility must cover variables without limits up to this many times the size of the data. */
    private static final double REACH = 1e3;

    /** A limit this large stands for none. Within any smaller ones, a proof must cover every value. */
    private static final double PLACEHOLDER = 1e9;

    private CertificateCheck() {}

    /**
     * Farkas' lemma: every feasible z has {@code (M'lambda + G'y)'z <= support}, where the support is {@code b'lambda}
     * plus each y times the hard limit that it pushes against. So the support must be more negative than the left side
     * can become.
     */
    static Verdict infeasible(FlatProblem qp, double[] lambda, double[] multipliers) {
        double[] y = new double[multipliers.length];
        double support = dot(qp.b, lambda);
        for (int i = 0; i < y.length; i++) {
            Row.Side side = qp.rows.get(i).towards(multipliers[i]);
            if (side.isBinding()) {
                y[i] = multipliers[i];
                support += side.limit() * y[i];
            }
        }
        double size = Math.max(Double.MIN_NORMAL, Math.max(norm(lambda), norm(y)));
        double[] remainder = divided(sum(qp.m.transposedTimes(lambda), qp.g.transposedTimes(y)), size);
        double doubt = dot(abs(remainder), variableSizes(qp));
        return new Verdict(
                norm(remainder) <= TOLERANCE && support / size + doubt < 0,
                String.format(
                        Locale.ROOT,
                        "certificate residual %.1e, support %.1e, doubt %.1e",
                        norm(remainder),
                        support / size,
                        doubt));
    }

    /** A direction that keeps the dynamics, meets no curvature and no hard limit, and along which the cost falls. */
    static Verdict unbounded(FlatProblem qp, double[] direction) {
        double[] d = divided(direction, Math.max(Double.MIN_NORMAL, norm(direction)));
        double[] v = qp.g.times(d);
        double slope = dot(qp.q, d);
        double residual = Math.max(norm(qp.p.times(d)), norm(qp.m.times(d)));
        for (int i = 0; i < v.length; i++) {
            Row.Side side = qp.rows.get(i).towards(v[i]);
            double outward = Double.isFinite(side.limit()) ? Math.abs(v[i]) : 0;
            if (side.isSoft() && side.l2() == 0) {
                slope += side.l1() * outward;
            } else {
                residual = Math.max(residual, outward);
            }
        }
        return new Verdict(
                residual <= TOLERANCE && slope < -residual,
                String.format(Locale.ROOT, "direction residual %.1e, slope %.1e", residual, slope));
    }

    private static double[] variableSizes(FlatProblem qp) {
        double cap = REACH * Math.max(1, norm(qp.b));
        return qp.bounds.stream()
                .mapToDouble(row -> row.reach() < PLACEHOLDER ? row.reach() : cap)
                .toArray();
    }
}
