package org.stagewise.internal.newton;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.PackedMatrices;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Sharing;
import org.stagewise.internal.workers.Task;
import org.stagewise.internal.workers.Team;

/**
 * Stages with H^-1 = diag(U, X) diagonal, for which there is nothing to factor:
 *
 * <pre>Psi_{j+1,j+1} = A X_j A' + B U_j B' + X_{j+1},   Psi_{j+1,j} = -A X_j.</pre>
 *
 * <p>The states' share A X A' changes only with a state bound, so it is kept, and shared by equal stages.
 */
final class DiagonalStages implements Stages {
    private final Program program;
    private final Layout layout;
    private final PackedMatrices dynamics;
    private final BlockKernels kernels;
    private final Team team;
    private final RankOneChanges terms;
    /** Views of A and of A' in the memory of each stage. */
    private final Matrix[] onStates;

    private final Matrix[] onStatesTransposed;
    private final double[] inverse;
    private final Matrix[] stateShares;
    private final boolean[] staleShares;
    private final Sharing sharing;
    private final Matrix[] scaled;
    private final Task formShares = this::formShares;
    private int shareCount;

    DiagonalStages(Program program, RankOneChanges terms) {
        this.terms = terms;
        this.program = program;
        team = program.team();
        layout = program.layout();
        dynamics = program.matrices(Part.DYNAMICS);
        kernels = program.kernels().block();
        onStates = new Matrix[layout.stageCount()];
        Arrays.setAll(onStates, j -> dynamics.own(j).corner(0, layout.inputs(j)));
        onStatesTransposed = new Matrix[layout.stageCount()];
        Arrays.setAll(onStatesTransposed, j -> dynamics.ownTransposed(j).corner(layout.inputs(j), 0));
        inverse = layout.newVariables();
        stateShares = new Matrix[layout.stageCount()];
        Arrays.setAll(stateShares, j -> kernels.matrix(layout.nextStates(j), layout.nextStates(j)));
        staleShares = new boolean[layout.stageCount()];
        sharing = new Sharing(layout.stageCount(), this::sameShareAsPrevious);
        scaled = new Matrix[team.size()];
        Arrays.setAll(scaled, unused -> kernels.matrix(layout.largestStates(), layout.largestSize()));
    }

    @Override
    public boolean factor(Changes changes, double[] weights) {
        for (int j = changes.firstBatch(); j <= changes.lastBatch(); j++) {
            if (changes.batches()[j]) {
                int states = layout.state(j, 0);
                int end = layout.variableStart(j + 1);
                boolean sameStates =
                        changes.onlyWeights() && Arrays.equals(changes.held(), states, end, weights, states, end);
                staleShares[j] |= !sameStates;
                invert(weights, layout.variableStart(j), sameStates ? states : end);
            }
        }
        return true;
    }

    @Override
    public boolean describe(Changes changes, double[] weights) {
        for (int term = 0; term < terms.count(); term++) {
            int j = terms.stage(term);
            int row = terms.row(term);
            double size = Math.sqrt(Math.abs(1 / (program.costDiagonal()[row] + weights[row]) - inverse[row]));
            terms.clear(term);
            int state = terms.entry(term) - layout.inputs(j);
            if (state >= 0) {
                terms.head(term)[ORIGIN + state] = size;
            }
            Matrix f = dynamics.get(j);
            for (int i = 0; i < f.rows(); i++) {
                terms.tail(term)[ORIGIN + i] = -size * f.get(i, terms.entry(term), 0);
            }
        }
        return true;
    }

    @Override
    public void formBlocks() {
        shareCount = sharing.plan(staleShares);
        Arrays.fill(staleShares, false);
        double n = layout.largestStates();
        team.run(formShares, team.partsFor(shareCount * n * n * n, shareCount));
    }

    @Override
    public void diagonalBlock(int j, Matrix into, int part) {
        if (j == 0) {
            into.clear();
        } else {
            Matrix f = dynamics.get(j - 1);
            Matrix weighted =
                    scaled[part].reshape(f.rows(), program.stage(j - 1).inputs());
            kernels.scaleColumns(1, f, inverse, layout.variableStart(j - 1), weighted);
            kernels.syrk(1, f, weighted, into.copyFrom(stateShares[sharing.source(j - 1)]));
        }
        into.addToDiagonal(inverse, layout.state(j, 0));
    }

    @Override
    public void couplingBlock(int j, int neighbour, Matrix into) {
        if (neighbour > j) {
            kernels.scaleColumns(-1, onStates[dynamics.source(j)], inverse, layout.state(j, 0), into);
        } else {
            kernels.scaleRows(
                    -1, onStatesTransposed[dynamics.source(neighbour)], inverse, layout.state(neighbour, 0), into);
        }
    }

    @Override
    public void applyNegatedInverse(double[] in, int count, double[] out) {
        program.vectors().multiply(-1, inverse, in, out);
    }

    private void invert(double[] weights, int from, int to) {
        double[] cost = program.costDiagonal();
        for (int i = from; i < to; i++) {
            inverse[i] = 1 / (cost[i] + weights[i]);
        }
    }

    private void formShares(int part, int parts) {
        for (int i = Task.start(shareCount, part, parts); i < Task.start(shareCount, part + 1, parts); i++) {
            int j = sharing.work(i);
            Matrix a = onStates[dynamics.source(j)];
            Matrix weighted = scaled[part].reshape(a.rows(), a.columns());
            kernels.scaleColumns(1, a, inverse, layout.state(j, 0), weighted);
            kernels.syrk(1, a, weighted, stateShares[j].clear());
        }
    }

    private boolean sameShareAsPrevious(int j) {
        return dynamics.followsPrevious(j)
                && Arrays.equals(
                        inverse,
                        layout.state(j, 0),
                        layout.variableStart(j + 1),
                        inverse,
                        layout.state(j - 1, 0),
                        layout.variableStart(j));
    }
}
