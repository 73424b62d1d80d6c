package org.stagewise.control.internal.control;

import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Subspace;

/**
 * Sorts the modes of {@code x+ = A x + B u} at the eigenvalue 1, for a cost on {@code T x}. Those that no input
 * reaches, such as gravity kept as a state, take their own course. Those that the cost never sees are free to drift, as
 * a position must when only the speed is controlled. A steady state holds all the rest still.
 */
final class ConstantModes {
    private final int states;
    private final double[][] motion;
    private final double[][] transposedMotion;

    /** Its first vectors span all but the unreached modes, and the others those. */
    private final Subspace reached;

    private final Subspace held;
    private final Subspace given;
    private final Subspace trial;
    private int reachedRank;

    ConstantModes(int states, int inputs, int tracked) {
        this.states = states;
        motion = new double[states][states];
        transposedMotion = new double[states][states];
        reached = new Subspace(states, states);
        held = new Subspace(states, states);
        given = new Subspace(states, states);
        trial = new Subspace(states, states + Math.max(inputs, tracked));
    }

    void sort(double[][] a, double[][] b, double[][] t) {
        Matrices.assign(motion, a);
        Matrices.addToDiagonal(motion, -1);
        Matrices.transpose(transposedMotion, motion);

        reached.clear();
        reached.complete();
        reachedRank = states;
        do {
            for (int k = 0; k < b[0].length; k++) {
                double[] column = trial.offer();
                for (int i = 0; i < states; i++) {
                    column[i] = b[i][k];
                }
            }
        } while (narrow(reached, motion));
        reachedRank = reached.rank();
        reached.complete();

        held.assign(reached, reachedRank);
        do {
            for (double[] row : t) {
                double[] seen = trial.offer();
                Dense.assign(seen, row);
                keepReached(seen);
            }
        } while (narrow(held, transposedMotion));
        findGiven(t);
    }

    /** A - I. */
    double[][] motion() {
        return motion;
    }

    /** The combinations of states that a steady state holds still. */
    Subspace held() {
        return held;
    }

    /** The unreached modes that can take any value at no cost. A target must take them as they come. */
    Subspace given() {
        return given;
    }

    /** Whether the cost has a part that no input can ever remove. */
    boolean hasWeightedUnreachedMode() {
        return given.rank() < states - reachedRank;
    }

    void keepReached(double[] v) {
        reached.remove(reachedRank, states, v);
    }

    void keepUnreached(double[] v) {
        reached.remove(0, reachedRank, v);
    }

    /** Narrows a span to that of the offered vectors and its own image under a map. Returns whether it shrank. */
    private boolean narrow(Subspace span, double[][] map) {
        for (int i = 0; i < span.rank(); i++) {
            double[] image = trial.offer();
            Dense.multiply(image, map, span.vector(i));
            keepReached(image);
        }
        trial.clear();
        trial.extend();
        boolean shrank = trial.rank() < span.rank();
        if (shrank) {
            span.assign(trial, trial.rank());
        }
        return shrank;
    }

    private void findGiven(double[][] t) {
        given.clear();
        if (reachedRank == states) {
            return;
        }
        trial.clear();
        trial.offer(t);
        trial.extend();
        int weighted = trial.rank();
        trial.complete();
        for (int i = weighted; i < states; i++) {
            double[] free = given.offer();
            Dense.assign(free, trial.vector(i));
            keepUnreached(free);
        }
        given.extend();
    }
}
