package org.stagewise.control;

/** Refuses wrong shapes and numbers by the name that the caller knows. Nothing is allocated unless it refuses. */
final class Require {
    private Require() {}

    static void length(String name, double[] values, int expected) {
        if (values.length != expected) {
            throw refusal(name, "expected " + expected + " entries, found " + values.length);
        }
    }

    static void vector(String name, double[] values, int expected) {
        length(name, values, expected);
        for (int i = 0; i < expected; i++) {
            if (!Double.isFinite(values[i])) {
                throw refusal(name, "entry [" + i + "] is " + values[i]);
            }
        }
    }

    static void matrix(String name, double[][] values, int rows, int columns) {
        if (values.length != rows) {
            throw refusal(name, "expected " + rows + " rows, found " + values.length);
        }
        for (int i = 0; i < rows; i++) {
            if (values[i].length != columns) {
                throw refusal(name, "expected " + columns + " entries in row [" + i + "], found " + values[i].length);
            }
            for (int k = 0; k < columns; k++) {
                if (!Double.isFinite(values[i][k])) {
                    throw refusal(name, "entry [" + i + "][" + k + "] is " + values[i][k]);
                }
            }
        }
    }

    static IllegalArgumentException refusal(String name, String reason) {
        return new IllegalArgumentException(name + ": " + reason);
    }
}
