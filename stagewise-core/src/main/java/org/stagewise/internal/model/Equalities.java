package org.stagewise.internal.model;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.linalg.MatrixKernels;
import org.stagewise.internal.linalg.Storage;

/**
 * The products with M, whose block j + 1 is x_{j+1} - F_j z_j. They alone join one stage to the next, which is in the
 * same lane of the next batch. Only from the last batch does the way lead on to the next lane of the first.
 */
final class Equalities {
    private final Kernels passes;
    private final MatrixKernels kernels;
    private final PackedMatrices matrices;
    private final StageProduct dynamics;
    private final StageProduct dynamicsTransposed;
    private final int[] stateStarts;
    private final int[] blockStarts;
    private final int[] blockLengths;
    private final int lanes;
    private final int last;
    private final int lastStart;
    private final int wrappedLength;
    private final double[] wrapped;
    private final boolean freeStart;

    Equalities(Program program) {
        Layout layout = program.layout();
        passes = program.kernels();
        kernels = program.stageKernels();
        matrices = program.matrices(Part.DYNAMICS);
        lanes = layout.lanes();
        last = layout.batchCount() - 1;
        lastStart = layout.variableStart(last);
        freeStart = !program.hasFixedStart();
        stateStarts = IntStream.rangeClosed(0, last).map(layout::stateStart).toArray();
        blockStarts = layout.blockStarts;
        blockLengths = IntStream.rangeClosed(0, last).map(layout::blockLength).toArray();
        int[] nextStarts = Arrays.copyOfRange(blockStarts, 1, last + 2);
        dynamics = new StageProduct(program, Part.DYNAMICS, false, nextStarts, last);
        dynamicsTransposed = new StageProduct(program, Part.DYNAMICS, true, nextStarts, last);
        wrappedLength = layout.nextStates(last) * lanes;
        wrapped = Storage.allocate(wrappedLength);
    }

    /** out += Mz in one piece, which may leave out F after so many stages. */
    void add(Piece piece, double[] z, int stages, double[] out) {
        passes.rows().addBlocks(z, stateStarts, out, blockStarts, blockLengths, piece.first(), piece.end());
        dynamics.add(-1, z, out, Math.max(0, piece.first() - 1), Math.min(stages, piece.end() - 1));
        if (lanes > 1) {
            Arrays.fill(wrapped, 0);
            kernels.gemvMany(-1, matrices.get(last), 1, z, lastStart, 0, wrapped, ORIGIN, 0);
            // The last lane ends the horizon, so its F is zero and adds nothing to the first lane's next entry.
            for (int i = ORIGIN + 1; i < ORIGIN + wrappedLength; i++) {
                out[i] += wrapped[i - 1];
            }
            for (int i = ORIGIN; freeStart && i < ORIGIN + wrappedLength; i += lanes) {
                out[i] = 0;
            }
        }
    }

    /** out += M'lambda, likewise. */
    void addTransposed(Piece piece, double[] lambda, int stages, double[] out) {
        passes.rows().addBlocks(lambda, blockStarts, out, stateStarts, blockLengths, piece.first(), piece.end());
        dynamicsTransposed.add(-1, lambda, out, piece.first(), Math.min(stages, piece.end()));
        if (lanes > 1 && wrappedLength > 0) {
            System.arraycopy(lambda, ORIGIN + 1, wrapped, ORIGIN, wrappedLength - 1);
            kernels.gemvMany(-1, matrices.transposed(last), 1, wrapped, ORIGIN, 0, out, lastStart, 0);
        }
    }
}
