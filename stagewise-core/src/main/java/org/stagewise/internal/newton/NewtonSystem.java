package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.workers.Team;

/**
 * The linear system that every kind of step solves, for weights that make H positive definite:
 *
 * <pre>H dz + M'dlambda = -gradient,   M dz = -defect,   H = P + G' diag(weights) G.</pre>
 *
 * <p>It is solved through Psi, whose errors all show in the second equation. So that equation is checked after every
 * solve. A poor solution is refined; if that fails, updated factors are computed afresh; and if that fails too, a
 * Riccati recursion takes over until {@link #beginSolve}.
 */
public final class NewtonSystem {
    /** The error, relative to the step, that is not worth a refinement. */
    private static final double ACCURATE = 1e-7;

    /** A refinement that gains less than this shows that the factors are of little use. */
    private static final double CONTRACTION = 1e-2;

    private static final int MAX_REFINEMENTS = 2;

    private final Operators operators;
    private final Scaling scaling;
    private final RowKernels vectors;
    private final SchurComplement schur;
    private final Riccati riccati;
    private final QuietTail quietTail;
    private final Direction correction;
    private final double[] noGradient;
    private final boolean denseStagesRunInTurn;
    private double[] weights = {};
    private boolean fallenBack;
    private Factors factors = Factors.KEPT;
    private int changedRows;
    private int factorizations;
    private int updates;

    /** Takes all the memory. */
    public NewtonSystem(Program program, Operators operators, Scaling scaling, Team team, boolean mayUpdate) {
        this.operators = operators;
        this.scaling = scaling;
        vectors = program.kernels().rows();
        schur = new SchurComplement(program, operators, team, mayUpdate ? UpdateCost.of(program) : null);
        riccati = new Riccati(program, operators);
        quietTail = new QuietTail(program.layout(), scaling, vectors);
        correction = new Direction(program.layout());
        noGradient = program.layout().newVariables();
        denseStagesRunInTurn = !program.isDiagonal() && program.layout().lanes() == 1 && team.size() == 1;
    }

    /** Starts the counts again, and gives Psi another chance unless told to fall back. The factors are kept. */
    public void beginSolve(boolean fallBack) {
        fallenBack = fallBack;
        resetCounts();
    }

    /** Starts the counts again. */
    public void resetCounts() {
        factorizations = 0;
        updates = 0;
    }

    /**
     * Says that from now on every weight changes in every step, so that Psi can keep nothing. Without lanes or threads
     * to share the dense stages, the Riccati recursion is then the faster one: by a fifth, at 35 states and inputs.
     */
    public void expectAllToChange() {
        fallenBack |= denseStagesRunInTurn;
    }

    /** Forgets all factors. */
    public void invalidate() {
        schur.invalidate();
        riccati.invalidate();
    }

    /** Prepares for these weights, which must not change before the last solve with them. False on a breakdown. */
    public boolean factor(double[] newWeights) {
        weights = newWeights;
        factors = Factors.KEPT;
        changedRows = vectors.countDifferences(weights, (fallenBack ? riccati : schur).weights());
        if (!fallenBack && factor(schur)) {
            return true;
        }
        fallenBack = true;
        return factor(riccati);
    }

    /** False on a breakdown, or if the solution is not finite. Errors below {@code negligible} are left alone. */
    public boolean solve(double[] gradient, double[] defect, double negligible, Direction out) {
        if (!fallenBack) {
            if (solveAccurately(gradient, defect, negligible, out)) {
                return true;
            }
            if (schur.wasUpdated()) {
                schur.invalidate();
                if (factor(schur) && solveAccurately(gradient, defect, negligible, out)) {
                    return true;
                }
            }
            fallenBack = true;
            if (!factor(riccati)) {
                return false;
            }
        }
        riccati.solve(gradient, defect, out);
        return Double.isFinite(measure(defect, out) + vectors.norm(out.force, scaling.unit()));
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

    private boolean factor(Factorization factorization) {
        Factors result = factorization.factor(weights);
        if (result == Factors.BROKEN) {
            return false;
        }
        factors = result.compareTo(factors) > 0 ? result : factors;
        factorizations += result == Factors.FACTORED ? 1 : 0;
        updates += result == Factors.UPDATED ? 1 : 0;
        return true;
    }

    private boolean solveAccurately(double[] gradient, double[] defect, double negligible, Direction out) {
        schur.solve(gradient, defect, quietTail.start(gradient, defect, negligible), out);
        double error = measure(defect, out);
        for (int round = 0;
                error > negligible && error > ACCURATE * vectors.norm(out.z, scaling.inverseUnit());
                round++) {
            if (round == MAX_REFINEMENTS) {
                return false;
            }
            schur.solve(noGradient, out.remainder, correction);
            vectors.addScaled(out.z, 1, correction.z, out.z);
            vectors.addScaled(out.lambda, 1, correction.lambda, out.lambda);
            vectors.addScaled(out.force, 1, correction.force, out.force);
            double before = error;
            error = measure(defect, out);
            if (!(error < CONTRACTION * before)) {
                return false;
            }
        }
        return Double.isFinite(error);
    }

    private double measure(double[] defect, Direction out) {
        System.arraycopy(defect, 0, out.remainder, 0, defect.length);
        operators.addEqualities(out.z, out.remainder);
        return vectors.norm(out.remainder, scaling.inverseEqualityUnit());
    }
}
