package org.stagewise.io.internal.problem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Stage;
import org.stagewise.io.internal.json.JsonWriter;
import org.stagewise.io.internal.json.Lists;
import org.stagewise.io.internal.model.Matrices;
import org.stagewise.io.internal.model.Reference;

/** Puts each field of a stage in its shortest form that keeps every bit. Fields at their default are left out. */
final class StageWriter {
    private StageWriter() {}

    static Map<String, Object> fields(Stage stage, Reference reference, List<String> rowNames) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (stage.nextStateCount() > 0) {
            fields.put("A", matrix(stage.stateMatrix()));
        }
        if (stage.inputCount() > 0) {
            fields.put("B", matrix(stage.inputMatrix()));
        }
        putVector(fields, "c", stage.dynamicsOffset());
        putWeight(fields, "Q", stage.stateCost());
        putWeight(fields, "R", stage.inputCost());
        putMatrix(fields, "S", stage.crossCost());
        putVector(fields, "q", stage.linearStateCost());
        putVector(fields, "r", stage.linearInputCost());
        putReference(fields, "xRef", reference.state());
        putReference(fields, "uRef", reference.input());
        putGroup(fields, "stateBounds", bounds(stage.stateBounds(), stage.stateCount()));
        putGroup(fields, "inputBounds", bounds(stage.inputBounds(), stage.inputCount()));
        if (stage.constraintCount() > 0) {
            fields.put("constraints", constraints(stage, rowNames));
        }
        return fields;
    }

    /** Whether a number is the zero that an absent field stands for, which -0.0 is not. */
    static boolean isZero(double value) {
        return Double.doubleToRawLongBits(value) == 0;
    }

    private static boolean isZero(double[] vector) {
        return Arrays.equals(vector, new double[vector.length]);
    }

    private static Map<String, Object> constraints(Stage stage, List<String> names) {
        Map<String, Object> group = new LinkedHashMap<>();
        putMatrix(group, "C", stage.constraintStateMatrix());
        putMatrix(group, "D", stage.constraintInputMatrix());
        if (group.isEmpty()) {
            group.put("C", matrix(stage.constraintStateMatrix())); // One of the two must show the number of rows.
        }
        group.putAll(bounds(stage.constraintBounds(), stage.constraintCount()));
        if (!names.isEmpty()) {
            group.put("names", names);
        }
        return group;
    }

    private static Map<String, Object> bounds(Bounds bounds, int rows) {
        Map<String, Object> group = new LinkedHashMap<>();
        putPerRow(group, "lower", rows, bounds::lower, Double.NEGATIVE_INFINITY);
        putPerRow(group, "upper", rows, bounds::upper, Double.POSITIVE_INFINITY);
        Map<String, Object> lower = penalty(bounds.lowerPenalty(), rows);
        Map<String, Object> upper = penalty(bounds.upperPenalty(), rows);
        if (lower.equals(upper)) {
            putGroup(group, "soft", lower);
        } else {
            putGroup(group, "softLower", lower);
            putGroup(group, "softUpper", upper);
        }
        return group;
    }

    private static Map<String, Object> penalty(Penalty penalty, int rows) {
        Map<String, Object> weights = new LinkedHashMap<>();
        putPerRow(weights, "l1", rows, penalty::l1, 0);
        putPerRow(weights, "l2", rows, penalty::l2, 0);
        return weights;
    }

    private static void putWeight(Map<String, Object> to, String key, double[][] weight) {
        for (int i = 0; i < weight.length; i++) {
            for (int k = 0; k < weight.length; k++) {
                if (i != k && !isZero(weight[i][k])) {
                    to.put(key, matrix(weight));
                    return;
                }
            }
        }
        putPerRow(to, key, weight.length, i -> weight[i][i], 0);
    }

    /** Puts one number if it stands for all rows, and nothing if that number is the default. */
    private static void putPerRow(
            Map<String, Object> to, String key, int rows, IntToDoubleFunction entry, double absent) {
        double[] entries = new double[rows];
        Arrays.setAll(entries, entry);
        if (!Arrays.equals(entries, Matrices.filled(rows, absent))) {
            boolean uniform = Arrays.equals(entries, Matrices.filled(rows, entries[0]));
            to.put(key, uniform ? (Object) entries[0] : JsonWriter.vector(entries));
        }
    }

    private static void putMatrix(Map<String, Object> to, String key, double[][] rows) {
        if (!Arrays.stream(rows).allMatch(StageWriter::isZero)) {
            to.put(key, matrix(rows));
        }
    }

    private static void putVector(Map<String, Object> to, String key, double[] vector) {
        if (!isZero(vector)) {
            to.put(key, JsonWriter.vector(vector));
        }
    }

    private static void putReference(Map<String, Object> to, String key, double @Nullable [] reference) {
        if (reference != null) {
            to.put(key, JsonWriter.vector(reference));
        }
    }

    private static void putGroup(Map<String, Object> to, String key, Map<String, Object> group) {
        if (!group.isEmpty()) {
            to.put(key, group);
        }
    }

    private static List<List<Double>> matrix(double[][] rows) {
        return Lists.computed(rows.length, i -> JsonWriter.vector(rows[i]));
    }
}
