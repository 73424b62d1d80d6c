package org.stagewise.internal.newton;

import java.util.BitSet;
import java.util.List;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.StageData;
import org.stagewise.internal.model.StageSizes;

/**
 * All that {@link StageRoutines} take for granted about a stage.
 *
 * @param sizes its sizes
 * @param nonzeros which entries of its matrices may be other than zero, counted as by {@link Sizes#entry}
 * @param padding that of the kernels on blocks if they eliminate inputs in this program, and otherwise 1
 */
record StageShape(Sizes sizes, BitSet nonzeros, int padding) {
    /** The order in which entries are counted. */
    static final List<Part> PARTS = List.of(Part.DYNAMICS, Part.CONSTRAINTS, Part.COST);

    /**
     * A stage's sizes, and how its variables lie in a vector.
     *
     * @param inputs the inputs
     * @param states the states
     * @param rows the constraint rows
     * @param nextStates the states of the next stage
     * @param eliminated the variables that the stage chooses: its inputs, and a free initial state
     * @param stride the distance between entries
     */
    record Sizes(int inputs, int states, int rows, int nextStates, int eliminated, int stride) implements StageSizes {
        /** Of a stage in a tight layout. */
        static Sizes of(StageSizes stage, boolean freeStates) {
            int eliminated = stage.inputs() + (freeStates ? stage.states() : 0);
            return new Sizes(stage.inputs(), stage.states(), stage.rows(), stage.nextStates(), eliminated, 1);
        }

        /** Where the layout has lanes, their padding is solved for like any variable. */
        static Sizes of(Layout layout, int stage, boolean freeStates) {
            int batch = layout.batch(stage);
            return new Sizes(
                    layout.inputs(batch),
                    layout.states(batch),
                    layout.rows(batch),
                    stage + 1 < layout.stageCount() ? layout.nextStates(batch) : 0,
                    freeStates ? layout.size(batch) : layout.inputs(batch),
                    layout.lanes());
        }

        int variables() {
            return inputs + states;
        }

        /** Numbers the entries of F, G and the cost, row after row. Of the cost, only the lower triangle counts. */
        int entry(Part part, int row, int variable) {
            int rowsBefore = part == Part.DYNAMICS ? 0 : part == Part.CONSTRAINTS ? nextStates : nextStates + rows;
            return (rowsBefore + row) * variables() + variable;
        }
    }

    /** A shape in which only the cost's diagonal may be other than zero. */
    StageShape(Sizes sizes) {
        this(sizes, new BitSet(), 1);
        for (int i = 0; i < sizes.variables(); i++) {
            nonzeros.set(sizes.entry(Part.COST, i, i));
        }
    }

    /** The same shape in a program whose inputs are eliminated by kernels with this padding. */
    StageShape paddedTo(int multiple) {
        return new StageShape(sizes, nonzeros, multiple);
    }

    /** Whether a {@link PanelElimination} completes the factors. The routines eliminate a free initial state. */
    boolean isEliminatedByPanels() {
        return padding > 1 && sizes.inputs() > 0 && sizes.eliminated() == sizes.inputs();
    }

    /** The number of entries of a matrix that may be other than zero. */
    int count(Part part) {
        return nonzeros.get(sizes.entry(part, 0, 0), sizes.entry(part, part.rows(sizes), 0))
                .cardinality();
    }

    /** Makes room for the entries of a stage of these sizes. */
    void admit(StageData stage) {
        for (Part part : PARTS) {
            for (int row = 0; row < part.rows(sizes); row++) {
                for (int i = 0; i < (part == Part.COST ? row : sizes.variables()); i++) {
                    if (stage.entry(part, row, i) != 0) {
                        nonzeros.set(sizes.entry(part, row, i));
                    }
                }
            }
        }
    }

    /** Makes room for all entries that a stage can ever have. */
    void admitAll(boolean diagonalCost) {
        nonzeros.set(0, sizes.entry(Part.COST, 0, 0));
        for (int row = 0; !diagonalCost && row < sizes.variables(); row++) {
            nonzeros.set(sizes.entry(Part.COST, row, 0), sizes.entry(Part.COST, row, row));
        }
    }
}
