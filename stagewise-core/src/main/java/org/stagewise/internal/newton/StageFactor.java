package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * A stage's factor in the Riccati recursion, and views of its parts. With the inputs first and P the cost to go,
 *
 * <pre>L L' = H + F'P_next F,   L = [L_uu 0; L_xu R],   P = R R'.</pre>
 *
 * @param whole L
 * @param inputColumns [L_uu; L_xu]
 * @param coupling L_xu
 * @param root R
 */
record StageFactor(Matrix whole, Matrix inputColumns, Matrix coupling, Matrix root) {
    StageFactor(Program program, int stage) {
        this(square(program, program.layout().size(stage)), program.layout(), stage);
    }

    private StageFactor(Matrix l, Layout layout, int stage) {
        this(
                l,
                l.leftColumns(layout.inputs(stage)),
                l.corner(layout.inputs(stage), 0).leftColumns(layout.inputs(stage)),
                l.lowerTriangle(layout.inputs(stage)));
    }

    private static Matrix square(Program program, int size) {
        return program.kernels().block().matrix(size, size);
    }
}
