package org.stagewise.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stagewise.internal.linalg.Matrix;

/**
 * How strongly each signal drives each next state: the largest square of that entry of F. Stages of equal sizes share
 * their signals, and so one table.
 */
final class Gains {
    /**
     * The gains of the stages of one size.
     *
     * @param stage the first of those stages
     * @param squares a row for each next state, with the inputs before the states
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and changed in place.
    record Table(int stage, double[][] squares) {}

    final List<Table> tables = new ArrayList<>();
    private final Program program;
    private final Table[] tableOfStage;
    private long revision;

    Gains(Program program) {
        this.program = program;
        tableOfStage = new Table[program.stageCount()];
        Map<List<Integer>, Table> bySizes = new HashMap<>();
        Arrays.setAll(tableOfStage, j -> {
            StageSizes stage = program.stage(j);
            return bySizes.computeIfAbsent(
                    List.of(stage.inputs(), stage.states(), stage.nextStates()), unused -> newTable(j));
        });
    }

    /** Follows the program's matrices. */
    void update() {
        for (int j = 0; revision != program.revision() && j < tableOfStage.length; j++) {
            Table table = tableOfStage[j];
            if (table.stage == j) {
                for (double[] row : table.squares) {
                    Arrays.fill(row, 0);
                }
            }
            if (table.stage == j
                    || tableOfStage[j - 1].stage != table.stage
                    || !program.matrices(Part.DYNAMICS).repeats(j)) {
                add(j, table.squares);
            }
        }
        revision = program.revision();
    }

    private void add(int j, double[][] squares) {
        Layout layout = program.layout();
        Matrix transposed = program.matrices(Part.DYNAMICS).transposed(layout.batch(j));
        int inputs = program.stage(j).inputs();
        int padding = layout.column(Group.STATES, j) - inputs;
        for (int k = 0; k < squares.length; k++) {
            for (int i = 0; i < squares[k].length; i++) {
                double entry = transposed.get(i < inputs ? i : i + padding, k, layout.lane(j));
                SignalSurvey.raise(squares[k], i, entry * entry);
            }
        }
    }

    private Table newTable(int j) {
        StageSizes stage = program.stage(j);
        tables.add(new Table(j, new double[stage.nextStates()][stage.inputs() + stage.states()]));
        return tables.get(tables.size() - 1);
    }
}
