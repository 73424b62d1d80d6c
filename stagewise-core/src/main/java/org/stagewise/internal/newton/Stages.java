package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.Matrix;

/** The part of the factorization that is independent for each stage: H^-1, and the blocks of Psi = M H^-1 M'. */
interface Stages {
    /** Factors the Hessians of the changed stages. False on a breakdown. */
    boolean factor(Changes changes, double[] weights);

    /**
     * Writes the vectors of the listed {@link RankOneChanges}. Call it before {@link #factor}. False on a breakdown.
     */
    boolean describe(Changes changes, double[] weights);

    /** Prepares the blocks of Psi, which an update does without. */
    void formBlocks();

    /** Writes the lower triangle of Psi_jj. Different parts may call this at the same time. */
    void diagonalBlock(int j, Matrix into, int part);

    /** Writes Psi_{neighbour, j}. Different parts may call this at the same time. */
    void couplingBlock(int j, int neighbour, Matrix into);

    /** out = -H^-1 in, for at least so many stages. They may be the same array. */
    void applyNegatedInverse(double[] in, int count, double[] out);
}
