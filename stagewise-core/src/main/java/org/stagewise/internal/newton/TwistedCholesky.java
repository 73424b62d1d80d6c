package org.stagewise.internal.newton;

import java.util.Arrays;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.workers.Task;
import org.stagewise.internal.workers.Team;

/**
 * The Cholesky factor of the block-tridiagonal Psi, eliminated from both ends towards the {@link Twist}. With p
 * the neighbour of block j away from the twist, and n the one towards it,
 *
 * <pre>L_j L_j' = Psi_jj - K_p K_p',   K_j = Psi_nj L_j^-T.</pre>
 *
 * <p>The two sides are independent, so two threads share them at no extra arithmetic. And a block depends only on
 * those further out: the twist moves to where the changes are, and everything outside them is kept.
 */
final class TwistedCholesky {
    /** The side before the twist, whose elimination runs towards later blocks. */
    static final int EARLY = 0;

    /** The side after the twist. */
    static final int LATE = 1;

    private final Layout layout;
    private final Twist place;
    private final QuietTail tail;
    private final Stages stages;
    private final BlockKernels kernels;
    private final Team team;
    private final int last;
    private final double size;
    private final Matrix[] l;
    private final Matrix[] k;
    private final int[] outermost = new int[2];
    private final boolean[] succeeded = new boolean[2];
    private final Task load = this::load;
    private final Task eliminate = this::eliminate;
    private final Task solveInwards = this::solveInwards;
    private final Task solveOutwards = this::solveOutwards;
    private int twist;
    private int lastLoaded;
    private int lastWanted;
    private boolean loaded;
    private double[] x = {};

    TwistedCholesky(Layout layout, Twist place, QuietTail tail, Stages stages, BlockKernels kernels, Team team) {
        this.layout = layout;
        this.place = place;
        this.tail = tail;
        this.stages = stages;
        this.kernels = kernels;
        this.team = team;
        last = layout.stageCount() - 1;
        size = layout.largestStates();
        l = new Matrix[last + 2];
        k = new Matrix[last + 2];
        Arrays.setAll(l, j -> kernels.matrix(layout.blockSize(j), layout.blockSize(j)));
        Arrays.setAll(
                k,
                j -> kernels.matrix(
                        Math.max(layout.blockSize(Math.max(0, j - 1)), layout.blockSize(Math.min(last, j + 1))),
                        layout.blockSize(j)));
        k[last + 1] = kernels.matrix(layout.blockSize(last), 0);
    }

    /** The step from one block to the next on a side's way to the twist. */
    static int inwards(int side) {
        return side == EARLY ? 1 : -1;
    }

    int twist() {
        return twist;
    }

    /** L_j. Block N + 1 is empty. */
    Matrix diagonal(int j) {
        return l[j];
    }

    /** K_j, for any block but the twist. */
    Matrix coupling(int j) {
        return k[j];
    }

    /** Factors the blocks that the twist's last move left stale. False on a breakdown, which leaves all stale. */
    boolean factor() {
        twist = place.block();
        outermost[EARLY] = place.firstStale();
        outermost[LATE] = place.lastStale();

        int blocks = outermost[LATE] - outermost[EARLY] + 1;
        double flops = 3.0 * blocks * size * size * size;
        int parts = team.partsFor(flops, blocks);

        loaded = parts > 2;
        if (loaded) {
            team.run(load, parts);
        }
        team.run(eliminate, Math.min(2, parts));
        if (!succeeded[EARLY] || !succeeded[LATE]) {
            return false;
        }
        stages.diagonalBlock(twist, l[twist], 0);
        subtractOuter(twist, EARLY);
        subtractOuter(twist, LATE);
        return kernels.potrf(l[twist]);
    }

    /**
     * Overwrites a vector of equalities with Psi^-1 times it, up to the last block that is wanted. It must be zero
     * after the first of the given blocks, and stays so from where the solution has died away.
     */
    void solve(double[] vector, int lastBlock, int lastWantedBlock) {
        lastWanted = Math.min(last, lastWantedBlock);
        lastLoaded = Math.max(twist, Math.min(last, lastBlock));
        x = vector;
        team.run(solveInwards, solveParts(lastLoaded));

        substituteInwards(twist, EARLY);
        substituteInwards(twist, LATE);
        kernels.trsv(l[twist], x, layout.blockStart(twist));
        kernels.trsvTransposed(l[twist], x, layout.blockStart(twist));
        team.run(solveOutwards, solveParts(lastWanted));
    }

    /** Triangular solves run at about a quarter of the speed that the team's threshold assumes. */
    private int solveParts(int end) {
        return team.partsFor(24.0 * Math.min(twist, end - twist) * size * size, 2);
    }

    private void load(int part, int parts) {
        int blocks = outermost[LATE] - outermost[EARLY] + 1;
        for (int i = Task.start(blocks, part, parts); i < Task.start(blocks, part + 1, parts); i++) {
            if (outermost[EARLY] + i != twist) {
                loadBlock(outermost[EARLY] + i, part);
            }
        }
    }

    private void loadBlock(int j, int part) {
        int neighbour = j < twist ? j + 1 : j - 1;
        stages.diagonalBlock(j, l[j], part);
        stages.couplingBlock(j, neighbour, k[j].reshape(layout.blockSize(neighbour), layout.blockSize(j)));
    }

    private void eliminate(int part, int parts) {
        for (int side = part; side <= LATE; side += parts) {
            boolean positive = true;
            for (int j = outermost[side]; positive && j != twist; j += inwards(side)) {
                if (!loaded) {
                    loadBlock(j, part);
                }
                subtractOuter(j, side);
                positive = kernels.potrf(l[j]);
                kernels.trsm(l[j], k[j]);
            }
            succeeded[side] = positive;
        }
    }

    private void subtractOuter(int j, int side) {
        int outer = j - inwards(side);
        if (outer >= 0) {
            kernels.syrk(-1, k[outer], k[outer], l[j]);
        }
    }

    private void solveInwards(int part, int parts) {
        for (int side = part; side <= LATE; side += parts) {
            for (int j = side == EARLY ? 0 : lastLoaded; j != twist; j += inwards(side)) {
                substituteInwards(j, side);
                kernels.trsv(l[j], x, layout.blockStart(j));
            }
        }
    }

    private void substituteInwards(int j, int side) {
        int outer = j - inwards(side);
        if (outer >= 0) {
            kernels.gemv(-1, k[outer], x, layout.blockStart(outer), x, layout.blockStart(j));
        }
    }

    private void solveOutwards(int part, int parts) {
        for (int side = part; side <= LATE; side += parts) {
            for (int j = twist - inwards(side); j >= 0 && (side == EARLY || j <= lastWanted); j -= inwards(side)) {
                kernels.gemvTransposed(-1, k[j], x, layout.blockStart(j + inwards(side)), x, layout.blockStart(j));
                kernels.trsvTransposed(l[j], x, layout.blockStart(j));
                if (j > lastLoaded && tail.hasDiedAway(x, lastLoaded, j)) {
                    break;
                }
            }
        }
    }
}
