package org.stagewise.io.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.json.JsonNumbers;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.json.JsonValue;
import org.stagewise.io.internal.model.StageSize;

/** Works out the sizes of the stages from A, B, C and D, any of which may have lost its brackets to MATLAB. */
final class StageSizes {
    private StageSizes() {}

    static List<StageSize> of(List<JsonObject> fields, @Nullable JsonNumbers x0) {
        List<StageSize> sizes = new ArrayList<>(fields.size());
        int states = firstStates(fields, x0);
        for (JsonObject stage : fields.subList(0, fields.size() - 1)) {
            int nextStates = nextStates(stage, states);
            int inputs = inputs(stage.numbers("B"), nextStates);
            sizes.add(new StageSize(states, inputs, rows(stage.object("constraints"), states, inputs), nextStates));
            states = nextStates;
        }
        sizes.add(new StageSize(states, 0, rows(fields.get(fields.size() - 1).object("constraints"), states, 0), 0));
        return sizes;
    }

    private static int firstStates(List<JsonObject> fields, @Nullable JsonNumbers x0) {
        JsonNumbers a = stateMatrix(fields.get(0));
        if (a.hasRows() || a.count() == 1) {
            return a.columns();
        }
        if (x0 != null) {
            return x0.count();
        }
        JsonNumbers followingA = fields.get(1).numbers("A");
        if (followingA != null && followingA.hasRows()) {
            return followingA.columns() == 1 ? a.count() : 1;
        }
        throw a.refuse("a flat array may be one row or one column; write A as an array of rows");
    }

    /** A stage without states has an A of empty rows. */
    private static JsonNumbers stateMatrix(JsonObject stage) {
        JsonValue a = stage.members().get("A");
        if (a == null || (a.isNothing() && !a.asNumbers().hasRows())) {
            throw stage.refuse("A", "missing: every stage needs its dynamics");
        }
        return a.asNumbers();
    }

    private static int nextStates(JsonObject stage, int states) {
        JsonNumbers a = stateMatrix(stage);
        if (a.hasRows() && a.columns() != states) {
            throw a.refuse("has " + a.columns() + " columns, but the stage before gives " + states + " states");
        }
        if (!a.hasRows() && states != 1 && a.count() != states) {
            throw a.refuseAsNot("an array of rows of " + states + " entries");
        }
        return rowCount(a, states);
    }

    private static int inputs(@Nullable JsonNumbers b, int nextStates) {
        if (b == null) {
            return 0;
        }
        return b.hasRows() && b.rows() == nextStates ? b.columns() : inputsOfAnOddShape(b, nextStates);
    }

    private static int inputsOfAnOddShape(JsonNumbers b, int nextStates) {
        if (b.hasRows() || (nextStates != 1 && b.count() != nextStates)) {
            boolean transposed = b.hasRows() && b.columns() == nextStates;
            throw b.refuse("expected " + nextStates + " rows, as A has, found " + b.describe()
                    + (transposed ? "; is it transposed?" : ""));
        }
        return b.count() / nextStates;
    }

    private static int rows(JsonObject constraints, int states, int inputs) {
        constraints.allowing(Keys.CONSTRAINTS);
        JsonNumbers c = constraints.numbers("C");
        JsonNumbers d = constraints.numbers("D");
        if (c != null) {
            return rowCount(c, states);
        }
        if (d != null) {
            return inputs == 0 && !d.hasRows() ? limitCount(constraints) : rowCount(d, inputs);
        }
        if (states == 0 && constraints.members().get("C") instanceof JsonNumbers empty && empty.hasRows()) {
            return empty.rows();
        }
        if (constraints.get("lower") != null || constraints.get("upper") != null) {
            throw constraints.refuse("has limits, but neither C nor D");
        }
        return 0;
    }

    private static int rowCount(JsonNumbers matrix, int columns) {
        return matrix.hasRows() || columns == 1 ? matrix.rows() : 1;
    }

    private static int limitCount(JsonObject constraints) {
        JsonNumbers lower = constraints.numbers("lower");
        JsonNumbers upper = constraints.numbers("upper");
        return Math.max(lower == null ? 1 : lower.count(), upper == null ? 1 : upper.count());
    }
}
