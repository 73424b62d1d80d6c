package org.stagewise.internal.model;

import java.util.Arrays;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.MatrixKernels;

/**
 * One {@link Part} of every stage and its transpose, in the kernels' layout. Equal batches are read from one copy. A
 * change is written to the matrix at once, and reaches the transposes and the sharing with the next {@link #pack}.
 */
public final class PackedMatrices {
    /**
     * An entry this far below its block's largest cannot matter in any sensible units, but its products would be
     * subnormal, which Java cannot flush and some CPUs handle very slowly.
     */
    private static final double NEGLIGIBLE = 1e-60;

    private final Layout layout;
    private final boolean symmetric;
    private final Matrix[] matrices;
    private final Matrix[] transposes;
    private final Sharing sharing;
    private final boolean[] changed;

    /** Without {@code stored}, there are no matrices: a diagonal cost or no rows need none. */
    PackedMatrices(Part part, Layout layout, MatrixKernels kernels, boolean stored) {
        this.layout = layout;
        symmetric = part == Part.COST;
        matrices = new Matrix[stored ? layout.batchCount() : 0];
        // Only Psi and the responses of pieces need more of them, and those have a padded layout.
        Arrays.setAll(
                matrices,
                batch -> layout.arrangement() == Arrangement.PADDED
                        ? kernels.matrix(part.rows(layout, batch), layout.size(batch))
                        : kernels.narrowMatrix(part.rows(layout, batch), layout.size(batch)));
        transposes = matrices.clone();
        if (!symmetric) {
            Arrays.setAll(transposes, batch -> kernels.matrix(layout.size(batch), part.rows(layout, batch)));
        }
        sharing = new Sharing(layout.batchCount(), batch -> !stored || equalsPrevious(batch));
        changed = new boolean[layout.batchCount()];
        Arrays.fill(changed, true);
    }

    /** A batch's matrix. */
    public Matrix get(int batch) {
        return matrices[sharing.source(batch)];
    }

    /** Its transpose. That of F or G stays as it is until the next {@link #pack}. */
    public Matrix transposed(int batch) {
        return transposes[sharing.source(batch)];
    }

    /** The batch whose memory a batch reads. */
    public int source(int batch) {
        return sharing.source(batch);
    }

    /** A batch's own memory for its matrix. It is up to date even before the next {@link #pack}. */
    public Matrix own(int batch) {
        return matrices[batch];
    }

    /** The memory that it has for the transpose. */
    public Matrix ownTransposed(int batch) {
        return transposes[batch];
    }

    /** Whether a batch reads the same copy as the one before it. */
    public boolean followsPrevious(int batch) {
        return sharing.followsPrevious(batch);
    }

    /** Whether a stage has the entries of the one before it. */
    boolean repeats(int stage) {
        if (layout.lanes() == 1) {
            return followsPrevious(stage) || get(stage).isEqual(get(stage - 1));
        }
        return get(layout.batch(stage))
                .isEqual(layout.lane(stage), get(layout.batch(stage - 1)), layout.lane(stage - 1));
    }

    /** An entry of a stage's F or G as of the last {@link #pack}, in the column of one of its states or inputs. */
    public double entry(int stage, int row, Group group, int i) {
        return transposed(layout.batch(stage)).get(layout.column(group, stage) + i, row, layout.lane(stage));
    }

    /**
     * Writes a row-major block into a stage's matrix from (row, column) on, and says whether that changed it. A
     * symmetric matrix takes only the lower triangle of a block on its diagonal, and mirrors what it takes.
     */
    boolean write(int stage, double[] block, int rows, int columns, int row, int column) {
        double largest = 0;
        for (int at = 0; at < rows * columns; at++) {
            largest = Math.abs(block[at]) > largest ? Math.abs(block[at]) : largest;
        }
        double negligible = NEGLIGIBLE * Math.min(1, largest);
        int batch = layout.batch(stage);
        int lane = layout.lane(stage);
        boolean differs = false;
        for (int i = 0; i < rows; i++) {
            for (int k = 0, end = symmetric && row == column ? i + 1 : columns; k < end; k++) {
                double entry = Math.abs(block[i * columns + k]) <= negligible ? 0 : block[i * columns + k];
                differs |= matrices[batch].get(row + i, column + k, lane) != entry;
                matrices[batch].set(row + i, column + k, lane, entry);
                if (symmetric) {
                    matrices[batch].set(column + k, row + i, lane, entry);
                }
            }
        }
        changed[batch] |= differs;
        return differs;
    }

    /** Reads such a block. */
    void read(int stage, double[] block, int rows, int columns, int row, int column) {
        for (int at = 0; at < rows * columns; at++) {
            block[at] = own(layout.batch(stage)).get(row + at / columns, column + at % columns, layout.lane(stage));
        }
    }

    void pack() {
        for (int batch = 0; batch < changed.length; batch++) {
            changed[batch] |= changed[sharing.source(batch)];
        }
        int count = sharing.plan(changed);
        Arrays.fill(changed, false);
        for (int i = 0; i < count && matrices.length > 0 && !symmetric; i++) {
            transposes[sharing.work(i)].setToTranspose(matrices[sharing.work(i)]);
        }
    }

    private boolean equalsPrevious(int batch) {
        return layout.inputs(batch) == layout.inputs(batch - 1) && matrices[batch].isEqual(matrices[batch - 1]);
    }
}
