package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/** Forms H = P + G' diag(weights) G for one stage. Each thread needs its own. */
final class Hessians {
    private final Program program;
    private final Layout layout;
    private final Matrix weightedRows;

    Hessians(Program program) {
        this.program = program;
        layout = program.layout();
        weightedRows = program.kernels().block().matrix(layout.largestSize(), layout.largestRows());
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
            Matrix rows = program.matrices(Part.CONSTRAINTS).transposed(stage);
            weightedRows.reshape(size, layout.rows(stage));
            program.kernels().block().scaleColumns(1, rows, weights, layout.rowStart(stage), weightedRows);
            program.kernels().block().syrk(1, weightedRows, rows, into);
        }
        return into;
    }
}
