package org.stagewise.internal.model;

import java.util.Arrays;
import java.util.List;
import org.stagewise.internal.linalg.MatrixKernels;

/** P = [R S; S' Q] of every stage. Its diagonal is kept as a vector too, and a diagonal program has only that. */
final class StageCosts {
    final PackedMatrices matrices;
    final double[] diagonal;
    private final List<? extends StageSizes> stages;
    private final Layout layout;
    private final boolean onlyDiagonal;
    private final boolean[] dense;
    private int denseCount;

    StageCosts(List<? extends StageSizes> stages, Layout layout, MatrixKernels kernels, boolean onlyDiagonal) {
        this.stages = stages;
        this.layout = layout;
        this.onlyDiagonal = onlyDiagonal;
        matrices = new PackedMatrices(Part.COST, layout, kernels, !onlyDiagonal);
        diagonal = layout.newVariables();
        dense = new boolean[stages.size()];
        // What stays of these ones is on the padding, where it keeps the stage Hessians definite.
        Arrays.fill(diagonal, 1);
        for (int batch = 0; !onlyDiagonal && batch < layout.batchCount(); batch++) {
            matrices.own(batch).setToIdentity();
        }
    }

    /** Whether all stages happen to be diagonal now. */
    boolean areDiagonal() {
        return denseCount == 0;
    }

    /** Takes a stage's row-major matrices, and says whether they differ from those that it had. */
    boolean write(int j, double[] q, double[] s, double[] r) {
        int states = stages.get(j).states();
        int inputs = stages.get(j).inputs();
        boolean differs = writeDiagonal(layout.variable(j, 0), r, inputs);
        differs |= writeDiagonal(layout.state(j, 0), q, states);
        if (!onlyDiagonal) {
            int first = layout.column(Group.STATES, j);
            differs |= matrices.write(j, r, inputs, inputs, 0, 0);
            differs |= matrices.write(j, s, inputs, states, 0, first);
            differs |= matrices.write(j, q, states, states, first, first);
            denseCount -= dense[j] ? 1 : 0;
            dense[j] = !StageData.isDiagonalCost(q, s, r, states, inputs);
            denseCount += dense[j] ? 1 : 0;
        }
        return differs;
    }

    /** Writes them to the start of these arrays. */
    void read(int j, double[] q, double[] s, double[] r) {
        int states = stages.get(j).states();
        int inputs = stages.get(j).inputs();
        if (onlyDiagonal) {
            readDiagonal(layout.variable(j, 0), r, inputs);
            Arrays.fill(s, 0, inputs * states, 0);
            readDiagonal(layout.state(j, 0), q, states);
        } else {
            int first = layout.column(Group.STATES, j);
            matrices.read(j, r, inputs, inputs, 0, 0);
            matrices.read(j, s, inputs, states, 0, first);
            matrices.read(j, q, states, states, first, first);
        }
    }

    private boolean writeDiagonal(int from, double[] matrix, int size) {
        boolean differs = false;
        for (int i = 0, at = from; i < size; i++, at += layout.lanes()) {
            double weight = Math.max(0, matrix[i * size + i]);
            differs |= diagonal[at] != weight;
            diagonal[at] = weight;
        }
        return differs;
    }

    private void readDiagonal(int from, double[] matrix, int size) {
        Arrays.fill(matrix, 0, size * size, 0);
        for (int i = 0; i < size; i++) {
            matrix[i * size + i] = diagonal[from + i * layout.lanes()];
        }
    }
}
