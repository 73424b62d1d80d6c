package org.stagewise.internal.model;

/** The three groups of rows of a stage. */
public enum Group {
    /** The bounds on x. */
    STATES,
    /** The bounds on u. */
    INPUTS,
    /** The rows C x + D u. */
    CONSTRAINTS;

    private static final Group[] ALL = values();

    /** How many groups there are; with {@link #get}, a loop over them allocates nothing. */
    public static final int COUNT = ALL.length;

    /** The group with this ordinal. */
    public static Group get(int ordinal) {
        return ALL[ordinal];
    }

    /** How many rows the group has at a stage. */
    public int size(StageSizes stage) {
        return this == STATES ? stage.states() : this == INPUTS ? stage.inputs() : stage.rows();
    }

    /** The index of one of them in a vector of rows. */
    public int index(Layout layout, int stage, int i) {
        return this == STATES
                ? layout.state(stage, i)
                : this == INPUTS ? layout.variable(stage, i) : layout.row(stage, i);
    }
}
