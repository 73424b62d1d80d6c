package org.stagewise.internal.newton;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Vectors;

/** What separates the system that was factored last from the one that is wanted now. */
final class Changes {
    private final Program program;
    private final Layout layout;
    private final Vectors vectors;
    private final double[] held;
    private final boolean[] batches;
    private long heldRevision;
    private boolean valid;
    private boolean onlyWeights;
    private int batchCount;
    private int firstBatch;
    private int lastBatch;

    Changes(Program program) {
        this.program = program;
        layout = program.layout();
        vectors = program.vectors();
        held = layout.newRows();
        batches = new boolean[layout.batchCount()];
    }

    /** Compares, and says whether anything differs. */
    boolean find(double[] weights) {
        Arrays.fill(batches, false);
        batchCount = 0;
        firstBatch = batches.length;
        lastBatch = -1;
        onlyWeights = valid && heldRevision == program.revision();
        for (int batch = 0; !onlyWeights && batch < batches.length; batch++) {
            if (!valid || program.changedSince(batch, heldRevision)) {
                mark(batch);
            }
        }
        scan(weights, false);
        scan(weights, true);
        return lastBatch >= 0;
    }

    /** The last stage that may differ, or -1 if none does. This notes nothing else. */
    int findLastStage(double[] weights) {
        for (int batch = batches.length - 1; batch >= 0; batch--) {
            if (!valid
                    || program.changedSince(batch, heldRevision)
                    || differs(weights, start(batch, false), start(batch + 1, false))
                    || differs(weights, start(batch, true), start(batch + 1, true))) {
                return layout.lanes() > 1 ? layout.stageCount() - 1 : batch;
            }
        }
        return -1;
    }

    /** Notes that the factors are now those of these weights. */
    void accept(double[] weights) {
        vectors.copy(weights, held);
        heldRevision = program.revision();
        valid = true;
    }

    void invalidate() {
        valid = false;
        vectors.fill(held, 0);
    }

    /** The weights of the present factors. */
    double[] held() {
        return held;
    }

    /** Which batches differ. */
    boolean[] batches() {
        return batches;
    }

    /** Whether there are no factors at all. */
    boolean isFirst() {
        return !valid;
    }

    /** Whether there are factors, and no matrix has changed since. */
    boolean onlyWeights() {
        return onlyWeights;
    }

    int batchCount() {
        return batchCount;
    }

    int firstBatch() {
        return firstBatch;
    }

    int lastBatch() {
        return lastBatch;
    }

    private void scan(double[] weights, boolean constraints) {
        int end = start(batches.length, constraints);
        int batch = 0;
        int from = constraints ? start(0, true) : ORIGIN;
        while (from < end) {
            int skipped = Arrays.mismatch(held, from, end, weights, from, end);
            if (skipped < 0) {
                return;
            }
            while (start(batch + 1, constraints) <= from + skipped) {
                batch++;
            }
            mark(batch);
            from = start(++batch, constraints);
        }
    }

    private boolean differs(double[] weights, int from, int end) {
        return !Arrays.equals(held, from, end, weights, from, end);
    }

    private int start(int batch, boolean constraints) {
        return constraints ? layout.rowStart(batch) : layout.variableStart(batch);
    }

    private void mark(int batch) {
        batchCount += batches[batch] ? 0 : 1;
        batches[batch] = true;
        firstBatch = Math.min(firstBatch, batch);
        lastBatch = Math.max(lastBatch, batch);
    }
}
