package org.stagewise;

import java.util.Arrays;
import org.stagewise.internal.model.StageData;

/** The rules for shapes, numbers and bounds. Nothing is allocated unless a rule is broken. */
final class Checks {
    /** A lower bound of minus this or less, and an upper bound of this or more, is no bound. */
    private static final double NO_BOUND = 1e20;

    private Checks() {}

    static void length(int stage, String field, double[] values, int expected) {
        if (values.length != expected) {
            throw new InvalidProblemException(
                    stage, field, "expected " + expected + " entries, found " + values.length);
        }
    }

    static void vector(int stage, String field, double[] values, int expected) {
        length(stage, field, values, expected);
        for (int i = 0; i < expected; i++) {
            if (!Double.isFinite(values[i])) {
                throw new InvalidProblemException(stage, field, "entry [" + i + "] is " + values[i]);
            }
        }
    }

    /** Checks a flat row-major matrix and copies it to the start of {@code into}. */
    static void matrix(int stage, String field, double[] values, int rows, int columns, double[] into) {
        if (values.length != (long) rows * columns) {
            throw new InvalidProblemException(
                    stage,
                    field,
                    "expected " + rows + " x " + columns + " entries, row after row, found " + values.length);
        }
        System.arraycopy(values, 0, into, 0, values.length);
        finite(stage, field, into, rows, columns);
    }

    /** Checks an array of rows and copies it, row after row, to the start of {@code into}. */
    static void matrix(int stage, String field, double[][] values, int rows, int columns, double[] into) {
        if (values.length == 0 && columns == 0) {
            return;
        }
        shape(stage, field, values, rows, columns);
        for (int i = 0; i < rows; i++) {
            System.arraycopy(values[i], 0, into, i * columns, columns);
        }
        finite(stage, field, into, rows, columns);
    }

    static void shape(int stage, String field, double[][] values, int rows, int columns) {
        if (values.length != rows) {
            throw new InvalidProblemException(
                    stage, field, "expected " + rows + " x " + columns + ", found " + values.length + " rows");
        }
        for (int i = 0; i < rows; i++) {
            if (values[i].length != columns) {
                throw new InvalidProblemException(
                        stage,
                        field,
                        "expected " + rows + " x " + columns + ", but row [" + i + "] has " + values[i].length
                                + " entries");
            }
        }
    }

    /** As {@link #matrix}, for a square weight that may also be given as its diagonal. */
    static void weight(int stage, String field, double[] values, int size, double[] into) {
        if (values.length == size) {
            vector(stage, field, values, size);
            Arrays.fill(into, 0, size * size, 0);
            for (int i = 0; i < size; i++) {
                into[i * size + i] = values[i];
            }
        } else if (values.length == (long) size * size) {
            matrix(stage, field, values, size, size, into);
        } else {
            throw new InvalidProblemException(
                    stage,
                    field,
                    "expected a diagonal of " + size + " entries or a " + size + " x " + size + " matrix, found "
                            + values.length + " entries");
        }
    }

    static void bounds(int stage, String field, double[] lower, double[] upper, int size) {
        side(stage, field, ".lower", lower, size, Double.POSITIVE_INFINITY);
        side(stage, field, ".upper", upper, size, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < size; i++) {
            if (lower[i] > upper[i]) {
                throw new InvalidProblemException(
                        stage, field, "entry [" + i + "] has lower " + lower[i] + " above upper " + upper[i]);
            }
        }
    }

    /** The matrices are flat and row-major. */
    static void diagonalCost(int stage, double[] q, double[] s, double[] r, int states, int inputs) {
        boolean statesAreDiagonal = StageData.isDiagonal(q, states);
        boolean inputsAreDiagonal = StageData.isDiagonal(r, inputs);
        if (!statesAreDiagonal || !inputsAreDiagonal || !StageData.isZero(s, 0, states * inputs)) {
            throw new InvalidProblemException(
                    stage,
                    !statesAreDiagonal ? "Q" : !inputsAreDiagonal ? "R" : "S",
                    "the diagonal structure needs a diagonal Q and R and no S; the dense one,"
                            + " Settings.withStructure(Structure.DENSE), allows any");
        }
    }

    static double lowerBound(double value) {
        return value <= -NO_BOUND ? Double.NEGATIVE_INFINITY : value;
    }

    static double upperBound(double value) {
        return value >= NO_BOUND ? Double.POSITIVE_INFINITY : value;
    }

    private static void side(int stage, String field, String side, double[] values, int size, double impossible) {
        if (values.length != size) {
            length(stage, field + side, values, size);
        }
        for (int i = 0; i < size; i++) {
            if (Double.isNaN(values[i]) || values[i] == impossible) {
                throw new InvalidProblemException(stage, field + side, "entry [" + i + "] is " + values[i]);
            }
        }
    }

    private static void finite(int stage, String field, double[] values, int rows, int columns) {
        for (int at = 0; at < rows * columns; at++) {
            if (!Double.isFinite(values[at])) {
                throw new InvalidProblemException(
                        stage, field, "entry [" + at / columns + "][" + at % columns + "] is " + values[at]);
            }
        }
    }
}
