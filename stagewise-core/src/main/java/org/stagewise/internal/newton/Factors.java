package org.stagewise.internal.newton;

/** Where the factors of a Newton system came from, from the cheapest to none at all. */
public enum Factors {
    /** Nothing had changed. */
    KEPT,
    /** A low-rank update. */
    UPDATED,
    /** A factorization of whatever the changes reached. */
    FACTORED,
    /** A pivot was not positive. */
    BROKEN
}
