package org.stagewise.internal.algorithm;

/** A kind of step. All kinds solve the same Newton system, with their own weights. */
interface Strategy {
    /** What a step achieved. */
    enum Progress {
        /** It moved within an inner problem. */
        INNER,
        /** It finished an outer iteration, so the multipliers' change may be a certificate. */
        OUTER,
        /** It moved, but further steps of this kind are not worth taking. */
        EXHAUSTED,
        /** The Newton system broke down, and nothing moved. */
        BREAKDOWN
    }

    /** Prepares for a phase. */
    void begin(Phase phase);

    /** Moves the iterate, and measures its residuals. */
    Progress step();

    /** The part of the last Newton step that was taken. */
    double stepLength();
}
