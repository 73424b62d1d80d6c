package org.stagewise.internal.model;

import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.MatrixKernels;
import org.stagewise.internal.workers.Task;
import org.stagewise.internal.workers.Team;

/** y += alpha diag(A_0, ..., A_N) x. A run of batches that share their matrix is one matrix-matrix product. */
final class StageProduct implements Task {
    private final PackedMatrices matrices;
    private final boolean transposed;
    private final int[] xStarts;
    private final int[] yStarts;
    private final MatrixKernels kernels;
    private final Team team;
    private final int batches;
    private final int partCount;
    private int count;
    private double alpha;
    private double[] x = {};
    private double[] y = {};

    /**
     * The part's matrices in so many batches take variables to vectors that start at {@code imageStarts}, or back if
     * transposed.
     */
    StageProduct(Program program, Part part, boolean transposed, int[] imageStarts, int batchCount, Team team) {
        Layout layout = program.layout();
        matrices = program.matrices(part);
        this.transposed = transposed;
        xStarts = transposed ? imageStarts : layout.variableStarts;
        yStarts = transposed ? layout.variableStarts : imageStarts;
        kernels = program.stageKernels();
        this.team = team;
        double flops = 0;
        for (int batch = 0; batch < batchCount; batch++) {
            flops += 2.0 * layout.lanes() * part.rows(layout, batch) * layout.size(batch);
        }
        batches = flops == 0 ? 0 : batchCount;
        // The vectors must move between the cores' caches: at 0.7 Mflop, two threads took twice as long as one.
        partCount = layout.arrangement() == Arrangement.TIGHT ? 1 : team.partsFor(flops / 10, batches);
    }

    void add(double factor, double[] from, double[] to) {
        add(factor, from, batches, to);
    }

    /** Takes only the batches that hold so many of the first stages. */
    void add(double factor, double[] from, int stages, double[] to) {
        count = Math.min(batches, stages);
        alpha = factor;
        x = from;
        y = to;
        team.run(this, count == batches ? partCount : 1);
    }

    @Override
    public void run(int part, int parts) {
        int end = Task.start(count, part + 1, parts);
        int first = Task.start(count, part, parts);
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
