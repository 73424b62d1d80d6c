package org.stagewise.internal.newton;

/** A Riccati recursion whose memory another may use in its place. Each forgets its factors when it takes over. */
interface Recursion extends Factorization {
    /** The record of what was factored last. */
    Changes changes();

    /** A stage's array, which has room for at least a triangle of the stage's size. */
    double[] lend(int stage);
}
