package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * A batch's factor in the Riccati recursion, and views of its parts. With the inputs first and P the cost to go,
 *
 * <pre>L L' = H + F'P_next F,   L = [L_uu 0; L_xu R],   P = R R'.</pre>
 *
 * @param whole L
 * @param inputColumns [L_uu; L_xu]
 * @param coupling L_xu
 * @param root R
 */
record StageFactor(Matrix whole, Matrix inputColumns, Matrix coupling, Matrix root) {
    StageFactor(Program program, int batch) {
        this(square(program, program.layout().size(batch)), program.layout(), batch);
    }

    private StageFactor(Matrix l, Layout layout, int batch) {
        this(
                l,
                l.leftColumns(layout.inputs(batch)),
                l.corner(layout.inputs(batch), 0).leftColumns(layout.inputs(batch)),
                l.lowerTriangle(layout.inputs(batch)));
    }

    private static Matrix square(Program program, int size) {
        return program.stageKernels().matrix(size, size);
    }
}
