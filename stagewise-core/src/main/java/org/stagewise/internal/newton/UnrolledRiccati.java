package org.stagewise.internal.newton;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * The Riccati recursion for small or sparse stages, on {@link StageRoutines} that are written for them. Each state
 * follows from the dynamics themselves, so a step leaves no remainder, and there is nothing to refine. Nor is a
 * step checked: one that overflows shows in the residuals of the iterate.
 */
final class UnrolledRiccati implements Recursion {
    /** A stage's routines and array, and where its entries start in the vectors. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stage(UnrolledStage unrolled, double[] array, int at, int states, int rows, int block) {
        Stage(UnrolledStage unrolled, double[] array, Layout layout, int j) {
            this(unrolled, array, layout.variable(j, 0), layout.state(j, 0), layout.row(j, 0), layout.equality(j, 0));
        }

        StageRoutines routines() {
            return unrolled.routines();
        }
    }

    private final Changes changes;
    private final Program program;
    private final Layout layout;
    private final int last;

    /** The last is repeated, to stand for a successor from which nothing is read. */
    private final Stage[] stages;

    /** Of each stage whose routine does not eliminate its inputs. */
    private final @Nullable PanelElimination[] eliminations;

    private final double[] scratch;
    private final double[] zeros;
    private final boolean[] fits;
    private boolean suited;
    private long checkedRevision = -1;
    private long packedRevision = -1;

    UnrolledRiccati(Program program, List<StageShape> shapes) {
        this.program = program;
        layout = program.layout();
        changes = new Changes(program);
        last = layout.stageCount() - 1;
        stages = new Stage[last + 2];
        eliminations = new PanelElimination[last + 1];
        for (int j = 0; j <= last; j++) {
            UnrolledStage unrolled = UnrolledStage.of(shapes.get(j));
            int lent = layout.lanes() > 1 ? RotatedFactor.length(layout.largestSize()) : StageFactor.length(program, j);
            stages[j] = new Stage(unrolled, new double[Math.max(unrolled.length(), lent)], layout, j);
            if (unrolled.shape().isEliminatedByPanels()) {
                eliminations[j] = new PanelElimination(
                        unrolled, stages[j].array, program.kernels().block());
            }
        }
        fits = new boolean[last + 1];
        stages[last + 1] = stages[last];
        int scratchLength = Arrays.stream(stages)
                .mapToInt(stage -> stage.unrolled.scratchLength())
                .max()
                .orElse(0);
        scratch = new double[scratchLength];
        zeros = program.scratch().zeros();
    }

    @Override
    public Changes changes() {
        return changes;
    }

    @Override
    public double[] lend(int stage) {
        return stages[stage].array;
    }

    @Override
    public boolean suitsMatrices() {
        if (checkedRevision != program.revision()) {
            suited = true;
            for (int j = 0; j <= last; j++) {
                if (program.changedSince(layout.batch(j), checkedRevision)) {
                    fits[j] = layout.lanes() > 1 || stages[j].unrolled.fits(program, j);
                }
                suited &= fits[j];
            }
            checkedRevision = program.revision();
        }
        return suited;
    }

    @Override
    public void takeOver() {
        packedRevision = -1;
        invalidate();
    }

    @Override
    public Factors factor(double[] weights) {
        pack();
        int changed = changes.findLastStage(weights);
        for (int j = changed; j >= 0; j--) {
            if (!factor(j, weights)) {
                invalidate();
                return Factors.BROKEN;
            }
        }
        changes.accept(weights);
        return changed < 0 ? Factors.KEPT : Factors.FACTORED;
    }

    @Override
    public boolean solve(double[] gradient, double[] forces, double[] defect, double negligible, Direction out) {
        reduce(gradient, forces, defect, last, out);
        advance(defect, last, out);
        return true;
    }

    @Override
    public void solveHead(double[] gradient, int count, Direction out) {
        Arrays.fill(out.force, 0);
        reduce(gradient, zeros, zeros, count - 1, out);
        advance(zeros, count - 1, out);
    }

    @Override
    public void complete(Direction out) {
        for (int j = last; j >= 0; j--) {
            Stage stage = stages[j];
            stage.routines()
                    .complete(
                            stage.array, out.values, out.force, out.lambda, stage.at, stage.block, stages[j + 1].block);
        }
        Arrays.fill(out.remainder, 0);
    }

    @Override
    public double[] weights() {
        return changes.held();
    }

    @Override
    public void invalidate() {
        changes.invalidate();
    }

    /** False on a breakdown. */
    private boolean factor(int j, double[] weights) {
        Stage stage = stages[j];
        PanelElimination panels = eliminations[j];
        if (panels != null) {
            panels.clear();
        }
        stage.routines().factor(stage.array, stages[j + 1].array, scratch, weights, stage.at, stage.rows);
        return panels != null ? panels.eliminate() : stage.unrolled.isDefinite(stage.array);
    }

    private void pack() {
        for (int j = 0; j <= last && packedRevision != program.revision(); j++) {
            if (program.changedSince(layout.batch(j), packedRevision)) {
                stages[j].unrolled.pack(program, j, stages[j].array);
            }
        }
        packedRevision = program.revision();
    }

    /** The backward pass. The slopes are q unless there is a defect; then they are kept where dlambda will be. */
    private void reduce(double[] gradient, double[] forces, double[] defect, int from, Direction out) {
        boolean hasDefect = !Arrays.equals(defect, 0, defect.length, zeros, 0, defect.length);
        double[] slopes = hasDefect ? out.lambda : out.force;
        for (int j = from; j >= 0; j--) {
            Stage stage = stages[j];
            int next = hasDefect ? stages[j + 1].block : stages[j + 1].states;
            stage.routines().reduce(stage.array, slopes, gradient, forces, out.force, stage.at, stage.rows, next);
            if (hasDefect && j > 0) {
                stage.routines().findSlopes(stage.array, out.force, defect, slopes, stage.at, stage.block);
            }
        }
    }

    /** The forward pass. */
    private void advance(double[] defect, int to, Direction out) {
        for (int i = 0; i < layout.blockSize(0); i++) {
            out.values[layout.state(0, i)] = -defect[layout.equality(0, i)];
        }
        for (int j = 0; j <= to; j++) {
            Stage stage = stages[j];
            Stage next = stages[j + 1];
            stage.routines()
                    .advance(stage.array, out.force, defect, out.values, stage.at, stage.rows, next.states, next.block);
        }
    }
}
