package org.stagewise.internal.model;

import java.util.stream.IntStream;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.MatrixKernels;

/** y += alpha diag(A_0, ..., A_N) x. A run of batches that share their matrix is one matrix-matrix product. */
final class StageProduct {
    private final PackedMatrices matrices;
    private final boolean transposed;
    private final int[] xStarts;
    private final int[] yStarts;
    private final MatrixKernels kernels;
    private final int batches;

    /**
     * The part's matrices in so many batches take variables to vectors that start at {@code imageStarts}, or back if
     * transposed.
     */
    StageProduct(Program program, Part part, boolean transposed, int[] imageStarts, int batchCount) {
        Layout layout = program.layout();
        matrices = program.matrices(part);
        this.transposed = transposed;
        xStarts = transposed ? imageStarts : layout.variableStarts;
        yStarts = transposed ? layout.variableStarts : imageStarts;
        kernels = program.stageKernels();
        batches = IntStream.range(0, batchCount).anyMatch(batch -> part.rows(layout, batch) > 0) ? batchCount : 0;
    }

    /** Takes those of its batches that lie from one to just before another. */
    void add(double alpha, double[] x, double[] y, int from, int to) {
        int first = from;
        int end = Math.min(to, batches);
        while (first < end) {
            int next = first + 1;
            while (next < end && matrices.followsPrevious(next)) {
                next++;
            }
            Matrix a = transposed ? matrices.transposed(first) : matrices.get(first);
            int xFrom = xStarts[first];
            int yFrom = yStarts[first];
            kernels.gemvMany(
                    alpha, a, next - first, x, xFrom, xStarts[first + 1] - xFrom, y, yFrom, yStarts[first + 1] - yFrom);
            first = next;
        }
    }
}
