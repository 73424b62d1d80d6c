package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/** Forms H = P + G' diag(weights) G for one batch. Each thread needs its own. */
final class Hessians {
    private final Program program;
    private final Layout layout;
    private final Matrix weightedRows;

    Hessians(Program program) {
        this.program = program;
        layout = program.layout();
        weightedRows = program.stageKernels().matrix(layout.largestSize(), layout.largestRows());
    }

    /** Writes the lower triangle. */
    Matrix form(int batch, double[] weights, Matrix into) {
        int size = layout.size(batch);
        if (program.costIsDiagonal()) {
            into.reshape(size, size).clear().addToDiagonal(program.costDiagonal(), layout.variableStart(batch));
        } else {
            into.copyFrom(program.matrices(Part.COST).get(batch));
        }
        into.addToDiagonal(weights, layout.variableStart(batch));
        if (!StageData.isZero(weights, layout.rowStart(batch), layout.rowStart(batch + 1))) {
            Matrix rows = program.matrices(Part.CONSTRAINTS).transposed(batch);
            weightedRows.reshape(size, layout.rows(batch));
            program.stageKernels().scaleColumns(1, rows, weights, layout.rowStart(batch), weightedRows);
            program.stageKernels().syrk(1, weightedRows, rows, into);
        }
        return into;
    }
}
