package org.stagewise.io.internal.acados;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stagewise.io.internal.model.Matrices;
import org.stagewise.io.internal.model.StageDraft;
import org.stagewise.io.internal.model.StageSize;

/**
 * Fills one stage from a dump.
 *
 * <p>The terminal stage can have no inputs. So the stage before it carries the inputs that are added for terminal
 * slacks, along with their rows, in which {@code A x + B u + b} stands for the terminal state.
 */
final class StageTranslation {
    private final DumpStage stage;
    private final Softening softening;
    private final @Nullable DumpStage next;
    private final @Nullable Softening carried;

    /** The terminal stage has no next one, and only the stage before it carries anything. */
    StageTranslation(DumpStage stage, Softening softening, @Nullable DumpStage next, @Nullable Softening carried) {
        this.stage = stage;
        this.softening = softening;
        this.next = next;
        this.carried = carried;
    }

    int addedInputs() {
        return next == null ? 0 : softening.addedInputs.size() + (carried == null ? 0 : carried.addedInputs.size());
    }

    StageSize size() {
        int slackRows =
                next == null ? 0 : softening.slackRows.size() + (carried == null ? 0 : carried.slackRows.size());
        return new StageSize(
                stage.states(),
                stage.inputs() + addedInputs(),
                softening.plainRows.size() + slackRows,
                next == null ? 0 : next.states());
    }

    StageDraft draft() {
        StageDraft draft = new StageDraft(size());
        setCost(draft);
        softening.bounds.forEach((variable, row) -> {
            boolean isState = variable < stage.states();
            row.copyTo(isState ? draft.stateBounds : draft.inputBounds, isState ? variable : variable - stage.states());
        });
        Function<DumpStage.Constraint, double[]> coefficients = stage.coefficients();
        int index = 0;
        for (Softening.Row row : softening.plainRows) {
            setRow(draft, index++, row, coefficients.apply(row.source()), 0);
        }
        if (next == null) {
            return draft;
        }
        draft.a = stage.fields().matrix("A", next.states(), stage.states());
        draft.b =
                widened(stage.fields().matrix("B", next.states(), stage.inputs()), next.states(), draft.size.inputs());
        draft.offset = stage.fields().vector("b", next.states());
        addInputs(draft, softening, stage.inputs());
        for (Softening.Row row : softening.slackRows) {
            setRow(draft, index++, row, coefficients.apply(row.source()), stage.inputs());
        }
        if (carried != null) {
            carry(draft, index, next, carried);
        }
        return draft;
    }

    private void setCost(StageDraft draft) {
        int states = stage.states();
        int inputs = stage.inputs();
        int allInputs = draft.size.inputs();
        draft.stateCost = stage.symmetric("Q", states);
        draft.crossCost = Arrays.copyOf(stage.fields().matrix("S", inputs, states), allInputs * states);
        draft.inputCost =
                Arrays.copyOf(widened(stage.symmetric("R", inputs), inputs, allInputs), allInputs * allInputs);
        draft.linearStateCost = stage.fields().vector("q", states);
        draft.linearInputCost = Arrays.copyOf(stage.fields().vector("r", inputs), allInputs);
    }

    private void carry(StageDraft draft, int firstRow, DumpStage terminal, Softening slacks) {
        int firstInput = stage.inputs() + softening.addedInputs.size();
        addInputs(draft, slacks, firstInput);
        Function<DumpStage.Constraint, double[]> coefficients = terminal.coefficients();
        int index = firstRow;
        for (Softening.Row row : slacks.slackRows) {
            double[] c = coefficients.apply(row.source());
            double[] substituted = Matrices.joined(
                    Matrices.transposedTimes(draft.a, stage.states(), c),
                    Matrices.transposedTimes(draft.b, draft.size.inputs(), c));
            double offset = Matrices.dot(c, draft.offset);
            setRow(draft, index, row, substituted, firstInput);
            draft.rowBounds.set(
                    index++, row.lower().limit() - offset, row.upper().limit() - offset);
        }
    }

    private static void addInputs(StageDraft draft, Softening from, int firstInput) {
        int input = firstInput;
        for (Slack slack : from.addedInputs) {
            draft.inputCost[input * draft.size.inputs() + input] = slack.quadratic();
            draft.linearInputCost[input] = slack.linear();
            draft.inputBounds.lower.limit[input++] = slack.least();
        }
    }

    private static void setRow(StageDraft draft, int index, Softening.Row row, double[] coefficients, int firstInput) {
        double[] all = Arrays.copyOf(coefficients, draft.size.states() + draft.size.inputs());
        if (row.addedInput() != Softening.NO_INPUT) {
            all[draft.size.states() + firstInput + row.addedInput()] = row.addedInputSign();
        }
        draft.setRow(index, all);
        row.copyTo(draft.rowBounds, index);
    }

    /** A matrix with columns of zeros added. */
    private static double[] widened(double[] matrix, int rows, int columns) {
        double[] wide = new double[rows * columns];
        for (int i = 0; i < rows; i++) {
            int length = matrix.length / rows;
            System.arraycopy(matrix, i * length, wide, i * columns, length);
        }
        return wide;
    }
}
