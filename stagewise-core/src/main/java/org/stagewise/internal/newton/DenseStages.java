package org.stagewise.internal.newton;

import java.util.Arrays;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.MatrixKernels;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Sharing;
import org.stagewise.internal.workers.Task;
import org.stagewise.internal.workers.Team;

/**
 * Stages with any Hessian. With L L' = H, V = [B A] L^-T and W = [0 I] L^-T, of which only the states' triangle is not
 * zero:
 *
 * <pre>Psi_{j+1,j+1} = V_j V_j' + W_{j+1} W_{j+1}',   Psi_{j+1,j} = -V_j W_j'.</pre>
 *
 * <p>Batches that did not change keep their results, and equal ones share them.
 */
final class DenseStages implements Stages {
    /** Neighbouring batches share cache lines of a vector, so threads take several at a time. */
    private static final int RUN = 4;

    /** What is kept for a batch: L, a view of its states' triangle, V V', W W' and -V W'. */
    private record Batch(Matrix l, Matrix stateTriangle, Matrix vv, Matrix ww, Matrix coupling) {}

    /** What one thread works in. */
    private record Scratch(Hessians hessians, Matrix v, Matrix stateColumns, Matrix w) {}

    private final Program program;
    private final Layout layout;
    private final MatrixKernels kernels;
    private final Team team;
    private final Twist twist;
    private final Batch[] batches;
    private final Scratch[] scratch;
    private final Sharing sharing;
    private final DenseRankOneChanges rankOneChanges;
    private final boolean[] staleBlocks;
    private final int[] blockWork;
    private final boolean[] succeeded;
    private final double size;
    private final Task factorHessians = this::factorHessians;
    private final Task formProducts = this::formProducts;
    private final Task substitute = this::substitute;
    private int workCount;
    private double[] weights = {};
    private double[] vector = {};

    DenseStages(Program program, Team team, RankOneChanges terms, Twist twist) {
        this.twist = twist;
        this.program = program;
        this.team = team;
        layout = program.layout();
        kernels = program.stageKernels();
        size = layout.largestSize();
        batches = new Batch[layout.batchCount()];
        Arrays.setAll(batches, this::newBatch);
        scratch = new Scratch[team.size()];
        Arrays.setAll(scratch, unused -> newScratch());
        sharing = new Sharing(batches.length, this::sameAsPrevious);
        rankOneChanges = new DenseRankOneChanges(program, team, terms, twist, batch -> read(batch).l);
        staleBlocks = new boolean[batches.length];
        blockWork = new int[batches.length];
        succeeded = new boolean[batches.length];
    }

    @Override
    public boolean factor(Changes changes, double[] newWeights) {
        weights = newWeights;
        workCount = sharing.plan(changes.batches());
        team.run(factorHessians, team.partsFor(workCount * layout.lanes() * size * size * size / 2, workCount));
        boolean all = true;
        for (int i = 0; i < workCount; i++) {
            staleBlocks[sharing.work(i)] = true;
            all &= succeeded[i];
        }
        return all;
    }

    @Override
    public boolean describe(Changes changes, double[] newWeights) {
        return rankOneChanges.describe(changes.held(), newWeights);
    }

    @Override
    public void formBlocks() {
        workCount = 0;
        for (int batch = 0; batch < batches.length; batch++) {
            if (staleBlocks[sharing.source(batch)]) {
                staleBlocks[sharing.source(batch)] = false;
                blockWork[workCount++] = batch;
            }
        }
        team.run(formProducts, team.partsFor(workCount * layout.lanes() * 1.5 * size * size * size, workCount));
    }

    @Override
    public void diagonalBlock(int j, Matrix into, int part) {
        into.setToLane(read(layout.batch(j)).ww, layout.lane(j));
        if (j > 0) {
            into.addLane(read(layout.batch(j - 1)).vv, layout.lane(j - 1));
        }
    }

    @Override
    public void couplingBlock(int j, int neighbour, Matrix into) {
        if (neighbour > j) {
            into.setToLane(read(layout.batch(j)).coupling, layout.lane(j));
        } else {
            into.clear().addLaneTransposed(read(layout.batch(neighbour)).coupling, layout.lane(neighbour));
        }
    }

    @Override
    public void applyNegatedInverse(double[] in, int count, double[] out) {
        workCount = count;
        program.kernels().rows().addScaled(in, -2, in, out);
        vector = out;
        // Triangular solves run at about a quarter of the speed that the team's threshold assumes.
        team.run(substitute, team.partsFor(8 * count * layout.lanes() * size * size, count));
    }

    private void factorHessians(int part, int parts) {
        for (int i = 0; i < workCount; i++) {
            int batch = sharing.work(i);
            if (twist.owner(batch, parts) == part) {
                succeeded[i] = kernels.potrf(scratch[part].hessians.form(batch, weights, batches[batch].l));
            }
        }
    }

    private void formProducts(int part, int parts) {
        for (int i = 0; i < workCount; i++) {
            if (twist.owner(blockWork[i], parts) == part) {
                formProducts(blockWork[i], scratch[part]);
            }
        }
    }

    private void formProducts(int batch, Scratch own) {
        Batch kept = read(batch);
        Matrix v = own.v.copyFrom(program.matrices(Part.DYNAMICS).get(batch));
        kernels.trsm(kept.l, v);
        kernels.trtri(kept.stateTriangle, own.w);
        kernels.syrk(1, v, v, kept.vv.clear());
        kernels.syrk(1, own.w, own.w, kept.ww.clear());
        kernels.gemm(-1, own.stateColumns.moveTo(v, 0, layout.inputs(batch)), own.w, kept.coupling.clear());
    }

    /** A shared factor is only read, so it can be in every core's cache, and its batches are dealt out evenly. */
    private void substitute(int part, int parts) {
        for (int batch = 0; batch < workCount; batch++) {
            if ((sharing.source(batch) == batch ? twist.owner(batch, parts) : batch / RUN % parts) == part) {
                kernels.trsv(read(batch).l, vector, layout.variableStart(batch));
                kernels.trsvTransposed(read(batch).l, vector, layout.variableStart(batch));
            }
        }
    }

    private Batch read(int batch) {
        return batches[sharing.source(batch)];
    }

    private boolean sameAsPrevious(int batch) {
        return program.matrices(Part.DYNAMICS).followsPrevious(batch)
                && program.matrices(Part.COST).followsPrevious(batch)
                && program.matrices(Part.CONSTRAINTS).followsPrevious(batch)
                && repeats(
                        layout.variableStart(batch - 1), layout.variableStart(batch), layout.variableStart(batch + 1))
                && repeats(layout.rowStart(batch - 1), layout.rowStart(batch), layout.rowStart(batch + 1));
    }

    private boolean repeats(int previous, int start, int end) {
        return Arrays.equals(weights, previous, start, weights, start, end);
    }

    private Batch newBatch(int batch) {
        int states = layout.states(batch);
        int next = layout.nextStates(batch);
        Matrix l = kernels.matrix(layout.size(batch), layout.size(batch));
        return new Batch(
                l,
                l.corner(layout.inputs(batch), layout.inputs(batch)),
                kernels.matrix(next, next),
                kernels.matrix(states, states),
                kernels.matrix(next, states));
    }

    private Scratch newScratch() {
        Matrix v = kernels.matrix(layout.largestStates(), layout.largestSize());
        return new Scratch(
                new Hessians(program),
                v,
                v.corner(0, 0),
                kernels.matrix(layout.largestStates(), layout.largestStates()));
    }
}
