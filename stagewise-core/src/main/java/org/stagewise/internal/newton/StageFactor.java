package org.stagewise.internal.newton;

import java.util.function.IntFunction;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * A stage's factor in the Riccati recursion, and its parts. With the inputs first and P the cost to go,
 *
 * <pre>L L' = H + F'P_next F,   L = [L_uu 0; L_xu R],   P = R R'.</pre>
 *
 * @param memory the array that holds the parts
 * @param whole where L is computed
 * @param inputColumns [L_uu; L_xu], with columns of the identity up to a whole panel
 * @param root R
 * @param inputs the columns of L before R
 * @param copied whether the parts are copies and not views
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StageFactor(double[] memory, Matrix whole, Matrix inputColumns, Matrix root, int inputs, boolean copied) {
    /** Gives each stage memory of its own. Saving the copies where that can be done gains about 5% of a solve. */
    static IntFunction<StageFactor> inOwnMemory(Program program) {
        Matrix shared = newShared(program);
        return stage ->
                program.layout().inputs(stage) % program.kernels().block().padding() == 0
                        ? inPlace(program, stage)
                        : copiedTo(new double[length(program, stage)], program, stage, shared);
    }

    /** Puts each stage into an array of {@link #length} that another recursion lends. */
    static IntFunction<StageFactor> inMemoryOf(Recursion lender, Program program) {
        Matrix shared = newShared(program);
        return stage -> copiedTo(lender.lend(stage), program, stage, shared);
    }

    /** Where R starts on a whole vector, as in any padded layout, the parts are views of L. */
    private static StageFactor inPlace(Program program, int stage) {
        Layout layout = program.layout();
        BlockKernels kernels = program.kernels().block();
        int size = layout.size(stage);
        double[] memory = Storage.allocate(kernels.length(size, size));
        Matrix l = kernels.matrix(size, size, memory, Storage.ORIGIN);
        int inputs = layout.inputs(stage);
        return new StageFactor(
                memory, l, l.leftPanels(program.stage(stage).inputs()), l.lowerTriangle(inputs), inputs, false);
    }

    /** Elsewhere the stages share the memory for L, and the parts are copied. */
    private static StageFactor copiedTo(double[] memory, Program program, int stage, Matrix shared) {
        Layout layout = program.layout();
        BlockKernels kernels = program.kernels().block();
        int inputs = layout.inputs(stage);
        Matrix columns = kernels.matrix(layout.size(stage), inputs, memory, 0);
        int states = layout.states(stage);
        Matrix root = kernels.matrix(states, states, memory, kernels.length(layout.size(stage), inputs));
        return new StageFactor(memory, shared, columns, root.lowerTriangle(0), inputs, true);
    }

    private static Matrix newShared(Program program) {
        int size = program.layout().largestSize();
        return program.kernels().block().matrix(size, size);
    }

    static int length(Program program, int stage) {
        Layout layout = program.layout();
        BlockKernels kernels = program.kernels().block();
        return kernels.length(layout.size(stage), layout.inputs(stage))
                + kernels.length(layout.states(stage), layout.states(stage));
    }

    /** Makes the parts those of the L that has just been computed. */
    void keep() {
        if (copied) {
            inputColumns.setToLowerTriangle(whole, 0);
            root.setToLowerTriangle(whole, inputs);
        }
    }
}
