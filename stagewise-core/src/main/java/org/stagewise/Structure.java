package org.stagewise;

/** The form of the stage Hessians that a solver is set up for. */
public enum Structure {
    /** Diagonal where the problem allows it, and otherwise dense. */
    AUTO,
    /** Any problem. Choose it to make a diagonal cost dense later on. */
    DENSE,
    /** Diagonal Q and R, no S and no constraint rows: only bounds. */
    DIAGONAL
}
