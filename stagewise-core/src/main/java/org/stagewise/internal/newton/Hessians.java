package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.SparseColumns;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.PackedMatrices;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/** Forms H = P + G' diag(weights) G for one stage. Each thread needs its own. */
final class Hessians {
    private final Program program;
    private final Layout layout;
    private final PackedMatrices constraints;
    private final Matrix weightedRows;

    /** Limits mostly have two or three variables each. These are the entries of the G that was looked at last. */
    private final SparseColumns entries;

    private int seenStage = -1;
    private long seenRevision;
    private boolean sparse;

    Hessians(Program program) {
        this.program = program;
        layout = program.layout();
        weightedRows = program.kernels().block().matrix(layout.largestSize(), layout.largestRows());
        constraints = program.matrices(Part.CONSTRAINTS);
        entries = new SparseColumns(layout.largestSize(), layout.largestRows());
    }

    /** Writes the lower triangle. */
    Matrix form(int stage, double[] weights, Matrix into) {
        int size = layout.size(stage);
        if (program.costIsDiagonal()) {
            into.reshape(size, size).clear().addToDiagonal(program.costDiagonal(), layout.variableStart(stage));
        } else {
            into.copyFrom(program.matrices(Part.COST).get(stage));
        }
        into.addToDiagonal(weights, layout.variableStart(stage));
        if (!StageData.isZero(weights, layout.rowStart(stage), layout.rowStart(stage + 1))) {
            addConstraints(stage, weights, into);
        }
        return into;
    }

    private void addConstraints(int stage, double[] weights, Matrix into) {
        Matrix rows = constraints.transposed(stage);
        if (constraints.source(stage) != seenStage || program.revision() != seenRevision) {
            seenStage = constraints.source(stage);
            seenRevision = program.revision();
            sparse = entries.find(rows);
        }
        if (sparse) {
            entries.addOuterProducts(weights, layout.rowStart(stage), into);
        } else {
            BlockKernels kernels = program.kernels().block();
            weightedRows.reshape(rows.rows(), rows.columns());
            kernels.scaleColumns(1, rows, weights, layout.rowStart(stage), weightedRows);
            kernels.syrk(1, weightedRows, rows, into);
        }
    }
}
