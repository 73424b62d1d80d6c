package org.stagewise.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.linalg.MatrixKernels;
import org.stagewise.internal.workers.Team;

/**
 * A solver's own, changeable copy of its problem, in the user's units:
 *
 * <pre>minimise 1/2 z'Pz + q'z + penalties   subject to   Mz = b,   lower &lt;= Gz &lt;= upper.</pre>
 *
 * <p>Everything is changed in place. After a change to a matrix, {@link #pack} must come before the next product.
 */
public final class Program {
    private final List<StageData> stages;
    private final boolean fixedStart;
    private final boolean diagonal;
    private final Kernels kernels;
    private final MatrixKernels stageKernels;
    private final Layout layout;
    private final Team team;
    private final Pieces pieces;
    private final Vectors vectors;
    private final Limits limits;
    private final Scratch scratch;
    private final StageCosts costs;
    private final PackedMatrices dynamics;
    private final PackedMatrices constraints;
    private final double[] linearCost;
    private final double[] rightHandSide;
    private final long[] changedAt;
    private long revision = 1;
    private long vectorRevision;
    private long packedRevision;

    /** Copies the stages' numbers. */
    public Program(
            List<StageData> stages,
            boolean fixedStart,
            boolean diagonal,
            Kernels kernels,
            Arrangement arrangement,
            Team team) {
        this.stages = List.copyOf(stages);
        this.fixedStart = fixedStart;
        this.diagonal = diagonal;
        this.kernels = kernels;
        this.team = team;
        stageKernels = arrangement == Arrangement.LANES ? kernels.compact() : kernels.block();
        layout = new Layout(stages, fixedStart, arrangement, stageKernels);
        pieces = new Pieces(layout, kernels, team);
        vectors = pieces.newVectors();
        limits = new Limits(layout);
        scratch = new Scratch(layout);
        costs = new StageCosts(this.stages, layout, stageKernels, diagonal);
        dynamics = new PackedMatrices(Part.DYNAMICS, layout, stageKernels, true);
        constraints = new PackedMatrices(Part.CONSTRAINTS, layout, stageKernels, layout.largestRows() > 0);
        linearCost = layout.newVariables();
        rightHandSide = layout.newEqualities();
        changedAt = new long[layout.batchCount()];
        for (int j = 0; j < stages.size(); j++) {
            StageData stage = stages.get(j);
            setCost(j, stage.stateCost(), stage.crossCost(), stage.inputCost());
            setRows(Part.DYNAMICS, j, stage.a(), stage.b());
            setRows(Part.CONSTRAINTS, j, stage.c(), stage.d());
            setLinearCost(Group.STATES, j, stage.linearStateCost());
            setLinearCost(Group.INPUTS, j, stage.linearInputCost());
            setRightHandSide(j + 1, stage.offset());
        }
        pack();
    }

    /** A stage's sizes. */
    public StageSizes stage(int j) {
        return stages.get(j);
    }

    /** The rows of the inputs' bounds, stage after stage. */
    public IntStream inputRows() {
        return IntStream.range(0, stageCount())
                .flatMap(j -> IntStream.range(0, stage(j).inputs()).map(i -> layout.variable(j, i)));
    }

    /** The stages that the program was set up with, which know nothing of later changes. */
    public List<StageData> stagesAsBuilt() {
        return stages;
    }

    /** N + 1. */
    public int stageCount() {
        return layout.stageCount();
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
        return costs.areDiagonal();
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

    /** The threads of this solver. */
    public Team team() {
        return team;
    }

    /** The stages that each of them keeps. */
    public Pieces pieces() {
        return pieces;
    }

    /** The passes over whole vectors, in which each thread takes its piece. */
    public Vectors vectors() {
        return vectors;
    }

    /** The vectors that the parts of its solver share. */
    public Scratch scratch() {
        return scratch;
    }

    /** The bounds and penalties. */
    public Limits limits() {
        return limits;
    }

    /** P, F or G. */
    public PackedMatrices matrices(Part part) {
        return part == Part.COST ? costs.matrices : part == Part.DYNAMICS ? dynamics : constraints;
    }

    /** The rows of a stage's F or G on its states or its inputs, as of the last {@link #pack}. This allocates. */
    public double[][] unpack(Part part, Group group, int j) {
        double[][] rows = new double[part.rows(stages.get(j))][group.size(stages.get(j))];
        for (int k = 0; k < rows.length; k++) {
            for (int i = 0; i < rows[k].length; i++) {
                rows[k][i] = matrices(part).entry(j, k, group, i);
            }
        }
        return rows;
    }

    /** Whether a batch has all the matrices of the one before it. */
    public boolean repeatsMatrices(int batch) {
        return dynamics.followsPrevious(batch)
                && costs.matrices.followsPrevious(batch)
                && constraints.followsPrevious(batch);
    }

    /** The diagonal of P. */
    public double[] costDiagonal() {
        return costs.diagonal;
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

    /** Sets a stage's F or G from its row-major blocks. False if it is as it was. */
    public boolean setRows(Part part, int j, double[] onStates, double[] onInputs) {
        StageSizes stage = stages.get(j);
        int rows = part.rows(stage);
        boolean differs = matrices(part).write(j, onInputs, rows, stage.inputs(), 0, 0);
        differs |= matrices(part).write(j, onStates, rows, stage.states(), 0, layout.column(Group.STATES, j));
        return noteChange(j, differs);
    }

    /** Sets a stage's Q, S and R, which are row-major. False if they are as they were. */
    public boolean setCost(int j, double[] q, double[] s, double[] r) {
        return noteChange(j, costs.write(j, q, s, r));
    }

    /** Writes a stage's Q, S and R to the start of these arrays. */
    public void readCost(int j, double[] q, double[] s, double[] r) {
        costs.read(j, q, s, r);
    }

    /** Brings the transposes and the sharing of the matrices up to date. */
    public void pack() {
        if (packedRevision != revision) {
            packedRevision = revision;
            costs.matrices.pack();
            dynamics.pack();
            constraints.pack();
        }
    }

    private boolean noteChange(int stage, boolean changed) {
        if (changed) {
            changedAt[layout.batch(stage)] = ++revision;
        }
        return changed;
    }
}
