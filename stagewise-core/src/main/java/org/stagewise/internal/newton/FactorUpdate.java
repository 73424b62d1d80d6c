package org.stagewise.internal.newton;

import static org.stagewise.internal.newton.TwistedCholesky.EARLY;
import static org.stagewise.internal.newton.TwistedCholesky.LATE;

import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.Reflectors;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.workers.Task;
import org.stagewise.internal.workers.Team;

/**
 * Adds {@link RankOneChanges} to a {@link TwistedCholesky}. On each side the update sweeps towards the twist, picks up
 * the terms of the stages that it passes, and leaves each block a remainder for the next.
 */
final class FactorUpdate implements Task {
    /** The columns that one side carries. */
    private final class Sweep {
        final Reflectors reflectors = new Reflectors(terms.capacity());
        final double[] signs = new double[terms.capacity()];
        Matrix here = kernels.matrix(layout.largestStates(), terms.capacity());
        Matrix next = kernels.matrix(layout.largestStates(), terms.capacity());
        boolean succeeded;
    }

    private final Layout layout;
    private final TwistedCholesky factor;
    private final RankOneChanges terms;
    private final BlockKernels kernels;
    private final Team team;
    private final Sweep[] sweeps;
    private final Matrix nothing;

    FactorUpdate(Layout layout, TwistedCholesky factor, RankOneChanges terms, BlockKernels kernels, Team team) {
        this.layout = layout;
        this.factor = factor;
        this.terms = terms;
        this.kernels = kernels;
        this.team = team;
        sweeps = new Sweep[] {new Sweep(), new Sweep()};
        nothing = kernels.matrix(0, 0);
    }

    /** False if a downdate lost accuracy; the blocks that it reached must then be factored again. */
    boolean apply() {
        double size = layout.largestStates();
        team.run(this, team.partsFor(20 * size * size * Math.min(passes(EARLY), passes(LATE)), 2));
        for (Sweep sweep : sweeps) {
            if (!sweep.succeeded
                    || (sweep.here.columns() > 0
                            && !kernels.update(
                                    factor.diagonal(factor.twist()),
                                    nothing,
                                    sweep.here,
                                    nothing,
                                    sweep.signs,
                                    sweep.reflectors))) {
                return false;
            }
        }
        return true;
    }

    /** How often a term passes a block on one side, the twist included. */
    int passes(int side) {
        int passes = 0;
        for (int term = 0; term < terms.count(); term++) {
            passes += reach(term, side);
        }
        return passes;
    }

    /** How many blocks one side's sweep visits. */
    int blocks(int side) {
        return reach(side == EARLY ? 0 : terms.count() - 1, side);
    }

    @Override
    public void run(int part, int parts) {
        for (int side = part; side <= LATE; side += parts) {
            sweeps[side].succeeded = sweep(sweeps[side], side);
        }
    }

    private boolean sweep(Sweep sweep, int side) {
        int step = TwistedCholesky.inwards(side);
        int term = side == EARLY ? 0 : terms.count() - 1;
        int j = reach(term, side) == 0 ? factor.twist() : outerBlock(term, side);
        sweep.here.reshape(layout.blockSize(j), 0);
        for (; j != factor.twist(); j += step) {
            sweep.next.reshape(layout.blockSize(j + step), sweep.here.columns()).clear();
            for (; term >= 0 && term < terms.count() && outerBlock(term, side) == j; term += step) {
                sweep.signs[sweep.here.columns()] = terms.sign(term);
                sweep.here.appendColumn(side == EARLY ? terms.head(term) : terms.tail(term));
                sweep.next.appendColumn(side == EARLY ? terms.tail(term) : terms.head(term));
            }
            if (!kernels.update(
                    factor.diagonal(j), factor.coupling(j), sweep.here, sweep.next, sweep.signs, sweep.reflectors)) {
                return false;
            }
            Matrix used = sweep.here;
            sweep.here = sweep.next;
            sweep.next = used;
        }
        return true;
    }

    /** Of a term's two blocks, the one further from the twist. */
    private int outerBlock(int term, int side) {
        return side == EARLY ? terms.stage(term) : terms.stage(term) + 1;
    }

    /** How many blocks a term passes on a side: none if it is on the other. */
    private int reach(int term, int side) {
        int distance = (factor.twist() - outerBlock(term, side)) * TwistedCholesky.inwards(side);
        return distance > 0 ? distance + 1 : 0;
    }
}
