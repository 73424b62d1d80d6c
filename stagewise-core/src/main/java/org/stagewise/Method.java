package org.stagewise;

/** The kinds of step that a solver may take. */
public enum Method {
    /**
     * Whole semismooth Newton steps while they make progress, and interior-point steps when they stall. A cold solve of
     * a large plant may first guess which inputs saturate.
     */
    AUTO,
    /** Semismooth Newton steps only: whole while they make progress, and then with an exact line search. */
    NEWTON
}
