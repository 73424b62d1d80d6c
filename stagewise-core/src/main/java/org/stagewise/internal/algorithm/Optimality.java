package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Magnitudes;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Vectors;

/** The optimality conditions in the user's units, which are what a solution promises. */
final class Optimality {
    /** The round-off allowed in a residual, times the size of its terms: half of what a checker must grant. */
    private static final double ROUND_OFF = 2 * Residuals.ROUND_OFF;

    private final Operators operators;
    private final Residuals residuals;
    private final Options options;
    private final Vectors vectors;
    private final Magnitudes magnitudes;
    private final double[] ones;
    private final double[] term;

    private double primal;
    private double dual;

    Optimality(Program program, Operators operators, Residuals residuals, Options options) {
        this.operators = operators;
        this.residuals = residuals;
        this.options = options;
        vectors = program.vectors();
        magnitudes = new Magnitudes(program);
        ones = program.scratch().rows(2);
        term = program.scratch().variables(0);
    }

    /** Finds an iterate's residuals. */
    void measure(Iterate iterate) {
        vectors.fill(ones, 1);
        residuals.complementarity(iterate, ones);
        primal = Math.max(norm(residuals.rows), norm(iterate.defect));
        dual = norm(iterate.stationarity);
    }

    double primal() {
        return primal;
    }

    double dual() {
        return dual;
    }

    /** Whether a refreshed iterate meets the conditions. */
    boolean holdsAt(Iterate iterate) {
        measure(iterate);
        double tolerance = options.absoluteTolerance();
        if (primal <= tolerance && dual <= tolerance) {
            return true;
        }
        double dualTolerance = tolerance
                + (options.relativeTolerance() > 0 ? options.relativeTolerance() * largestDualTerm(iterate) : 0);
        if (primal <= tolerance && dual <= dualTolerance) {
            return true;
        }
        magnitudes.measure(iterate.values, iterate.y, iterate.lambda);
        return meetsLimitsAndDynamics(iterate)
                && isWithin(iterate.stationarity, dualTolerance, ROUND_OFF, magnitudes.stationarity());
    }

    /** Whether a refreshed iterate meets the conditions other than stationarity. */
    boolean isFeasible(Iterate iterate) {
        measure(iterate);
        magnitudes.measure(iterate.values, iterate.y, iterate.lambda);
        return meetsLimitsAndDynamics(iterate);
    }

    /**
     * Zeroes the residuals that are only the round-off of their terms, until the next refresh. A step cannot remove
     * them, as it is lost when it is added; its multipliers are not, and would spoil the rows that have smaller terms.
     */
    void ignoreRoundOff(Iterate iterate) {
        magnitudes.measure(iterate.values, iterate.y, iterate.lambda);
        zeroRoundOff(iterate.stationarity, magnitudes.stationarity());
        zeroRoundOff(iterate.defect, magnitudes.equalities());
    }

    /** The residuals of the rows that miss the tolerance, and zero in all others. */
    double[] missedRows(Iterate iterate) {
        vectors.fill(ones, 1);
        residuals.complementarity(iterate, ones);
        magnitudes.measure(iterate.values, iterate.y, iterate.lambda);
        for (int row = ORIGIN; row < residuals.rows.length; row++) {
            residuals.rows[row] = meetsLimit(row, iterate) ? 0 : residuals.rows[row];
        }
        return residuals.rows;
    }

    private boolean meetsLimitsAndDynamics(Iterate iterate) {
        double part = options.relativeTolerance() + ROUND_OFF;
        boolean holds = isWithin(iterate.defect, options.absoluteTolerance(), part, magnitudes.equalities());
        for (int row = ORIGIN; holds && row < residuals.rows.length; row++) {
            holds = meetsLimit(row, iterate);
        }
        return holds;
    }

    /** Each row is measured against its own terms, so that a large position excuses no error in a speed. */
    private boolean meetsLimit(int row, Iterate iterate) {
        double allowed = options.absoluteTolerance()
                + (options.relativeTolerance() + ROUND_OFF) * magnitudes.rows()[row]
                + ROUND_OFF * magnitudes.softForce(row, iterate.y);
        return Math.abs(residuals.rows[row]) <= allowed && Double.isFinite(allowed);
    }

    private double largestDualTerm(Iterate iterate) {
        operators.cost(iterate.values, term);
        double largest = Math.max(norm(term), norm(iterate.linearCost()));
        vectors.fill(term, 0);
        operators.addRowsTransposed(term, iterate.y, term);
        largest = Math.max(largest, norm(term));
        vectors.fill(term, 0);
        operators.addEqualitiesTransposed(iterate.lambda, term);
        return Math.max(largest, norm(term));
    }

    private double norm(double[] vector) {
        return vectors.norm(vector, ones);
    }

    private static void zeroRoundOff(double[] residuals, double[] terms) {
        for (int i = ORIGIN; i < residuals.length; i++) {
            residuals[i] = Math.abs(residuals[i]) <= Residuals.ROUND_OFF * terms[i] ? 0 : residuals[i];
        }
    }

    private static boolean isWithin(double[] residuals, double tolerance, double part, double[] terms) {
        for (int i = ORIGIN; i < residuals.length; i++) {
            if (!(Math.abs(residuals[i]) <= tolerance + part * terms[i] && Double.isFinite(terms[i]))) {
                return false;
            }
        }
        return true;
    }
}
