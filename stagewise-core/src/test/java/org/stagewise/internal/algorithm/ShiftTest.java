package org.stagewise.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Programs;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

class ShiftTest {
    private static final int HORIZON = 21;

    /** Tiny, sparse and dense stages each have their own arrangement. */
    @ParameterizedTest
    @CsvSource({"1, 1, true", "1, 1, false", "17, 1, true", "17, 99, true", "17, 99, false"})
    void shiftsEachEntryUpToAnySeam(int states, int band, boolean fixedStart) {
        Program program = Programs.of(problem(states, band, fixedStart));
        Shift shift = new Shift(program);
        for (int seam = 0; seam <= HORIZON; seam++) {
            Point point = numbered(program);
            Point expected = numbered(program);
            for (int j = 0; j < seam; j++) {
                takeOverFromNext(program, j, expected);
            }
            shift.apply(point, seam);
            assertThat(point).as("seam %d", seam).usingRecursiveComparison().isEqualTo(expected);
        }
    }

    /** Runs of equal stages, between which the states, the inputs or the rows change in number. */
    private static Problem problem(int states, int band, boolean fixedStart) {
        Problem.Builder builder = Problem.builder(HORIZON);
        for (int j = 0; j < HORIZON; j++) {
            int size = j < 8 ? states : states + 1;
            int next = j + 1 < 8 ? states : states + 1;
            int inputs = j < 17 ? 1 : 0;
            int rows = j == 7 ? 2 : 1;
            builder.stage(
                    j,
                    s -> s.dynamics(banded(next, size, band), banded(next, inputs, band))
                            .constraints(banded(rows, size, band), banded(rows, inputs, band), Bounds.of(-1, 1)));
        }
        builder.terminal(s -> s.constraints(banded(1, states + 1, band), Bounds.of(-1, 1)));
        return (fixedStart ? builder.initialState(new double[states]) : builder).build();
    }

    private static double[][] banded(int rows, int columns, int band) {
        double[][] matrix = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < columns; k++) {
                matrix[i][k] = Math.abs(i - k) < band ? 1 : 0;
            }
        }
        return matrix;
    }

    private static Point numbered(Program program) {
        Layout layout = program.layout();
        Point point = new Point(layout);
        for (int j = 0; j <= HORIZON; j++) {
            for (Group group : Group.values()) {
                for (int i = 0; i < group.size(program.stage(j)); i++) {
                    int row = group.index(layout, j, i);
                    point.values[row] = row;
                    point.y[row] = -row;
                }
            }
            for (int i = 0; i < layout.blockSize(j); i++) {
                point.lambda[layout.equality(j, i)] = layout.equality(j, i);
            }
        }
        return point;
    }

    private static void takeOverFromNext(Program program, int j, Point point) {
        Layout layout = program.layout();
        for (Group group : Group.values()) {
            for (int i = 0; i < Shift.movingRows(program, group, j); i++) {
                point.values[group.index(layout, j, i)] = point.values[group.index(layout, j + 1, i)];
                point.y[group.index(layout, j, i)] = point.y[group.index(layout, j + 1, i)];
            }
        }
        for (int i = 0; layout.blockSize(j) == layout.blockSize(j + 1) && i < layout.blockSize(j); i++) {
            point.lambda[layout.equality(j, i)] = point.lambda[layout.equality(j + 1, i)];
        }
    }
}
