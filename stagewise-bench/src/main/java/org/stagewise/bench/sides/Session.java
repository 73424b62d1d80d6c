package org.stagewise.bench.sides;

import org.stagewise.verify.Answer;

/** A solver that is set up for one problem. */
public interface Session extends AutoCloseable {
    /** Solves with no guess and nothing kept from an earlier solve, and returns the seconds it took. */
    double solveCold();

    /** The answer of the last solve. */
    Answer answer();

    /** The iterations of the last solve, as the solver counts them. */
    int iterations();

    @Override
    void close();
}
