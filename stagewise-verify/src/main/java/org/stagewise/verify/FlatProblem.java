package org.stagewise.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Stage;

/**
 * A problem as one QP in z = (x_0, u_0, ..., x_N): minimise {@code 1/2 z'Pz + q'z + penalty(Gz)} subject to {@code Mz =
 * b}. Each stage's rows of G are its states, its inputs and its constraints.
 */
final class FlatProblem {
    final SparseMatrix p;
    final double[] q;
    final SparseMatrix m;
    final double[] b;
    final SparseMatrix g;
    final List<Row> rows = new ArrayList<>();

    /** Those rows that limit a variable, in the order of z. */
    final List<Row> bounds = new ArrayList<>();

    private final List<Stage> stages;
    private final boolean startIsGiven;
    private final double constant;

    FlatProblem(Problem problem) {
        stages = IntStream.rangeClosed(0, problem.horizon())
                .mapToObj(problem::stage)
                .toList();
        startIsGiven = problem.initialState().isPresent();
        constant = problem.constant();

        List<double[]> linearCosts = new ArrayList<>();
        List<double[]> offsets = new ArrayList<>();
        problem.initialState().ifPresent(offsets::add);
        for (Stage stage : stages) {
            linearCosts.add(stage.linearStateCost());
            linearCosts.add(stage.linearInputCost());
            offsets.add(stage.dynamicsOffset());
        }
        q = Vectors.joined(linearCosts);
        b = Vectors.joined(offsets);
        p = new SparseMatrix(q.length, q.length);
        m = new SparseMatrix(b.length, q.length);
        g = new SparseMatrix(
                q.length + stages.stream().mapToInt(Stage::constraintCount).sum(), q.length);
        placeStages();
    }

    double objective(double[] z) {
        double[] v = g.times(z);
        double[] remainders = g.roundOff(z);
        double penalties = IntStream.range(0, v.length)
                .mapToDouble(i -> rows.get(i).penalty(v[i], remainders[i]))
                .sum();
        return constant + 0.5 * Vectors.dot(z, p.times(z)) + Vectors.dot(q, z) + penalties;
    }

    double[] variables(double[][] states, double[][] inputs) {
        requireShape("states", states, stages.size(), Stage::stateCount);
        requireShape("inputs", inputs, stages.size() - 1, Stage::inputCount);
        return stageByStage(states, inputs);
    }

    /** The multipliers lambda of {@code Mz = b}. */
    double[] equalityMultipliers(Answer answer) {
        requireShape("dynamicsMultipliers", answer.dynamicsMultipliers(), stages.size(), Stage::stateCount);
        return Vectors.joined(List.of(answer.dynamicsMultipliers()).subList(startIsGiven ? 0 : 1, stages.size()));
    }

    /** The multipliers y of the rows of G. */
    double[] rowMultipliers(Answer answer) {
        requireShape("stateBoundMultipliers", answer.stateBoundMultipliers(), stages.size(), Stage::stateCount);
        requireShape("inputBoundMultipliers", answer.inputBoundMultipliers(), stages.size() - 1, Stage::inputCount);
        requireShape("constraintMultipliers", answer.constraintMultipliers(), stages.size(), Stage::constraintCount);
        return stageByStage(
                answer.stateBoundMultipliers(), answer.inputBoundMultipliers(), answer.constraintMultipliers());
    }

    private void placeStages() {
        int x = 0;
        int equality = startIsGiven ? stages.get(0).stateCount() : 0;
        m.placeIdentity(0, 0, equality);
        for (int j = 0; j < stages.size(); j++) {
            Stage stage = stages.get(j);
            int u = x + stage.stateCount();
            int next = u + stage.inputCount();

            p.place(x, x, 1, stage.stateCost());
            p.place(u, x, 1, stage.crossCost());
            p.placeTransposed(x, u, stage.crossCost());
            p.place(u, u, 1, stage.inputCost());

            m.place(equality, x, -1, stage.stateMatrix());
            m.place(equality, u, -1, stage.inputMatrix());
            m.placeIdentity(equality, next, stage.nextStateCount());

            g.placeIdentity(rows.size(), x, next - x);
            addRows(j == 0 && startIsGiven ? Bounds.none() : stage.stateBounds(), stage.stateCount());
            addRows(stage.inputBounds(), stage.inputCount());
            bounds.addAll(rows.subList(rows.size() - (next - x), rows.size()));
            g.place(rows.size(), x, 1, stage.constraintStateMatrix());
            g.place(rows.size(), u, 1, stage.constraintInputMatrix());
            addRows(stage.constraintBounds(), stage.constraintCount());

            equality += stage.nextStateCount();
            x = next;
        }
    }

    private void addRows(Bounds limits, int count) {
        for (int i = 0; i < count; i++) {
            rows.add(Row.of(limits, i));
        }
    }

    private double[] stageByStage(double[][]... fields) {
        List<double[]> parts = new ArrayList<>();
        for (int j = 0; j < stages.size(); j++) {
            for (double[][] field : fields) {
                if (j < field.length) {
                    parts.add(field[j]);
                }
            }
        }
        return Vectors.joined(parts);
    }

    private void requireShape(String name, double[][] field, int count, ToIntFunction<Stage> size) {
        if (field.length != count) {
            throw new IllegalArgumentException(name + ": expected " + count + " vectors, found " + field.length);
        }
        for (int j = 0; j < count; j++) {
            int expected = size.applyAsInt(stages.get(j));
            if (field[j].length != expected) {
                throw new IllegalArgumentException(
                        name + "[" + j + "]: expected " + expected + " entries, found " + field[j].length);
            }
        }
    }
}
