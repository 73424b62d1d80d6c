package org.stagewise.internal.model;

import java.util.Arrays;
import org.stagewise.internal.linalg.Matrix;

/** The three matrices of a stage that act on its variables (u, x). */
public enum Part {
    /** P = [R S; S' Q]. */
    COST,
    /** F = [B A]. */
    DYNAMICS,
    /** G = [D C]. */
    CONSTRAINTS;

    /**
     * An entry this far below the matrix's largest cannot matter in any sensible units, but its products would be
     * subnormal, which Java cannot flush and some CPUs handle very slowly.
     */
    private static final double NEGLIGIBLE = 1e-60;

    int rows(Layout layout, int batch) {
        return this == COST ? layout.size(batch) : this == DYNAMICS ? layout.nextStates(batch) : layout.rows(batch);
    }

    boolean isEqual(StageData one, StageData other) {
        if (one.states() != other.states() || one.inputs() != other.inputs()) {
            return false;
        }
        if (this == COST) {
            return Arrays.equals(one.stateCost(), other.stateCost())
                    && Arrays.equals(one.inputCost(), other.inputCost())
                    && Arrays.equals(one.crossCost(), other.crossCost());
        }
        return Arrays.equals(onStates(one), onStates(other)) && Arrays.equals(onInputs(one), onInputs(other));
    }

    /** Writes one lane of the matrix and of its transpose. For the cost they are the same matrix. */
    void pack(StageData stage, int firstState, int lane, Matrix matrix, Matrix transpose) {
        if (this == COST) {
            packBlock(stage.inputCost(), stage.inputs(), 0, 0, lane, matrix, transpose);
            packBlock(stage.crossCost(), stage.states(), 0, firstState, lane, matrix, transpose);
            packBlock(stage.stateCost(), stage.states(), firstState, firstState, lane, matrix, transpose);
        } else {
            packBlock(onInputs(stage), stage.inputs(), 0, 0, lane, matrix, transpose);
            packBlock(onStates(stage), stage.states(), 0, firstState, lane, matrix, transpose);
        }
    }

    /** A or C. */
    double[] onStates(StageData stage) {
        return this == DYNAMICS ? stage.a() : stage.c();
    }

    /** B or D. */
    double[] onInputs(StageData stage) {
        return this == DYNAMICS ? stage.b() : stage.d();
    }

    private static void packBlock(
            double[] block, int columns, int row, int column, int lane, Matrix matrix, Matrix transpose) {
        double largest = 0;
        for (double entry : block) {
            largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
        }
        double negligible = NEGLIGIBLE * Math.min(1, largest);
        for (int i = row, at = 0; at < block.length; i++) {
            for (int k = column; k < column + columns; k++, at++) {
                double entry = Math.abs(block[at]) < negligible ? 0 : block[at];
                matrix.set(i, k, lane, entry);
                transpose.set(k, i, lane, entry);
            }
        }
    }
}
