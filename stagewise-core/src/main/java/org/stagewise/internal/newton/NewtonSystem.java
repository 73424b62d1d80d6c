package org.stagewise.internal.newton;

import org.jspecify.annotations.Nullable;
import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.workers.Team;

/**
 * The linear system that every kind of step solves, for weights that make H positive definite:
 *
 * <pre>H dz + M'dlambda = -gradient,   M dz = -defect,   H = P + G' diag(weights) G.</pre>
 *
 * <p>Large stages go through Psi while few weights change, as it keeps most of its factors. Otherwise the Riccati
 * recursion in pieces is faster. The errors of both show in the second equation, so that is checked after every solve.
 * A poor solution is refined; if that fails, updated factors are computed afresh; and if that fails too, the recursion
 * takes its pieces in turn until {@link #beginSolve}.
 */
public final class NewtonSystem {
    /** The error, relative to the step, that is not worth a refinement. */
    private static final double ACCURATE = 1e-7;

    /** A refinement that gains less than this shows that the factors are of little use. */
    private static final double CONTRACTION = 1e-2;

    private static final int MAX_REFINEMENTS = 2;

    private final Layout layout;
    private final Scaling scaling;
    private final RowKernels vectors;
    private final @Nullable SchurComplement schur;
    private final Riccati riccati;
    private final Direction correction;
    private final double[] noGradient;
    private Factorization factorization;
    private double[] weights = {};
    private Factors factors = Factors.KEPT;
    private int changedRows;
    private int factorizations;
    private int updates;

    /** Takes all the memory. */
    public NewtonSystem(Program program, Operators operators, Scaling scaling, Team team, boolean mayUpdate) {
        this.scaling = scaling;
        layout = program.layout();
        vectors = program.kernels().rows();
        schur = layout.lanes() > 1
                ? null
                : new SchurComplement(program, operators, scaling, team, mayUpdate ? UpdateCost.of(program) : null);
        riccati = new Riccati(program, operators, scaling, team);
        factorization = schur == null ? riccati : schur;
        correction = new Direction(layout);
        noGradient = layout.newVariables();
    }

    /** Starts the counts again, and gives the fastest way another chance unless told to fall back. */
    public void beginSolve(boolean fallBack) {
        factorization = schur == null || fallBack ? riccati : schur;
        riccati.takeInTurn(fallBack);
        resetCounts();
    }

    /** Starts the counts again. */
    public void resetCounts() {
        factorizations = 0;
        updates = 0;
    }

    /** Says that from now on every weight changes in every step, so that Psi could keep nothing. */
    public void expectAllToChange() {
        factorization = riccati;
    }

    /** Forgets all factors. */
    public void invalidate() {
        if (schur != null) {
            schur.invalidate();
        }
        riccati.invalidate();
    }

    /** Prepares for these weights, which must not change before the last solve with them. False on a breakdown. */
    public boolean factor(double[] newWeights) {
        weights = newWeights;
        factors = Factors.KEPT;
        changedRows = vectors.countDifferences(weights, factorization.weights());
        return factor() || fallBack();
    }

    /**
     * Finds dz. False on a breakdown, or if it is not finite. Errors below {@code negligible} are left alone. A
     * direction that is used must be {@linkplain #complete completed} before the next {@link #factor}.
     */
    public boolean solve(double[] gradient, double[] defect, double negligible, Direction out) {
        if (solveAccurately(gradient, defect, negligible, out)) {
            return true;
        }
        if (schur != null && factorization == schur && schur.wasUpdated()) {
            schur.invalidate();
            if (factor() && solveAccurately(gradient, defect, negligible, out)) {
                return true;
            }
        }
        return fallBack() && solveAccurately(gradient, defect, negligible, out);
    }

    /** Finds dlambda and M'dlambda. False if the system has fallen back since the direction was found. */
    public boolean complete(Direction direction) {
        boolean current = direction.factorization == factorizations;
        if (current) {
            factorization.complete(direction);
        }
        return current;
    }

    /**
     * Raises the weights of one to four states along the horizon and lowers them again, by updates that may never pay
     * in this problem's rehearsal. One that pays later must find its kernels compiled. This overwrites a vector of
     * rows, and forgets the factors.
     */
    public void rehearseUpdates(double[] scratch) {
        vectors.addScaled(scaling.padding(), 1, scaling.curvature(), scratch);
        for (int round = 0; schur != null && round < 8; round++) {
            for (int k = 0; k <= round / 2; k++) {
                int row = layout.state((layout.stageCount() - 1) >> k, 0);
                scratch[row] += (round % 2 == 0 ? 1 : -1) * scaling.curvature()[row];
            }
            schur.update(scratch);
        }
        invalidate();
    }

    /** Where the factors of the last system came from. */
    public Factors factors() {
        return factors;
    }

    /** How many rows of the last system had another weight than in the one before. */
    public int changedRows() {
        return changedRows;
    }

    /** The factorizations since {@link #beginSolve}. */
    public int factorizations() {
        return factorizations;
    }

    /** The updates since {@link #beginSolve}. */
    public int updates() {
        return updates;
    }

    private boolean factor() {
        Factors result = factorization.factor(weights);
        if (result == Factors.BROKEN) {
            return false;
        }
        factors = result.compareTo(factors) > 0 ? result : factors;
        factorizations += result == Factors.FACTORED ? 1 : 0;
        updates += result == Factors.UPDATED ? 1 : 0;
        return true;
    }

    /** False if there is nothing left to fall back on, or that breaks down too. */
    private boolean fallBack() {
        if (factorization == riccati && !riccati.runsInPieces()) {
            return false;
        }
        factorization = riccati;
        riccati.takeInTurn(true);
        riccati.invalidate();
        return factor();
    }

    private boolean solveAccurately(double[] gradient, double[] defect, double negligible, Direction out) {
        factorization.solve(gradient, defect, negligible, out);
        out.factorization = factorizations;
        double error = vectors.norm(out.remainder, scaling.inverseEqualityUnit());
        double size = vectors.norm(out.z, scaling.inverseUnit());
        for (int round = 0; error > negligible && error > ACCURATE * size; round++) {
            if (round == MAX_REFINEMENTS) {
                return false;
            }
            factorization.solve(noGradient, out.remainder, 0, correction);
            out.add(correction, vectors);
            double before = error;
            error = vectors.norm(out.remainder, scaling.inverseEqualityUnit());
            if (!(error < CONTRACTION * before)) {
                return false;
            }
        }
        return Double.isFinite(error + size);
    }
}
