package org.stagewise.internal.newton;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.model.Arrangement;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Vectors;

/**
 * The linear system that every kind of step solves, for weights that make H positive definite:
 *
 * <pre>H dz + M'dlambda = -gradient - G'forces,   M dz = -defect,   H = P + G' diag(weights) G.</pre>
 *
 * <p>Small or sparse stages go through the Riccati recursion, mostly unrolled. Others go through Psi if they are
 * diagonal or alike and while few weights change, as it keeps most of its factors, and otherwise through the recursion
 * on blocks. If a solution is poor, updated factors are computed afresh; and if that fails too, the recursion on blocks
 * takes its pieces in turn until {@link #beginSolve}. Until then, too, the recursion is orthogonal once a step has
 * asked for {@link #sharpen}.
 */
public final class NewtonSystem {
    private final Layout layout;
    private final Scaling scaling;
    private final Vectors vectors;
    private final List<StageShape> shapes;
    private final Factorization preferred;

    /** Stages in lanes have no blocks, and need none. */
    private final @Nullable BlockRiccati blocks;

    private final OrthogonalRiccati orthogonal;
    private final double[] noForces;
    private Factorization factorization;
    private double[] weights = {};
    private Factors factors = Factors.KEPT;
    private boolean countsChanges;
    private int changedRows;
    private int factorizations;
    private int updates;

    /** Takes all the memory. */
    public NewtonSystem(Program program, Operators operators, Scaling scaling, boolean mayUpdate) {
        this.scaling = scaling;
        layout = program.layout();
        vectors = program.vectors();
        shapes = layout.arrangement() == Arrangement.PADDED ? List.of() : StageShapes.of(program);
        Recursion plain;
        if (layout.arrangement() == Arrangement.PADDED) {
            preferred = new SchurComplement(program, operators, scaling, mayUpdate ? UpdateCost.of(program) : null);
            blocks = new BlockRiccati(program, operators, scaling);
            plain = blocks;
        } else if (layout.arrangement() == Arrangement.LANES) {
            plain = new UnrolledRiccati(program, shapes);
            preferred = plain;
            blocks = null;
        } else if (StageShapes.areFasterOnBlocks(program, shapes)) {
            blocks = new BlockRiccati(program, operators, scaling);
            plain = blocks;
            preferred = plain;
        } else {
            plain = new UnrolledRiccati(program, shapes);
            preferred = plain;
            blocks = new BlockRiccati(program, operators, scaling, plain);
        }
        orthogonal = new OrthogonalRiccati(program, operators, scaling, plain);
        factorization = preferred;
        noForces = program.scratch().zeros();
        beginSolve(false);
    }

    /** Takes up the matrices, and gives the fastest way a chance unless told to fall back. */
    public void beginSolve(boolean fallBack) {
        boolean suited = preferred.suitsMatrices();
        use(blocks == null || (suited && !fallBack) ? preferred : blocks);
        if (blocks != null) {
            blocks.takeInTurn(fallBack);
        }
    }

    /** Starts the counts again. */
    public void resetCounts() {
        factorizations = 0;
        updates = 0;
    }

    /** Says that from now on every weight changes in every step, so that Psi could keep nothing. */
    public void expectAllToChange() {
        if (blocks != null && factorization instanceof SchurComplement) {
            use(blocks);
        }
    }

    /** Goes over to the recursion that loses no curvature to round-off, at many times the cost. False if it had. */
    public boolean sharpen() {
        boolean wasSharp = isSharp();
        use(orthogonal);
        return !wasSharp;
    }

    /** Forgets all factors. */
    public void invalidate() {
        preferred.invalidate();
        if (blocks != null) {
            blocks.invalidate();
        }
    }

    /** Prepares for these weights, which must not change before the last solve with them. False on a breakdown. */
    public boolean factor(double[] newWeights) {
        weights = newWeights;
        factors = Factors.KEPT;
        changedRows = countsChanges ? vectors.countDifferences(weights, factorization.weights()) : 0;
        return factor() || fallBack();
    }

    /** The same as below, for a gradient that includes the forces. */
    public boolean solve(double[] gradient, double[] defect, double negligible, Direction out) {
        return solve(gradient, noForces, defect, negligible, out);
    }

    /**
     * Finds G dz. False on a breakdown. Errors below {@code negligible} are left alone. A direction that is used must
     * be {@linkplain #complete completed} before the next {@link #factor}.
     */
    public boolean solve(double[] gradient, double[] forces, double[] defect, double negligible, Direction out) {
        while (!factorization.solve(gradient, forces, defect, negligible, out)) {
            if (!factorAfresh() && !fallBack()) {
                return false;
            }
        }
        return true;
    }

    /** Finds only dz of the first stages, unchecked, for a gradient that is zero after them and for no defect. */
    public void solveHead(double[] gradient, int stages, Direction out) {
        factorization.solveHead(gradient, stages, out);
    }

    /** Finds the rest of the last direction. */
    public void complete(Direction direction) {
        factorization.complete(direction);
    }

    /**
     * Raises the weights of one to four states along the horizon and lowers them again, by updates that may never pay
     * in this problem's rehearsal. One that pays later must find its kernels compiled. This overwrites a vector of
     * rows, and forgets the factors.
     */
    public void rehearseUpdates(double[] scratch) {
        vectors.multiply(1, scaling.inverseUnit(), scaling.inverseUnit(), scratch);
        for (int round = 0; round < 8 && preferred instanceof SchurComplement schur; round++) {
            for (int k = 0; k <= round / 2; k++) {
                int row = layout.state((layout.stageCount() - 1) >> k, 0);
                scratch[row] += (round % 2 == 0 ? 1 : -1) * scaling.curvature(row);
            }
            schur.update(scratch);
        }
        invalidate();
    }

    /** Whether this system and another factor in the same way, and for the same shapes if they have any. */
    public boolean runsTheCodeOf(NewtonSystem other) {
        return preferred.getClass() == other.preferred.getClass()
                && Set.copyOf(shapes).equals(Set.copyOf(other.shapes));
    }

    /** Where the factors of the last system came from. */
    public Factors factors() {
        return factors;
    }

    /** Says whether anyone wants to know the {@link #changedRows}. */
    public void countChanges(boolean wanted) {
        countsChanges = wanted;
    }

    /** How many rows of the last system had another weight than in the one before. */
    public int changedRows() {
        return changedRows;
    }

    /** The factorizations since {@link #resetCounts}. */
    public int factorizations() {
        return factorizations;
    }

    /** The updates since {@link #resetCounts}. */
    public int updates() {
        return updates;
    }

    @SuppressWarnings("ReferenceEquality")
    private void use(Factorization next) {
        if (next != factorization) {
            next.takeOver();
        }
        factorization = next;
    }

    private boolean isSharp() {
        return factorization instanceof OrthogonalRiccati;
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

    /** False if the factors carry no round-off of updates, or on a breakdown. */
    private boolean factorAfresh() {
        if (factorization instanceof SchurComplement schur && schur.wasUpdated()) {
            schur.invalidate();
            return factor();
        }
        return false;
    }

    /** False if there is nothing left to fall back on, or that breaks down too. */
    private boolean fallBack() {
        if (blocks == null || isSharp() || (factorization == blocks && !blocks.runsInPieces())) {
            return false;
        }
        use(blocks);
        blocks.takeInTurn(true);
        blocks.invalidate();
        return factor();
    }
}
