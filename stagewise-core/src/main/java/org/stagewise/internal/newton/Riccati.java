package org.stagewise.internal.newton;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;

/**
 * Solves the Newton system by a square-root Riccati recursion. It is sequential, but it never inverts H, so it stays
 * accurate where a semidefinite cost next to a large penalty leaves nothing of Psi. From the last stage to the first,
 *
 * <pre>L L' = H + (F'U')(F'U')',   l = L^-1 (gradient + F'U' (l_x - U defect)),</pre>
 *
 * <p>where U' and l_x are the states' parts of the next stage's L and l. The cost to go is 1/2 |U dx + l_x|^2.
 */
final class Riccati implements Factorization {
    /** Raising each diagonal entry by this part keeps round-off from making a semidefinite block indefinite. */
    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /** F' is the packed matrix itself, unless that is interleaved with other stages'. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stage(Matrix factor, Matrix root, Matrix dynamics, double[] reduced) {}

    private final Program program;
    private final Layout layout;
    private final Operators operators;
    private final BlockKernels kernels;
    private final Changes changes;
    private final Hessians hessians;
    private final Stage[] stages;
    private final Matrix batchHessian;
    private final Matrix product;
    private final double[] state;
    private final double[] residual;
    private final double[] step;
    private final double[] inputs;

    Riccati(Program program, Operators operators) {
        this.program = program;
        this.operators = operators;
        layout = program.layout();
        kernels = program.kernels().block();
        changes = new Changes(program);
        hessians = new Hessians(program);
        stages = new Stage[layout.stageCount()];
        Arrays.setAll(stages, this::newStage);
        int size = layout.largestSize();
        batchHessian = program.stageKernels().matrix(size, size);
        product = kernels.matrix(size, layout.largestStates());
        state = vector(size);
        residual = vector(size);
        step = vector(size);
        inputs = vector(size);
    }

    @Override
    public Factors factor(double[] weights) {
        if (!changes.find(weights)) {
            return Factors.KEPT;
        }
        for (int j = changes.lastStage(); j >= 0; j--) {
            if (j == layout.endStage(layout.batch(j)) - 1) {
                hessians.form(layout.batch(j), weights, batchHessian);
            }
            if (!factorStage(j)) {
                invalidate();
                return Factors.BROKEN;
            }
        }
        changes.accept(weights);
        return Factors.FACTORED;
    }

    @Override
    public void solve(double[] gradient, double[] defect, Direction out) {
        for (int j = stages.length - 1; j >= 0; j--) {
            reduce(j, gradient, defect);
        }
        for (int j = 0; j < stages.length; j++) {
            advance(j, defect, out);
        }
        Arrays.fill(out.force, 0);
        operators.addEqualitiesTransposed(out.lambda, out.force);
    }

    @Override
    public double[] weights() {
        return changes.held();
    }

    @Override
    public void invalidate() {
        changes.invalidate();
    }

    private boolean factorStage(int j) {
        Stage stage = stages[j];
        stage.factor.setToLane(batchHessian, layout.lane(j));
        if (j + 1 < stages.length) {
            if (layout.lanes() > 1) {
                stage.dynamics.setToLane(program.matrices(Part.DYNAMICS).transposed(layout.batch(j)), layout.lane(j));
            }
            kernels.gemm(
                    1,
                    dynamics(j),
                    stages[j + 1].root,
                    product.reshape(stage.factor.rows(), layout.blockSize(j + 1))
                            .clear());
            kernels.syrk(1, product, product, stage.factor);
        }
        stage.factor.scaleDiagonal(1 + ROUND_OFF * Math.sqrt(stage.factor.rows()));
        if (!kernels.potrf(stage.factor)) {
            return false;
        }
        stage.root.setToTransposedTriangle(stage.factor, firstState(j));
        return true;
    }

    /** The backward pass: finds l. */
    private void reduce(int j, double[] gradient, double[] defect) {
        Stage stage = stages[j];
        for (int i = 0; i < stage.factor.rows(); i++) {
            stage.reduced[ORIGIN + i] = gradient[layout.variable(j, i)];
        }
        if (j + 1 < stages.length) {
            Arrays.fill(state, 0);
            addCostToGoSlope(j + 1, -1, defect, layout.block(j + 1), 1, state, ORIGIN);
            kernels.gemv(1, dynamics(j), state, ORIGIN, stage.reduced, ORIGIN);
        }
        kernels.trsv(stage.factor, stage.reduced, ORIGIN);
    }

    /** The forward pass: finds dx from the stage before, which is still in {@link #step}, and then du and dlambda. */
    private void advance(int j, double[] defect, Direction out) {
        Stage stage = stages[j];
        int known = layout.blockSize(j);
        Arrays.fill(state, 0);
        for (int i = 0; i < known; i++) {
            state[ORIGIN + i] = -defect[layout.block(j) + i];
        }
        if (j > 0) {
            kernels.gemvTransposed(1, dynamics(j - 1), step, ORIGIN, state, ORIGIN);
        }
        Arrays.fill(out.lambda, layout.block(j), layout.block(j + 1), 0);
        addCostToGoSlope(j, 1, state, ORIGIN, -1, out.lambda, layout.block(j));

        Arrays.fill(step, 0);
        System.arraycopy(state, ORIGIN, step, ORIGIN + firstState(j), known);
        Arrays.fill(inputs, 0);
        kernels.gemvTransposed(-1, stage.factor, step, ORIGIN, inputs, ORIGIN);
        int unknown = known > 0 ? firstState(j) : stage.factor.rows();
        Arrays.fill(inputs, ORIGIN + unknown, inputs.length, 0);
        for (int i = ORIGIN; i < ORIGIN + unknown; i++) {
            inputs[i] -= stage.reduced[i];
        }
        kernels.trsvTransposed(stage.factor, inputs, ORIGIN);
        System.arraycopy(inputs, ORIGIN, step, ORIGIN, unknown);
        for (int i = 0; i < stage.factor.rows(); i++) {
            out.z[layout.variable(j, i)] = step[ORIGIN + i];
        }
    }

    /** out += beta U' (l_x + alpha U x). */
    private void addCostToGoSlope(int j, double alpha, double[] x, int xFrom, double beta, double[] out, int outFrom) {
        Stage stage = stages[j];
        Arrays.fill(residual, 0);
        System.arraycopy(stage.reduced, ORIGIN + firstState(j), residual, ORIGIN, layout.blockSize(j));
        kernels.gemv(alpha, stage.root, x, xFrom, residual, ORIGIN);
        kernels.gemvTransposed(beta, stage.root, residual, ORIGIN, out, outFrom);
    }

    private Matrix dynamics(int j) {
        return layout.lanes() > 1
                ? stages[j].dynamics
                : program.matrices(Part.DYNAMICS).transposed(j);
    }

    private int firstState(int j) {
        return layout.inputs(layout.batch(j));
    }

    private Stage newStage(int j) {
        int size = layout.size(layout.batch(j));
        return new Stage(
                kernels.matrix(size, size),
                kernels.matrix(layout.blockSize(j), layout.blockSize(j)),
                kernels.matrix(size, layout.lanes() > 1 ? layout.blockSize(j + 1) : 0),
                vector(size));
    }

    private double[] vector(int size) {
        return Storage.allocate(Storage.roundUp(size, kernels.padding()));
    }
}
