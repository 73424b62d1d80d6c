package org.stagewise.io.internal.acados;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.json.JsonNumbers;
import org.stagewise.io.internal.json.JsonObject;
import org.stagewise.io.internal.model.BoundsDraft;
import org.stagewise.io.internal.model.Matrices;

/** The fields of one stage of a dump. Its variables are in our order, the states and then the inputs. */
record DumpStage(int index, JsonObject fields) {
    static final int NO_SLACK = -1;

    /**
     * {@code lower - sl <= v <= upper + su}, with infinity for an absent side.
     *
     * @param isBound whether v is a variable, and not a row of [C D]
     * @param position that of the variable or of the row
     */
    record Constraint(boolean isBound, int position, double lower, double upper, int slack) {}

    int states() {
        return length("q");
    }

    int inputs() {
        return length("r");
    }

    int slacks() {
        return Stream.of("Zl", "Zu", "zl", "zu", "lls", "lus")
                .mapToInt(this::length)
                .max()
                .orElseThrow();
    }

    int generalRows() {
        return length("lg");
    }

    /** The input bounds, the state bounds and the general rows, which is the order that {@code idxs_rev} has. */
    List<Constraint> constraints() {
        int[] bounded = indices("idxb", length("lbu") + length("lbx"), 0, inputs() + states());
        int[] slacks = slackOfEachRow(bounded.length + generalRows());
        List<Constraint> constraints = new ArrayList<>();
        for (String kind : List.of("bu", "bx", "g")) {
            int count = length("l" + kind);
            double[] lower = limits("l" + kind, count, Double.NEGATIVE_INFINITY);
            double[] upper = limits("u" + kind, count, Double.POSITIVE_INFINITY);
            for (int i = 0; i < count; i++) {
                int row = constraints.size();
                if (lower[i] > upper[i] && slacks[row] == NO_SLACK) {
                    throw refuse("l" + kind, "entry [" + i + "] has lower " + lower[i] + " above upper " + upper[i]);
                }
                boolean isBound = row < bounded.length;
                constraints.add(
                        new Constraint(isBound, isBound ? variable(bounded[row]) : i, lower[i], upper[i], slacks[row]));
            }
        }
        return constraints;
    }

    /** The slacks of one side, which is "l" or "u". */
    List<Slack> slacks(String side) {
        int count = slacks();
        double[] quadratic = fields.vector("Z" + side, count);
        double[] linear = fields.vector("z" + side, count);
        double[] least = masked("l" + side + "s", count, Double.NEGATIVE_INFINITY);
        List<Slack> slacks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (quadratic[i] < 0) {
                throw refuse(
                        "Z" + side,
                        "not positive semidefinite: the lowest eigenvalue is "
                                + Arrays.stream(quadratic).min().orElseThrow());
            }
            slacks.add(new Slack(quadratic[i], linear[i], least[i]));
        }
        return slacks;
    }

    /** The coefficients of the states and the inputs in each constraint's v. */
    Function<Constraint, double[]> coefficients() {
        double[][] c = Matrices.rows(fields.matrix("C", generalRows(), states()), generalRows(), states());
        double[][] d = Matrices.rows(fields.matrix("D", generalRows(), inputs()), generalRows(), inputs());
        return constraint -> {
            if (!constraint.isBound()) {
                return Matrices.joined(c[constraint.position()], d[constraint.position()]);
            }
            double[] unit = new double[states() + inputs()];
            unit[constraint.position()] = 1;
            return unit;
        };
    }

    /** Q or R. HPIPM reads only the lower triangle, so a dump may have nothing above it. */
    double[] symmetric(String field, int order) {
        double[] matrix = fields.matrix(field, order, order);
        if (IntStream.range(0, matrix.length).anyMatch(at -> at % order > at / order && matrix[at] != 0)) {
            return matrix;
        }
        return IntStream.range(0, matrix.length)
                .mapToDouble(at -> at % order > at / order ? matrix[at % order * order + at / order] : matrix[at])
                .toArray();
    }

    /** acados writes every matrix, so a dump without its dynamics has lost them. */
    void requireDynamics() {
        if (states() > 0 && length("A") == 0) {
            throw refuse("A", "missing or empty, though the stage has states and another follows");
        }
        if (inputs() > 0 && length("B") == 0) {
            throw refuse("B", "missing or empty, though the stage has inputs");
        }
    }

    /** The keys of the other blocks that the sizes call for and the dump lacks. */
    List<String> absentBlocks(int nextStates) {
        List<String> needed = new ArrayList<>();
        BiConsumer<String, Integer> need = (field, smallerSide) -> {
            if (smallerSide > 0 && length(field) == 0) {
                needed.add(field + "_" + index);
            }
        };
        need.accept("b", nextStates);
        need.accept("Q", states());
        need.accept("R", inputs());
        need.accept("S", Math.min(states(), inputs()));
        need.accept("C", Math.min(states(), generalRows()));
        need.accept("D", Math.min(inputs(), generalRows()));
        return needed;
    }

    Refusal refuse(String field, String reason) {
        return fields.members().containsKey(field)
                ? fields.refuse(field, "at stage " + index + ", " + reason)
                : new Refusal(field + "_" + index, reason);
    }

    /** From a position in acados' [u; x]. */
    private int variable(int position) {
        return position < inputs() ? states() + position : position - inputs();
    }

    /** Dumps from before slacks could be shared have only {@code idxs}, the row of each slack. */
    private int[] slackOfEachRow(int rows) {
        if (length("idxs_rev") > 0) {
            return indices("idxs_rev", rows, NO_SLACK, slacks());
        }
        int[] slackOfRow = new int[rows];
        Arrays.fill(slackOfRow, NO_SLACK);
        int[] rowOfSlack = indices("idxs", rows == 0 ? 0 : slacks(), 0, rows);
        for (int slack = 0; slack < rowOfSlack.length; slack++) {
            slackOfRow[rowOfSlack[slack]] = slack;
        }
        return slackOfRow;
    }

    private int[] indices(String field, int count, int from, int to) {
        requireLength(field, count);
        double[] values = fields.vector(field, count);
        for (int i = 0; i < count; i++) {
            if (values[i] != Math.rint(values[i]) || values[i] < from || values[i] >= to) {
                throw refuse(
                        field, "entry [" + i + "] is " + values[i] + ", not an index from " + from + " to " + (to - 1));
            }
        }
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }

    private double[] limits(String field, int count, double none) {
        requireLength(field, count);
        return masked(field, count, none);
    }

    /** Without a mask all limits count. One that is masked out means nothing, whatever is stored. */
    private double[] masked(String field, int count, double none) {
        double[] limits = length(field) == 0 ? new double[count] : fields.vector(field, count, none);
        double[] mask = fields.vector(field + "_mask", count, 1);
        for (int i = 0; i < count; i++) {
            if (mask[i] == 0 || Math.signum(none) * limits[i] >= BoundsDraft.NO_LIMIT) {
                limits[i] = none;
            } else if (!Double.isFinite(limits[i])) {
                throw refuse(field, "entry [" + i + "] is " + limits[i]);
            }
        }
        return limits;
    }

    private void requireLength(String field, int count) {
        if (length(field) != count) {
            throw refuse(field, "expected " + count + " entries, found " + length(field));
        }
    }

    private int length(String field) {
        JsonNumbers numbers = fields.numbers(field);
        return numbers == null ? 0 : numbers.count();
    }
}
