package org.stagewise.control.internal.matrices;

import java.util.Arrays;

/**
 * An orthonormal basis that grows, by Gram-Schmidt with pivoting. Vectors should be in {@link Units} that make a
 * typical entry 1, since a vector far smaller than that counts as zero.
 */
public final class Subspace {
    /** A vector that is closer than this to the span lies in it, but for round-off. */
    public static final double ROUND_OFF = 1e-11;

    private final double[][] basis;
    private final double[][] candidates;
    private int rank;
    private int offered;

    /** At most {@code mostOffers} vectors may wait for {@link #extend}, or the dimension if that is more. */
    public Subspace(int dimension, int mostOffers) {
        basis = new double[dimension][dimension];
        candidates = new double[Math.max(dimension, mostOffers)][dimension];
    }

    public int rank() {
        return rank;
    }

    public double[] vector(int index) {
        return basis[index];
    }

    public void clear() {
        rank = 0;
    }

    /** Becomes the span of the first vectors of another. */
    public void assign(Subspace other, int count) {
        for (rank = 0; rank < count; rank++) {
            Dense.assign(basis[rank], other.basis[rank]);
        }
    }

    /** Returns a vector of zeros for the caller to fill, which the next {@link #extend} takes in. */
    public double[] offer() {
        Arrays.fill(candidates[offered], 0);
        return candidates[offered++];
    }

    public void offer(double[][] rows) {
        for (double[] row : rows) {
            Dense.assign(offer(), row);
        }
    }

    /** Adds what the offered vectors have outside the span. */
    public void extend() {
        for (int i = 0; i < offered; i++) {
            Dense.scale(candidates[i], 1 / Math.max(1, Dense.norm(candidates[i])));
            remove(0, rank, candidates[i]);
        }
        for (int best = farthest(); best >= 0 && rank < basis.length; best = farthest()) {
            double[] next = basis[rank];
            Dense.assign(next, candidates[best]);
            // A second pass restores the orthogonality that cancellation cost the first.
            remove(0, rank, next);
            Dense.scale(next, 1 / Dense.norm(next));
            rank++;
            for (int i = 0; i < offered; i++) {
                remove(rank - 1, rank, candidates[i]);
            }
        }
        offered = 0;
    }

    /** Extends the basis to the whole space. */
    public void complete() {
        for (int i = 0; i < basis.length && rank < basis.length; i++) {
            offer()[i] = 1;
        }
        extend();
    }

    /** Extends the basis until M'v lies in the span for every v in it. */
    public void closeUnderTransposeOf(double[][] m) {
        for (int done = 0; done < rank; extend()) {
            for (; done < rank; done++) {
                Dense.addTransposedProduct(offer(), m, basis[done]);
            }
        }
    }

    /** Takes from v its parts along the basis vectors {@code from} to {@code to - 1}. */
    public void remove(int from, int to, double[] v) {
        for (int i = from; i < to; i++) {
            Dense.addMultiple(v, -Dense.dot(basis[i], v), basis[i]);
        }
    }

    private int farthest() {
        int best = -1;
        double largest = ROUND_OFF;
        for (int i = 0; i < offered; i++) {
            double distance = Dense.norm(candidates[i]);
            if (distance > largest) {
                largest = distance;
                best = i;
            }
        }
        return best;
    }
}
