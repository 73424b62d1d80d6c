package org.stagewise.io.internal.problem;

import java.util.List;
import org.stagewise.io.internal.json.JsonNumbers;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.model.BoundsDraft;
import org.stagewise.io.internal.model.Matrices;
import org.stagewise.io.internal.model.Reference;
import org.stagewise.io.internal.model.StageDraft;
import org.stagewise.io.internal.model.StageSize;

/** Reads the fields of one stage, once its sizes are known. */
final class StageReader {
    private final JsonObject fields;
    private final StageSize size;

    StageReader(JsonObject fields, StageSize size) {
        this.fields = fields;
        this.size = size;
    }

    StageDraft draft() {
        int states = size.states();
        int inputs = size.inputs();
        StageDraft stage = new StageDraft(size);
        stage.a = fields.matrix("A", size.nextStates(), states);
        stage.b = fields.matrix("B", size.nextStates(), inputs);
        stage.offset = fields.vector("c", size.nextStates());
        stage.stateCost = weight("Q", states);
        stage.crossCost = fields.matrix("S", inputs, states);
        stage.inputCost = weight("R", inputs);
        stage.linearStateCost = fields.vector("q", states);
        stage.linearInputCost = fields.vector("r", inputs);
        readBounds(fields.object("stateBounds").allowing(Keys.BOUNDS), stage.stateBounds, states);
        readBounds(fields.object("inputBounds").allowing(Keys.BOUNDS), stage.inputBounds, inputs);

        JsonObject constraints = fields.object("constraints");
        stage.c = constraints.matrix("C", size.rows(), states);
        if (inputs > 0) {
            stage.d = constraints.matrix("D", size.rows(), inputs);
        }
        readBounds(constraints, stage.rowBounds, size.rows());
        return stage;
    }

    Reference reference() {
        return new Reference(
                fields.get("xRef") == null ? null : fields.vector("xRef", size.states()),
                fields.get("uRef") == null ? null : fields.vector("uRef", size.inputs()));
    }

    List<String> rowNames() {
        JsonObject constraints = fields.object("constraints");
        List<String> names = constraints.names("names");
        if (!names.isEmpty() && names.size() != size.rows()) {
            throw constraints.refuse(
                    "names", "expected one name for each row, which is " + size.rows() + ", found " + names.size());
        }
        return names;
    }

    private double[] weight(String key, int order) {
        JsonNumbers weight = fields.numbers(key);
        if (weight == null || (weight.hasRows() && weight.rows() == order && weight.columns() == order)) {
            return fields.matrix(key, order, order);
        }
        if (!weight.isBare() && (!weight.isVector() || weight.count() != order)) {
            throw weight.refuseAsNot(order + " x " + order + ", a diagonal of " + order + " or one number");
        }
        return Matrices.diagonal(weight.vector(order));
    }

    private static void readBounds(JsonObject group, BoundsDraft bounds, int rows) {
        bounds.lower.limit = group.vector("lower", rows, Double.NEGATIVE_INFINITY);
        bounds.upper.limit = group.vector("upper", rows, Double.POSITIVE_INFINITY);
        group.object("soft").allowing(Keys.PENALTY);
        readPenalty(group, "softLower", bounds.lower, rows);
        readPenalty(group, "softUpper", bounds.upper, rows);
    }

    private static void readPenalty(JsonObject group, String sideKey, BoundsDraft.Side side, int rows) {
        JsonObject penalty = group.object(group.members().containsKey(sideKey) ? sideKey : "soft")
                .allowing(Keys.PENALTY);
        side.l1 = penaltyWeights(penalty, "l1", rows);
        side.l2 = penaltyWeights(penalty, "l2", rows);
    }

    /** Checked here, as the core cannot know whether the file said {@code soft} or named the side. */
    private static double[] penaltyWeights(JsonObject penalty, String key, int rows) {
        double[] weights = penalty.vector(key, rows, 0);
        for (int i = 0; i < rows; i++) {
            if (weights[i] < 0 || !Double.isFinite(weights[i])) {
                throw penalty.refuse(
                        key, "entry [" + i + "] is " + weights[i] + "; it must be finite and not negative");
            }
        }
        return weights;
    }
}
