package org.stagewise;

/** What one iteration did, as told to a {@link Solver#setListener listener}. Valid only during that call. */
public sealed interface Iteration permits IterationView {
    /** {@return the iteration's number within its solve, from 1} */
    int number();

    /** {@return the kind of step that it took} */
    Step step();

    /** {@return the part of the Newton step that was taken; 1 is the whole step} */
    double stepLength();

    /** {@return the largest residual of the dynamics and the limits after the step} */
    double primalResidual();

    /** {@return the largest residual of stationarity after the step} */
    double dualResidual();

    /** {@return how many rows had another weight in the Newton system than in the one before} */
    int changedRows();

    /** {@return where the factors of the Newton system came from} */
    Factors factors();

    /** A kind of step. */
    enum Step {
        /** A whole semismooth Newton step. It is cut short only while the last one or two rows are being found. */
        WHOLE,
        /** A semismooth Newton step with the exact line search. */
        LINE_SEARCH,
        /** A predictor-corrector step of the interior-point method. */
        INTERIOR
    }

    /** How the factors of a Newton system were obtained. */
    enum Factors {
        /** Nothing had changed. */
        KEPT,
        /** By a low-rank update. */
        UPDATED,
        /** By factoring the stages that a change had reached. */
        FACTORED
    }
}
