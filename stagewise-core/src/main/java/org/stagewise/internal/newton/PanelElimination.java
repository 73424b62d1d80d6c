package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;

/**
 * Eliminates the inputs of an unrolled stage with the kernels on blocks. However sparse the model is, this part is
 * dense, as P is. The stage's routine then only forms H + F'P_next F, in the places of L and of P.
 */
final class PanelElimination {
    private final BlockKernels kernels;
    private final double[] array;
    private final int pivotStart;

    /** [L_uu; L_xu]. */
    private final Matrix inputColumns;

    /** L_xu. */
    private final Matrix coupling;

    private final Matrix costToGo;

    PanelElimination(UnrolledStage stage, double[] array, BlockKernels kernels) {
        this.kernels = kernels;
        this.array = array;
        StageShape.Sizes sizes = stage.shape().sizes();
        StageArray places = stage.places();
        pivotStart = places.pivotStart();
        inputColumns = kernels.matrix(places.row(sizes.variables()), sizes.inputs(), array, places.factorStart());
        coupling = inputColumns.corner(places.row(sizes.inputs()), 0);
        costToGo = kernels.matrix(sizes.states(), sizes.states(), array, 0);
    }

    /** Comes before the routine, which writes neither the padding nor the zeros of L. */
    void clear() {
        inputColumns.clear();
    }

    /** Comes after it, and leaves L, D^-1 and P as it would have. False if a pivot is not positive and finite. */
    boolean eliminate() {
        if (!kernels.potrf(inputColumns)) {
            return false;
        }
        kernels.syrk(-1, coupling, coupling, costToGo);
        // The Cholesky factor is L D^1/2.
        for (int k = 0; k < inputColumns.columns(); k++) {
            array[pivotStart + k] = 1 / inputColumns.get(k, k, 0);
        }
        kernels.scaleColumns(1, inputColumns, array, pivotStart, inputColumns);
        for (int k = 0; k < inputColumns.columns(); k++) {
            array[pivotStart + k] *= array[pivotStart + k];
        }
        return true;
    }
}
