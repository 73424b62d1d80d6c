package org.stagewise.internal.model;

import java.util.List;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.linalg.MatrixKernels;

/**
 * A solver's own, changeable copy of its problem, in the user's units:
 *
 * <pre>minimise 1/2 z'Pz + q'z + penalties   subject to   Mz = b,   lower &lt;= Gz &lt;= upper.</pre>
 *
 * <p>Vectors are changed in place. A matrix is changed in its {@link #stage}, and packed by the next {@link #pack}.
 */
public final class Program {
    private final List<StageData> stages;
    private final boolean fixedStart;
    private final boolean diagonal;
    private final Kernels kernels;
    private final MatrixKernels stageKernels;
    private final Layout layout;
    private final Limits limits;
    private final Scratch scratch;
    private final PackedMatrices cost;
    private final PackedMatrices dynamics;
    private final PackedMatrices constraints;
    private final double[] costDiagonal;
    private final double[] linearCost;
    private final double[] rightHandSide;
    private final boolean[] costChanged;
    private final boolean[] denseCost;
    private final long[] changedAt;
    private boolean costIsDiagonal;
    private long revision = 1;
    private long vectorRevision;
    private long packedRevision;

    /** Copies the stages. A {@code compact} program has a piece of the horizon in each lane. */
    public Program(List<StageData> stages, boolean fixedStart, boolean diagonal, Kernels kernels, boolean compact) {
        this.stages = stages.stream().map(StageData::copy).toList();
        this.fixedStart = fixedStart;
        this.diagonal = diagonal;
        this.kernels = kernels;
        stageKernels = compact ? kernels.compact() : kernels.block();
        layout = new Layout(stages, fixedStart, stageKernels);
        limits = new Limits(layout);
        scratch = new Scratch(layout);
        cost = new PackedMatrices(Part.COST, this.stages, layout, stageKernels, !diagonal);
        dynamics = new PackedMatrices(Part.DYNAMICS, this.stages, layout, stageKernels, true);
        constraints = new PackedMatrices(Part.CONSTRAINTS, this.stages, layout, stageKernels, layout.largestRows() > 0);
        costDiagonal = layout.newVariables();
        linearCost = layout.newVariables();
        rightHandSide = layout.newEqualities();
        costChanged = new boolean[stages.size()];
        denseCost = new boolean[stages.size()];
        changedAt = new long[layout.batchCount()];
        for (int j = 0; j < stages.size(); j++) {
            costChanged[j] = true;
            setLinearCost(Group.STATES, j, stages.get(j).linearStateCost());
            setLinearCost(Group.INPUTS, j, stages.get(j).linearInputCost());
            setRightHandSide(j + 1, stages.get(j).offset());
        }
        pack();
    }

    /** A stage's sizes and matrices. Its vectors are those of the set-up. */
    public StageData stage(int j) {
        return stages.get(j);
    }

    /** N + 1. */
    public int stageCount() {
        return layout.stageCount();
    }

    /** The number of states, inputs and constraint rows in all stages. */
    public int rowCount() {
        return stages.stream()
                .mapToInt(stage -> stage.states() + stage.inputs() + stage.rows())
                .sum();
    }

    /** Whether x_0 is given. */
    public boolean hasFixedStart() {
        return fixedStart;
    }

    /** Whether the program was set up for diagonal stage Hessians only. */
    public boolean isDiagonal() {
        return diagonal;
    }

    /** Whether P happens to be diagonal now. */
    public boolean costIsDiagonal() {
        return costIsDiagonal;
    }

    /** The kernels of this solver. */
    public Kernels kernels() {
        return kernels;
    }

    /** Those among them that work in the layout of the batches. */
    public MatrixKernels stageKernels() {
        return stageKernels;
    }

    /** Where everything lives. */
    public Layout layout() {
        return layout;
    }

    /** The vectors that the parts of its solver share. */
    public Scratch scratch() {
        return scratch;
    }

    /** The bounds and penalties. */
    public Limits limits() {
        return limits;
    }

    /** P, F or G, as of the last {@link #pack}. */
    public PackedMatrices matrices(Part part) {
        return part == Part.COST ? cost : part == Part.DYNAMICS ? dynamics : constraints;
    }

    /** The rows of a stage's F or G on its states or its inputs, as of the last {@link #pack}. This allocates. */
    public double[][] unpack(Part part, Group group, int j) {
        StageData stage = stages.get(j);
        int batch = layout.batch(j);
        int first = group == Group.STATES ? layout.inputs(batch) : 0;
        double[][] rows = new double[part == Part.DYNAMICS ? stage.nextStates() : stage.rows()][group.size(stage)];
        for (int k = 0; k < rows.length; k++) {
            for (int i = 0; i < rows[k].length; i++) {
                rows[k][i] = matrices(part).get(batch).get(k, first + i, layout.lane(j));
            }
        }
        return rows;
    }

    /** Whether a batch has all the matrices of the one before it. */
    public boolean repeatsMatrices(int batch) {
        return dynamics.followsPrevious(batch) && cost.followsPrevious(batch) && constraints.followsPrevious(batch);
    }

    /** The diagonal of P. */
    public double[] costDiagonal() {
        return costDiagonal;
    }

    /** q. */
    public double[] linearCost() {
        return linearCost;
    }

    /** b. */
    public double[] rightHandSide() {
        return rightHandSide;
    }

    /** A number that grows with every change of a matrix. */
    public long revision() {
        return revision;
    }

    /** A number that grows with every change of a linear cost or a bound. */
    long vectorRevision() {
        return vectorRevision;
    }

    /** Whether a matrix of a batch changed after that revision. */
    public boolean changedSince(int batch, long earlier) {
        return changedAt[batch] > earlier;
    }

    /** Sets the linear cost of a stage's states or inputs. */
    public void setLinearCost(Group group, int stage, double[] values) {
        vectorRevision++;
        scatter(values, linearCost, group, stage);
    }

    /** Sets x0, which is block 0, or the offset of the dynamics that lead to a stage. False if it is as it was. */
    public boolean setRightHandSide(int block, double[] values) {
        boolean changed = false;
        for (int i = 0; i < values.length; i++) {
            int at = layout.equality(block, i);
            changed |= rightHandSide[at] != values[i];
            rightHandSide[at] = values[i];
        }
        return changed;
    }

    /** Sets the bounds of a row. Those of a given initial state are ignored: a measurement may lie outside them. */
    public void setBounds(Group group, int stage, int i, double lower, double upper) {
        vectorRevision++;
        if (!(fixedStart && stage == 0 && group == Group.STATES)) {
            limits.lower().bound()[group.index(layout, stage, i)] = lower;
            limits.upper().bound()[group.index(layout, stage, i)] = upper;
        }
    }

    /** Writes a stage's values into a vector of variables or rows. */
    public void scatter(double[] values, double[] vector, Group group, int stage) {
        for (int i = 0, at = group.index(layout, stage, 0); i < values.length; i++, at += layout.lanes()) {
            vector[at] = values[i];
        }
    }

    /** Notes that the arrays of a stage were written to. */
    public void markChanged(Part part, int stage) {
        matrices(part).markChanged(stage);
        costChanged[stage] |= part == Part.COST;
        changedAt[layout.batch(stage)] = ++revision;
    }

    /** Brings the packed matrices up to date. */
    public void pack() {
        if (packedRevision == revision) {
            return;
        }
        packedRevision = revision;
        costIsDiagonal = true;
        for (int j = 0; j < stageCount(); j++) {
            if (costChanged[j]) {
                packCostDiagonal(j);
            }
            costIsDiagonal &= !denseCost[j];
        }
        cost.pack();
        dynamics.pack();
        constraints.pack();
    }

    private void packCostDiagonal(int j) {
        StageData stage = stages.get(j);
        costChanged[j] = false;
        denseCost[j] = !diagonal && !stage.hasDiagonalCost();
        for (int i = 0; i < stage.states(); i++) {
            costDiagonal[layout.state(j, i)] = Math.max(0, stage.stateCost()[i * stage.states() + i]);
        }
        for (int i = 0; i < stage.inputs(); i++) {
            costDiagonal[layout.variable(j, i)] = Math.max(0, stage.inputCost()[i * stage.inputs() + i]);
        }
    }
}
