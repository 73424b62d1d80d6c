package org.stagewise.control;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stagewise.InvalidProblemException;
import org.stagewise.Problem;
import org.stagewise.Stage;
import org.stagewise.StageBuilder;

/** Refuses wrong arguments by the names that the caller knows. The checks of arrays allocate only to refuse. */
final class Require {
    /** The longest horizon or window; it leaves room for the estimator's extra stage in a problem. */
    static final int MAX_STEPS = 100_000;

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
        rows(name, values, rows, columns);
    }

    /** Requires at least one row, and checks no more than the first {@code used} ones. */
    static void rows(String name, double[][] values, int used, int columns) {
        if (values.length == 0) {
            throw refusal(name, "has no rows");
        }
        for (int i = 0; i < Math.min(used, values.length); i++) {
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

    static int steps(String name, int steps, int most) {
        if (steps < 1 || steps > most) {
            throw refusal(name, "must be from 1 to " + most + ", found " + steps);
        }
        return steps;
    }

    static <T> T given(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalStateException(name + " has not been set");
        }
        return value;
    }

    /** Applies the solver's own rules to a weight or to bounds, as a field of a stage with that many states. */
    static Stage validField(String name, int states, Consumer<StageBuilder> field) {
        try {
            return Problem.builder(1)
                    .everyStage(stage -> stage.dynamics(new double[states][states], new double[0][]))
                    .everyStage(field)
                    .build()
                    .stage(0);
        } catch (InvalidProblemException e) {
            String part = e.field().replaceFirst("^[^.]*", "");
            throw new IllegalArgumentException(name + part + ": " + e.reason(), e);
        }
    }

    static IllegalArgumentException refusal(String name, String reason) {
        return new IllegalArgumentException(name + ": " + reason);
    }
}
