package org.stagewise.internal.algorithm;

/** What a step achieved. */
enum Progress {
    /** It moved within an inner problem. */
    INNER,
    /** It gave new multipliers, whose change may be a certificate. */
    OUTER,
    /** It moved, and the active rows now stand out. */
    IDENTIFIED,
    /** It moved, but further steps of its kind are not worth taking. */
    STALLED,
    /** The Newton system broke down, and nothing moved. */
    BREAKDOWN
}
