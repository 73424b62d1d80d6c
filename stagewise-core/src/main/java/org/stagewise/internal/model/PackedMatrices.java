package org.stagewise.internal.model;

import java.util.Arrays;
import java.util.List;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.MatrixKernels;

/** One {@link Part} of every stage and its transpose, in the kernels' layout. Equal batches are read from one copy. */
public final class PackedMatrices {
    private final Part part;
    private final List<StageData> stages;
    private final Layout layout;
    private final Matrix[] matrices;
    private final Matrix[] transposes;
    private final Matrix[] onStates;
    private final Matrix[] onStatesTransposed;
    private final Sharing sharing;
    private final boolean[] changed;

    /** Without {@code stored}, only the sharing is tracked: a diagonal cost or no rows need no matrices. */
    PackedMatrices(Part part, List<StageData> stages, Layout layout, MatrixKernels kernels, boolean stored) {
        this.part = part;
        this.stages = stages;
        this.layout = layout;
        matrices = new Matrix[stored ? layout.batchCount() : 0];
        Arrays.setAll(matrices, batch -> kernels.matrix(part.rows(layout, batch), layout.size(batch)));
        transposes = new Matrix[matrices.length];
        Arrays.setAll(
                transposes,
                batch -> part == Part.COST
                        ? matrices[batch]
                        : kernels.matrix(layout.size(batch), part.rows(layout, batch)));
        // Only Psi reads these views, and only of the dynamics.
        onStates = new Matrix[part == Part.DYNAMICS && layout.lanes() == 1 ? matrices.length : 0];
        Arrays.setAll(onStates, batch -> matrices[batch].corner(0, layout.inputs(batch)));
        onStatesTransposed = new Matrix[onStates.length];
        Arrays.setAll(onStatesTransposed, batch -> transposes[batch].corner(layout.inputs(batch), 0));
        sharing = new Sharing(layout.batchCount(), this::sameAsPrevious);
        changed = new boolean[layout.batchCount()];
        Arrays.fill(changed, true);
    }

    /** A batch's matrix. */
    public Matrix get(int batch) {
        return matrices[sharing.source(batch)];
    }

    /** Its transpose. */
    public Matrix transposed(int batch) {
        return transposes[sharing.source(batch)];
    }

    /** A, of dynamics that are not interleaved. */
    public Matrix onStates(int batch) {
        return onStates[sharing.source(batch)];
    }

    /** Their transpose. */
    public Matrix onStatesTransposed(int batch) {
        return onStatesTransposed[sharing.source(batch)];
    }

    /** Whether a batch reads the same copy as the one before it. */
    public boolean followsPrevious(int batch) {
        return sharing.followsPrevious(batch);
    }

    void markChanged(int stage) {
        changed[layout.batch(stage)] = true;
    }

    void pack() {
        int count = sharing.plan(changed);
        Arrays.fill(changed, false);
        for (int i = 0; i < count && matrices.length > 0; i++) {
            int batch = sharing.work(i);
            for (int j = batch; j < stages.size(); j += layout.batchCount()) {
                part.pack(stages.get(j), layout.inputs(batch), layout.lane(j), matrices[batch], transposes[batch]);
            }
        }
    }

    private boolean sameAsPrevious(int batch) {
        boolean same = part.rows(layout, batch) == part.rows(layout, batch - 1);
        for (int before = batch - 1; same && before < stages.size(); before += layout.batchCount()) {
            same = before + 1 < stages.size() && part.isEqual(stages.get(before + 1), stages.get(before));
        }
        return same;
    }
}
