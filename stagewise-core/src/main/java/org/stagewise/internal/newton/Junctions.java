package org.stagewise.internal.newton;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stagewise.internal.linalg.BlockKernels;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * Joins the pieces of the {@link Segment}s, by a Riccati recursion in which each piece is one stage. Where a piece
 * starts, the true multiplier is {@code R (r - R'x)}. With R and r those of the next piece,
 *
 * <pre>
 * T T' = I + R'C R,   Z = Phi R T^-T,   v = T^-1 (r - R'c),
 * R_here R_here' = P + Z Z',   R_here r_here = q + Z v,
 * </pre>
 *
 * <p>and then forwards {@code y = T^-T (v - Z'x)}, {@code nu = R y} and {@code x_next = R^-T (r - y)}.
 */
final class Junctions {
    /** Raising the diagonal of C by this part for each state keeps round-off from making it indefinite. */
    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /** A segment. Its end is the start of the next, so the last has no T, Z or v. */
    private final class Piece {
        final Segment segment;
        final int size;
        final int endSize;
        final int states;
        final int block;
        final Matrix root;
        final Matrix t;
        final Matrix z;
        final double[] r;
        final double[] v;

        Piece(Segment segment) {
            this.segment = segment;
            size = layout.states(segment.first);
            endSize = layout.nextStates(segment.end - 1);
            states = layout.stateStart(segment.first);
            block = layout.blockStart(segment.first);
            root = kernels.matrix(size, size);
            t = kernels.matrix(endSize, endSize);
            z = kernels.matrix(size, endSize);
            r = vector(size);
            v = vector(endSize);
        }
    }

    private final Layout layout;
    private final BlockKernels kernels;
    private final boolean fixedStart;
    private final Piece[] pieces;
    private final Matrix square;
    private final Matrix product;
    private final double[] x;
    private final double[] nu;

    Junctions(Program program, Segment[] segments) {
        layout = program.layout();
        kernels = program.kernels().block();
        fixedStart = program.hasFixedStart();
        int count = segments.length;
        pieces = IntStream.range(0, count > 1 ? count : 0)
                .mapToObj(k -> new Piece(segments[k]))
                .toArray(Piece[]::new);
        int size = count > 1 ? layout.largestStates() : 0;
        square = kernels.matrix(size, size);
        product = kernels.matrix(size, size);
        x = vector(size);
        nu = vector(size);
    }

    /** Follows the segments' factors. False on a breakdown. */
    boolean factor() {
        Piece next = pieces[pieces.length - 1];
        next.root.setToLowerTriangle(next.segment.firstRoot(), 0);
        for (int k = pieces.length - 2; k >= 0; next = pieces[k--]) {
            if (!join(pieces[k], next) || ((k > 0 || !fixedStart) && !findRoot(pieces[k]))) {
                return false;
            }
        }
        return true;
    }

    /** After the backward passes: gives each piece its first state in dz, and its nu, which dlambda keeps too. */
    void solve(double[] offsets, Direction out) {
        for (int k = pieces.length - 1; k >= 0; k--) {
            reduce(k, out.force);
        }
        Piece start = pieces[0];
        if (fixedStart) {
            gather(offsets, start.block, start.size, x);
        } else {
            System.arraycopy(start.r, 0, x, 0, start.r.length);
            kernels.trsvTransposed(start.root, x, ORIGIN);
        }
        scatter(x, start.size, out.z, start.states);
        for (int k = 0; k + 1 < pieces.length; k++) {
            advance(pieces[k], pieces[k + 1], out);
        }
    }

    /** After the forward passes: adds to the remainder by how much each piece misses the start of the next. */
    void addMismatches(Direction out) {
        for (int k = 0; k + 1 < pieces.length; k++) {
            Piece next = pieces[k + 1];
            double[] reached = pieces[k].segment.endStates;
            for (int i = 0; i < next.size; i++) {
                out.remainder[next.block + i] += out.z[next.states + i] - reached[ORIGIN + i];
            }
        }
    }

    /** Finds T and Z. */
    private boolean join(Piece piece, Piece next) {
        int n = piece.endSize;
        square.reshape(n, n).setToSymmetric(piece.segment.gramian);
        square.scaleDiagonal(1 + ROUND_OFF * n);
        kernels.trmm(square, next.root, product.reshape(n, n).clear());
        square.setToTranspose(product);
        kernels.trmm(square, next.root, piece.t.setToIdentity());
        if (!kernels.potrf(piece.t)) {
            return false;
        }
        square.reshape(piece.size, n).setToTranspose(piece.segment.firstResponse());
        kernels.trmm(square, next.root, piece.z.clear());
        kernels.trsm(piece.t, piece.z);
        return true;
    }

    private boolean findRoot(Piece piece) {
        square.reshape(piece.size, piece.size).setToLowerTriangle(piece.segment.firstRoot(), 0);
        kernels.syrk(1, square, square, piece.root.clear());
        kernels.syrk(1, piece.z, piece.z, piece.root);
        piece.root.scaleDiagonal(Segment.diagonalGrowth(piece.size));
        return kernels.potrf(piece.root);
    }

    /** Finds v and r. */
    private void reduce(int k, double[] reduced) {
        Piece piece = pieces[k];
        gather(reduced, piece.states, piece.size, piece.r);
        if (k + 1 < pieces.length) {
            Piece next = pieces[k + 1];
            gather(piece.segment.drift, ORIGIN, piece.endSize, x);
            System.arraycopy(next.r, 0, piece.v, 0, piece.v.length);
            kernels.gemvTransposed(-1, next.root, x, ORIGIN, piece.v, ORIGIN);
            kernels.trsv(piece.t, piece.v, ORIGIN);
            kernels.gemv(1, piece.z, piece.v, ORIGIN, piece.r, ORIGIN);
        }
        if (k > 0 || !fixedStart) {
            kernels.trsv(piece.root, piece.r, ORIGIN);
        }
    }

    /** Takes x from the start of a piece to its end. */
    private void advance(Piece piece, Piece next, Direction out) {
        double[] y = piece.v;
        kernels.gemvTransposed(-1, piece.z, x, ORIGIN, y, ORIGIN);
        kernels.trsvTransposed(piece.t, y, ORIGIN);
        Arrays.fill(nu, 0);
        kernels.gemv(1, next.root, y, ORIGIN, nu, ORIGIN);
        scatter(nu, next.size, piece.segment.endMultipliers, ORIGIN);
        scatter(nu, next.size, out.lambda, next.block);
        for (int i = ORIGIN; i < y.length; i++) {
            x[i] = next.r[i] - y[i];
        }
        kernels.trsvTransposed(next.root, x, ORIGIN);
        scatter(x, next.size, out.z, next.states);
    }

    private void gather(double[] whole, int from, int size, double[] own) {
        for (int i = 0; ORIGIN + i < own.length; i++) {
            own[ORIGIN + i] = i < size ? whole[from + i] : 0;
        }
    }

    private void scatter(double[] own, int size, double[] whole, int from) {
        System.arraycopy(own, ORIGIN, whole, from, size);
    }

    private double[] vector(int size) {
        return Storage.allocate(Storage.roundUp(size, kernels.padding()));
    }
}
