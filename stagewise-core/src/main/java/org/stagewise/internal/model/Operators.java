package org.stagewise.internal.model;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.workers.Team;

/** The products with P, G and M. Wherever variables are read, a vector of rows will do: it starts with them. */
public final class Operators {
    private final Program program;
    private final Layout layout;
    private final RowKernels vectors;
    private final StageProduct cost;
    private final StageProduct constraints;
    private final StageProduct constraintsTransposed;
    private final StageProduct dynamics;
    private final StageProduct dynamicsTransposed;
    private final int variableEnd;
    private final int[] stateStarts;
    private final int[] blockSizes;

    /** In a compact layout, block j + 1 of the equalities is copied to stage j's lane of this vector. */
    private final double[] interleaved;

    private final int[] interleavedStarts;

    /** Large products are shared among the team. */
    public Operators(Program program, Team team) {
        this.program = program;
        layout = program.layout();
        vectors = program.kernels().rows();
        variableEnd = layout.variableStart(layout.batchCount());
        stateStarts = new int[layout.stageCount()];
        Arrays.setAll(stateStarts, j -> layout.state(j, 0));
        blockSizes = new int[layout.stageCount()];
        Arrays.setAll(blockSizes, layout::blockSize);
        int[] nextStates = new int[layout.batchCount()];
        Arrays.setAll(nextStates, layout::nextStates);
        interleavedStarts = Layout.starts(ORIGIN, nextStates, 1, layout.lanes());
        interleaved = new double[layout.lanes() > 1 ? interleavedStarts[layout.batchCount()] : 0];
        int[] nextStarts = layout.lanes() > 1
                ? interleavedStarts
                : Arrays.copyOfRange(layout.blockStarts, 1, layout.blockStarts.length);
        cost = new StageProduct(program, Part.COST, false, layout.variableStarts, team);
        constraints = new StageProduct(program, Part.CONSTRAINTS, false, layout.rowStarts, team);
        constraintsTransposed = new StageProduct(program, Part.CONSTRAINTS, true, layout.rowStarts, team);
        dynamics = new StageProduct(program, Part.DYNAMICS, false, nextStarts, team);
        dynamicsTransposed = new StageProduct(program, Part.DYNAMICS, true, nextStarts, team);
    }

    /** out = base + Pz. */
    public void addCost(double[] base, double[] z, double[] out) {
        if (program.costIsDiagonal()) {
            vectors.addProduct(base, 1, program.costDiagonal(), z, out);
        } else {
            System.arraycopy(base, 0, out, 0, variableEnd);
            cost.add(1, z, out);
        }
    }

    /** Completes a vector of rows that starts with z to Gz. */
    public void completeRows(double[] rows) {
        Arrays.fill(rows, variableEnd, rows.length, 0);
        constraints.add(1, rows, rows);
    }

    /** out = base + G'y. */
    public void addRowsTransposed(double[] base, double[] y, double[] out) {
        vectors.addScaled(base, 1, y, out);
        constraintsTransposed.add(1, y, out);
    }

    /** out += alpha Mz. */
    public void addEqualities(double alpha, double[] z, double[] out) {
        if (layout.lanes() == 1) {
            vectors.addBlocks(alpha, z, stateStarts, out, layout.blockStarts, blockSizes);
            dynamics.add(-alpha, z, out);
            return;
        }
        Arrays.fill(interleaved, 0);
        dynamics.add(1, z, interleaved);
        int lanes = layout.lanes();
        for (int j = 0; j < blockSizes.length; j++) {
            int next = j == 0 ? 0 : interleavedStart(j - 1);
            for (int i = 0, to = layout.block(j); i < blockSizes[j]; i++) {
                out[to + i] += alpha * (z[stateStarts[j] + i * lanes] - (j == 0 ? 0 : interleaved[next + i * lanes]));
            }
        }
    }

    /** out += M'lambda. */
    public void addEqualitiesTransposed(double[] lambda, double[] out) {
        if (layout.lanes() == 1) {
            vectors.addBlocks(1, lambda, layout.blockStarts, out, stateStarts, blockSizes);
            dynamicsTransposed.add(-1, lambda, out);
            return;
        }
        Arrays.fill(interleaved, 0);
        int lanes = layout.lanes();
        for (int j = 0; j < blockSizes.length; j++) {
            int next = j == 0 ? 0 : interleavedStart(j - 1);
            for (int i = 0, from = layout.block(j); i < blockSizes[j]; i++) {
                out[stateStarts[j] + i * lanes] += lambda[from + i];
                if (j > 0) {
                    interleaved[next + i * lanes] = lambda[from + i];
                }
            }
        }
        dynamicsTransposed.add(-1, interleaved, out);
    }

    private int interleavedStart(int stage) {
        return interleavedStarts[layout.batch(stage)] + layout.lane(stage);
    }
}
