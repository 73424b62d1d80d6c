package org.stagewise.internal.newton;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stagewise.internal.model.Program;

/**
 * The routines of a shape, with what their caller must know of their arrays.
 *
 * @param shape the shape
 * @param routines its routines
 * @param pivotStart where D^-1 starts in a stage's array; the matrices follow it
 * @param length the length of that array
 * @param scratchLength the length of the scratch array
 */
record UnrolledStage(StageShape shape, StageRoutines routines, int pivotStart, int length, int scratchLength) {
    private static final int MOST_REMEMBERED = 256;

    /** Solvers of like problems share their routines, and so what the JVM has compiled of them. */
    private static final Map<StageShape, UnrolledStage> RECENT = new LinkedHashMap<>(16, 0.75f, true);

    /** The shape must not change afterwards. */
    static synchronized UnrolledStage of(StageShape shape) {
        UnrolledStage stage = RECENT.computeIfAbsent(shape, StageFormulas::unroll);
        if (RECENT.size() > MOST_REMEMBERED) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return stage;
    }

    /** Copies a stage's matrices into its array. False if they do not have this shape. */
    boolean pack(Program program, int stage, double[] array) {
        return shape.pack(program, stage, array, pivotEnd());
    }

    /** Whether all pivots in a stage's array are positive and finite. */
    boolean isDefinite(double[] array) {
        for (int i = pivotStart; i < pivotEnd(); i++) {
            if (!(array[i] > 0 && array[i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }

    private int pivotEnd() {
        return pivotStart + shape.sizes().eliminated();
    }
}
