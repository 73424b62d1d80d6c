package org.stagewise.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.StageBuilder;
import org.stagewise.io.internal.model.Matrices;

/**
 * An acados dump with slacks of every kind, and the same QP with each slack written out as an input. That one has a
 * stage more, to hold the terminal slacks.
 */
final class RandomDump {
    static final int STATES = 2;
    private static final int GENERAL_ROWS = 2;
    private static final int SLACKS = 3;

    final int horizon;
    private final Random random;
    private final Map<String, String> keys = new LinkedHashMap<>();
    private final Problem.Builder explicit;
    private int stage;

    RandomDump(Random random) {
        this.random = random;
        horizon = random.nextInt(1, 4);
        explicit = Problem.builder(horizon + 1);
        for (stage = 0; stage <= horizon; stage++) {
            explicit.stage(stage, builder -> addStage(builder, stage == horizon ? 0 : 1));
        }
    }

    String json() {
        return keys.entrySet().stream()
                .map(key -> "\"" + key.getKey() + "\": " + key.getValue())
                .collect(Collectors.joining(",\n", "{", "}"));
    }

    Problem explicit() {
        return explicit.build();
    }

    private void addStage(StageBuilder builder, int inputs) {
        boolean terminal = stage == horizon;
        double[][] a = terminal ? new double[STATES][STATES] : put("A", matrix(STATES, STATES));
        double[][] b = terminal ? new double[STATES][0] : put("B", matrix(STATES, inputs));
        double[] stateWeights = random.doubles(STATES, 1, 2).toArray();
        put("Q", new double[][] {{stateWeights[0], 0}, {0, stateWeights[1]}});
        put("R", terminal ? new double[1][0] : new double[][] {{1}});
        double[] quadratic = Matrices.filled(inputs, 1);
        double[] linear = put("r", random.doubles(inputs, -3, 3).toArray());
        double[] least = Matrices.filled(inputs, Double.NEGATIVE_INFINITY);
        for (String side : List.of("l", "u")) {
            double[] weights = put(
                    "Z" + side, random.doubles(SLACKS).map(t -> t < 0.3 ? 0 : t).toArray());
            quadratic = Matrices.joined(quadratic, weights);
            linear = Matrices.joined(
                    linear,
                    put(
                            "z" + side,
                            Arrays.stream(weights)
                                    .map(weight -> weight == 0 ? random.nextInt(3) : random.nextDouble(-1, 2))
                                    .toArray()));
            double[] bounds = Arrays.stream(weights)
                    .map(weight -> weight > 0 && random.nextInt(4) == 0
                            ? Double.NEGATIVE_INFINITY
                            : random.nextDouble(-2, 0.5))
                    .toArray();
            least = Matrices.joined(least, putMasked("l" + side + "s", bounds));
        }
        int all = inputs + 2 * SLACKS;
        builder.dynamics(a, Arrays.stream(b).map(row -> Arrays.copyOf(row, all)).toArray(double[][]::new))
                .dynamicsOffset(
                        terminal
                                ? new double[STATES]
                                : put("b", random.doubles(STATES, -0.01, 0.01).toArray()))
                .stateCost(stateWeights)
                .linearStateCost(put("q", random.doubles(STATES, -3, 3).toArray()))
                .inputCost(quadratic)
                .linearInputCost(linear)
                .inputBounds(least, Matrices.filled(all, Double.POSITIVE_INFINITY));
        addConstraints(builder, inputs);
    }

    /** The states are bounded in reverse order, and at stage 0 some are fixed at zero, which is always feasible. */
    private void addConstraints(StageBuilder builder, int inputs) {
        int rows = inputs + STATES + GENERAL_ROWS;
        double[][] c = put("C", matrix(GENERAL_ROWS, STATES));
        double[][] d = put("D", matrix(GENERAL_ROWS, inputs));
        put("idxb", inputs == 0 ? new double[] {1, 0} : new double[] {0, 2, 1});
        double[] slacks = random.ints(rows, -2, SLACKS)
                .mapToDouble(slack -> Math.max(slack, -1))
                .toArray();
        double[] lower = random.doubles(rows)
                .map(t -> t < 0.3 ? Double.NEGATIVE_INFINITY : -t)
                .toArray();
        double[] upper = random.doubles(rows)
                .map(t -> t < 0.3 ? Double.POSITIVE_INFINITY : t)
                .toArray();
        for (int i = inputs + random.nextInt(STATES + 1); stage == 0 && i < inputs + STATES; i++) {
            lower[i] = 0.0;
            upper[i] = -0.0;
            slacks[i] = -1;
        }
        put("idxs_rev", new double[][] {slacks});
        int[] starts = {0, inputs, inputs + STATES, rows};
        List<String> kinds = List.of("bu", "bx", "g");
        for (int k = 0; k < kinds.size(); k++) {
            putMasked("l" + kinds.get(k), Arrays.copyOfRange(lower, starts[k], starts[k + 1]));
            putMasked("u" + kinds.get(k), Arrays.copyOfRange(upper, starts[k], starts[k + 1]));
        }

        double[][] allC = new double[2 * rows][STATES];
        double[][] allD = new double[2 * rows][inputs + 2 * SLACKS];
        for (int i = 0; i < 2 * rows; i++) {
            int row = i % rows;
            if (row < inputs) {
                allD[i][row] = 1;
            } else if (row < starts[2]) {
                allC[i][starts[2] - 1 - row] = 1;
            } else {
                allC[i] = c[row - starts[2]];
                System.arraycopy(d[row - starts[2]], 0, allD[i], 0, inputs);
            }
            if (slacks[row] >= 0) {
                allD[i][inputs + i / rows * SLACKS + (int) slacks[row]] = i < rows ? 1 : -1;
            }
        }
        builder.constraints(
                allC,
                allD,
                Bounds.of(
                        Matrices.joined(lower, Matrices.filled(rows, Double.NEGATIVE_INFINITY)),
                        Matrices.joined(Matrices.filled(rows, Double.POSITIVE_INFINITY), upper)));
    }

    private double[] putMasked(String field, double[] limits) {
        put(
                field,
                Arrays.stream(limits)
                        .map(limit -> Double.isFinite(limit) ? limit : 0)
                        .toArray());
        put(
                field + "_mask",
                Arrays.stream(limits)
                        .map(limit -> Double.isFinite(limit) ? 1 : 0)
                        .toArray());
        return limits;
    }

    private double[] put(String field, double[] column) {
        put(field, Matrices.rows(column, column.length, 1));
        return column;
    }

    private double[][] put(String field, double[][] matrix) {
        keys.put(field + "_" + "0".repeat(horizon - 1) + stage, Arrays.deepToString(matrix));
        return matrix;
    }

    private double[][] matrix(int rows, int columns) {
        return Matrices.rows(random.doubles((long) rows * columns, -1, 1).toArray(), rows, columns);
    }
}
