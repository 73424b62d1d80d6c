package org.stagewise.internal.model;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.workers.Team;

/** The products with M, whose block j + 1 is x_{j+1} - F_j z_j. They alone join one stage to the next. */
interface Equalities {
    static Equalities of(Program program, Team team) {
        return program.layout().lanes() == 1 ? new Plain(program, team) : new Compact(program, team);
    }

    /** out += Mz. */
    void add(double[] z, double[] out);

    /** out += M'lambda. */
    void addTransposed(double[] lambda, double[] out);

    /** With one stage to a batch, the blocks are laid out like the states. */
    final class Plain implements Equalities {
        private final RowKernels vectors;
        private final StageProduct dynamics;
        private final StageProduct dynamicsTransposed;
        private final int[] stateStarts;
        private final int[] blockStarts;
        private final int[] blockSizes;

        private Plain(Program program, Team team) {
            Layout layout = program.layout();
            vectors = program.kernels().rows();
            stateStarts = IntStream.range(0, layout.stageCount())
                    .map(j -> layout.state(j, 0))
                    .toArray();
            blockSizes = IntStream.range(0, layout.stageCount())
                    .map(layout::blockSize)
                    .toArray();
            blockStarts = layout.blockStarts;
            int[] nextStarts = Arrays.copyOfRange(blockStarts, 1, blockStarts.length);
            dynamics = new StageProduct(program, Part.DYNAMICS, false, nextStarts, team);
            dynamicsTransposed = new StageProduct(program, Part.DYNAMICS, true, nextStarts, team);
        }

        @Override
        public void add(double[] z, double[] out) {
            vectors.addBlocks(z, stateStarts, out, blockStarts, blockSizes);
            dynamics.add(-1, z, out);
        }

        @Override
        public void addTransposed(double[] lambda, double[] out) {
            vectors.addBlocks(lambda, blockStarts, out, stateStarts, blockSizes);
            dynamicsTransposed.add(-1, lambda, out);
        }
    }

    /** With interleaved stages, block j + 1 passes through stage j's lane of a vector of next states. */
    final class Compact implements Equalities {
        private final StageProduct dynamics;
        private final StageProduct dynamicsTransposed;
        private final double[] nextStates;

        /** The places of each equality, of its state, and of that in the stage before; block 0 has a spare place. */
        private final int[] equalities;

        private final int[] states;
        private final int[] predecessors;

        private Compact(Program program, Team team) {
            Layout layout = program.layout();
            int lanes = layout.lanes();
            int[] starts = Layout.starts(
                    ORIGIN,
                    IntStream.range(0, layout.batchCount())
                            .map(layout::nextStates)
                            .toArray(),
                    1,
                    lanes);
            nextStates = new double[starts[layout.batchCount()]];
            dynamics = new StageProduct(program, Part.DYNAMICS, false, starts, team);
            dynamicsTransposed = new StageProduct(program, Part.DYNAMICS, true, starts, team);
            equalities = places(layout, (j, i) -> layout.block(j) + i);
            states = places(layout, layout::state);
            predecessors =
                    places(layout, (j, i) -> j == 0 ? 0 : starts[layout.batch(j - 1)] + i * lanes + layout.lane(j - 1));
        }

        @Override
        public void add(double[] z, double[] out) {
            Arrays.fill(nextStates, 0);
            dynamics.add(1, z, nextStates);
            for (int i = 0; i < equalities.length; i++) {
                out[equalities[i]] += z[states[i]] - nextStates[predecessors[i]];
            }
        }

        @Override
        public void addTransposed(double[] lambda, double[] out) {
            Arrays.fill(nextStates, 0);
            for (int i = 0; i < equalities.length; i++) {
                out[states[i]] += lambda[equalities[i]];
                nextStates[predecessors[i]] = lambda[equalities[i]];
            }
            dynamicsTransposed.add(-1, nextStates, out);
        }

        private static int[] places(Layout layout, IntBinaryOperator place) {
            return IntStream.range(0, layout.stageCount())
                    .flatMap(j -> IntStream.range(0, layout.blockSize(j)).map(i -> place.applyAsInt(j, i)))
                    .toArray();
        }
    }
}
