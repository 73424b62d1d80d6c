package org.stagewise.internal.newton;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;

/**
 * The routines of a shape, with what their caller must know of their arrays.
 *
 * @param shape the shape
 * @param routines its routines
 * @param places where the parts of a stage's array lie
 * @param length the length of that array
 * @param scratchLength the length of the scratch array
 */
record UnrolledStage(StageShape shape, StageRoutines routines, StageArray places, int length, int scratchLength) {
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

    /** Whether a stage's matrices are zero wherever the shape has no room. */
    boolean fits(Program program, int stage) {
        StageShape.Sizes sizes = shape.sizes();
        int lane = program.layout().lane(stage);
        for (int p = 0; p < StageShape.PARTS.size(); p++) {
            Part part = StageShape.PARTS.get(p);
            for (int row = 0; row < part.rows(sizes) && !(part == Part.COST && program.costIsDiagonal()); row++) {
                int first = sizes.entry(part, row, 0);
                int end = first + (part == Part.COST ? row : sizes.variables());
                for (int i = shape.nonzeros().nextClearBit(first);
                        i < end;
                        i = shape.nonzeros().nextClearBit(i + 1)) {
                    if (matrix(program, stage, part).get(i - first, row, lane) != 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Copies the entries of a stage that {@link #fits} into its array, in the order of their numbers. */
    void pack(Program program, int stage, double[] array) {
        StageShape.Sizes sizes = shape.sizes();
        int lane = program.layout().lane(stage);
        int at = places.entryStart();
        int entry = shape.nonzeros().nextSetBit(0);
        for (int p = 0; p < StageShape.PARTS.size(); p++) {
            Part part = StageShape.PARTS.get(p);
            for (int row = 0; row < part.rows(sizes); row++) {
                int first = sizes.entry(part, row, 0);
                for (;
                        entry >= 0 && entry < first + sizes.variables();
                        entry = shape.nonzeros().nextSetBit(entry + 1)) {
                    array[at++] = part == Part.COST && entry - first == row
                            ? program.costDiagonal()[program.layout().variable(stage, row)]
                            : matrix(program, stage, part).get(entry - first, row, lane);
                }
            }
        }
    }

    /** Whether all pivots in a stage's array are positive and finite. */
    boolean isDefinite(double[] array) {
        for (int i = places.pivotStart(); i < places.entryStart(); i++) {
            if (!(array[i] > 0 && array[i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }

    private static Matrix matrix(Program program, int stage, Part part) {
        return program.matrices(part).transposed(program.layout().batch(stage));
    }
}
