package org.stagewise.internal.newton;

import java.util.Arrays;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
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
 * <p>Stages that did not change keep their results, and equal ones share them.
 */
final class DenseStages implements Stages {
    /** Neighbouring stages share cache lines of a vector, so threads take several at a time. */
    private static final int RUN = 4;

    /** What is kept for a stage: L, a view of its states' triangle, V V', W W' and -V W'. */
    private record Kept(Matrix l, Matrix stateTriangle, Matrix vv, Matrix ww, Matrix coupling) {}

    /** What one thread works in. */
    private record Scratch(Hessians hessians, Matrix v, Matrix stateColumns, Matrix w) {}

    private final Program program;
    private final Layout layout;
    private final BlockKernels kernels;
    private final Team team;
    private final Twist twist;
    private final Kept[] stages;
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

    DenseStages(Program program, RankOneChanges terms, Twist twist) {
        this.twist = twist;
        this.program = program;
        team = program.team();
        layout = program.layout();
        kernels = program.kernels().block();
        size = layout.largestSize();
        stages = new Kept[layout.stageCount()];
        Arrays.setAll(stages, this::newKept);
        scratch = new Scratch[team.size()];
        Arrays.setAll(scratch, unused -> newScratch());
        sharing = new Sharing(stages.length, this::sameAsPrevious);
        rankOneChanges = new DenseRankOneChanges(program, terms, twist, stage -> read(stage).l);
        staleBlocks = new boolean[stages.length];
        blockWork = new int[stages.length];
        succeeded = new boolean[stages.length];
    }

    @Override
    public boolean factor(Changes changes, double[] newWeights) {
        weights = newWeights;
        workCount = sharing.plan(changes.batches());
        team.run(factorHessians, team.partsFor(workCount * size * size * size / 2, workCount));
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
        for (int stage = 0; stage < stages.length; stage++) {
            if (staleBlocks[sharing.source(stage)]) {
                staleBlocks[sharing.source(stage)] = false;
                blockWork[workCount++] = stage;
            }
        }
        team.run(formProducts, team.partsFor(workCount * 1.5 * size * size * size, workCount));
    }

    @Override
    public void diagonalBlock(int j, Matrix into, int part) {
        if (layout.blockSize(j) > 0) {
            into.copyFrom(read(j).ww);
        }
        if (j > 0) {
            into.add(read(j - 1).vv);
        }
    }

    @Override
    public void couplingBlock(int j, int neighbour, Matrix into) {
        if (neighbour < j) {
            into.setToTranspose(read(neighbour).coupling);
        } else if (layout.blockSize(j) > 0) {
            into.copyFrom(read(j).coupling);
        }
    }

    @Override
    public void applyNegatedInverse(double[] in, int count, double[] out) {
        workCount = count;
        program.vectors().addScaled(in, -2, in, out);
        vector = out;
        // Triangular solves run at about a quarter of the speed that the team's threshold assumes.
        team.run(substitute, team.partsFor(8 * count * size * size, count));
    }

    private void factorHessians(int part, int parts) {
        for (int i = 0; i < workCount; i++) {
            int stage = sharing.work(i);
            if (twist.owner(stage, parts) == part) {
                succeeded[i] = kernels.potrf(scratch[part].hessians.form(stage, weights, stages[stage].l));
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

    private void formProducts(int stage, Scratch own) {
        Kept kept = read(stage);
        Matrix v = own.v.copyFrom(program.matrices(Part.DYNAMICS).get(stage));
        kernels.trsm(kept.l, v);
        kernels.trtri(kept.stateTriangle, own.w);
        kernels.syrk(1, v, v, kept.vv.clear());
        kernels.syrk(1, own.w, own.w, kept.ww.clear());
        kernels.gemm(-1, own.stateColumns.moveTo(v, 0, layout.inputs(stage)), own.w, kept.coupling.clear());
    }

    /** A shared factor is only read, so it can be in every core's cache, and its stages are dealt out evenly. */
    private void substitute(int part, int parts) {
        for (int stage = 0; stage < workCount; stage++) {
            if ((sharing.source(stage) == stage ? twist.owner(stage, parts) : stage / RUN % parts) == part) {
                kernels.trsv(read(stage).l, vector, layout.variableStart(stage));
                kernels.trsvTransposed(read(stage).l, vector, layout.variableStart(stage));
            }
        }
    }

    private Kept read(int stage) {
        return stages[sharing.source(stage)];
    }

    private boolean sameAsPrevious(int stage) {
        return program.repeatsMatrices(stage)
                && repeats(
                        layout.variableStart(stage - 1), layout.variableStart(stage), layout.variableStart(stage + 1))
                && repeats(layout.rowStart(stage - 1), layout.rowStart(stage), layout.rowStart(stage + 1));
    }

    private boolean repeats(int previous, int start, int end) {
        return Arrays.equals(weights, previous, start, weights, start, end);
    }

    private Kept newKept(int stage) {
        int states = layout.states(stage);
        int next = layout.nextStates(stage);
        Matrix l = kernels.matrix(layout.size(stage), layout.size(stage));
        return new Kept(
                l,
                l.corner(layout.inputs(stage), layout.inputs(stage)),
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
