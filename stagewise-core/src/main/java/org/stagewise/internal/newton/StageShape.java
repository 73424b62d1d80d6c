package org.stagewise.internal.newton;

import java.util.BitSet;
import java.util.List;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;

/**
 * All that {@link StageRoutines} take for granted about a stage.
 *
 * @param sizes its sizes
 * @param nonzeros which entries of its matrices may be other than zero, counted as by {@link Sizes#entry}
 */
record StageShape(Sizes sizes, BitSet nonzeros) {
    /**
     * A stage's sizes, and where its variables lie in a vector.
     *
     * @param inputs the inputs
     * @param states the states
     * @param rows the constraint rows
     * @param nextStates the states of the next stage
     * @param eliminated the variables that the stage chooses: its inputs, and a free initial state
     * @param firstState the place of the first state, which is beyond any padding of the inputs
     * @param stride the distance between entries
     */
    record Sizes(int inputs, int states, int rows, int nextStates, int eliminated, int firstState, int stride) {
        /** Where the layout has lanes, their padding is solved for like any variable. */
        static Sizes of(Program program, int stage) {
            Layout layout = program.layout();
            int batch = layout.batch(stage);
            int inputs = layout.lanes() > 1
                    ? layout.inputs(batch)
                    : program.stage(stage).inputs();
            return new Sizes(
                    inputs,
                    layout.states(batch),
                    layout.rows(batch),
                    stage + 1 < layout.stageCount() ? layout.nextStates(batch) : 0,
                    stage == 0 && !program.hasFixedStart() ? inputs + layout.states(batch) : inputs,
                    layout.inputs(batch),
                    layout.lanes());
        }

        int variables() {
            return inputs + states;
        }

        /** A variable's column in the packed matrices. */
        int column(int variable) {
            return variable < inputs ? variable : firstState + variable - inputs;
        }

        /** The rows of a matrix. Of the cost, only the lower triangle counts. */
        int rows(Part part) {
            return part == Part.COST ? variables() : part == Part.DYNAMICS ? nextStates : rows;
        }

        /** Numbers the entries of F, G and the cost, row after row. */
        int entry(Part part, int row, int variable) {
            int rowsBefore = part == Part.DYNAMICS ? 0 : part == Part.CONSTRAINTS ? nextStates : nextStates + rows;
            return (rowsBefore + row) * variables() + variable;
        }
    }

    private static final List<Part> PARTS = List.of(Part.DYNAMICS, Part.CONSTRAINTS, Part.COST);

    /** A shape in which only the cost's diagonal may be other than zero. */
    StageShape(Sizes sizes) {
        this(sizes, new BitSet());
        for (int i = 0; i < sizes.variables(); i++) {
            nonzeros.set(sizes.entry(Part.COST, i, i));
        }
    }

    /** The number of entries of a matrix that may be other than zero. */
    int count(Part part) {
        return nonzeros.get(sizes.entry(part, 0, 0), sizes.entry(part, sizes.rows(part), 0))
                .cardinality();
    }

    /** Makes room for a stage's present entries, or for all that it can ever have. */
    void admit(Program program, int stage, boolean anyEntry) {
        int lane = program.layout().lane(stage);
        for (Part part : PARTS) {
            for (int row = 0; row < sizes.rows(part); row++) {
                for (int i = 0; i < columns(program, part, row); i++) {
                    if (anyEntry
                            || matrix(program, stage, part).get(packedRow(part, row), sizes.column(i), lane) != 0) {
                        nonzeros.set(sizes.entry(part, row, i));
                    }
                }
            }
        }
    }

    /** Lists a stage's entries in the order of their numbers. False if it has one for which there is no room. */
    boolean pack(Program program, int stage, double[] into, int from) {
        int at = from;
        for (int p = 0; p < PARTS.size(); p++) {
            Part part = PARTS.get(p);
            for (int row = 0; row < sizes.rows(part) && at >= 0; row++) {
                at = columns(program, part, row) == 0 ? at : packRow(program, stage, part, row, into, at);
                if (part == Part.COST && at >= 0) {
                    into[at++] = program.costDiagonal()[program.layout().variable(stage, sizes.column(row))];
                }
            }
        }
        return at >= 0;
    }

    /** Returns where the next row starts, or -1 if there is no room. */
    private int packRow(Program program, int stage, Part part, int row, double[] into, int from) {
        Matrix matrix = matrix(program, stage, part);
        int lane = program.layout().lane(stage);
        int first = sizes.entry(part, row, 0);
        int packedRow = packedRow(part, row);
        int at = from;
        for (int i = 0, end = columns(program, part, row); i < end; i++) {
            double entry = matrix.get(packedRow, sizes.column(i), lane);
            if (nonzeros.get(first + i)) {
                into[at++] = entry;
            } else if (entry != 0) {
                return -1;
            }
        }
        return at;
    }

    /** The entries of a row that are read from a packed matrix, which the cost's diagonal is not. */
    private int columns(Program program, Part part, int row) {
        return part != Part.COST ? sizes.variables() : program.isDiagonal() ? 0 : row;
    }

    private int packedRow(Part part, int row) {
        return part == Part.COST ? sizes.column(row) : row;
    }

    private static Matrix matrix(Program program, int stage, Part part) {
        return program.matrices(part).get(program.layout().batch(stage));
    }
}
