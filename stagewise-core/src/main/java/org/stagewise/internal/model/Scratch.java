package org.stagewise.internal.model;

import java.util.Arrays;

/**
 * The vectors that a solver's parts share, so that each need not hold its own. A part finds anything in them, padding
 * included, and must not call another that uses them while it still needs what it wrote.
 *
 * <p>Only the {@link #keptRows} last beyond a call. They belong to one part at a time: to Newton steps for as long as
 * those go on, to an interior step until it is taken, and to the proof of a conflict until the next solve.
 */
public final class Scratch {
    /** How many vectors of rows there are. */
    public static final int ROWS = 4;

    /** How many of variables. */
    public static final int VARIABLES = 3;

    /** How many kept rows. */
    public static final int KEPT_ROWS = 6;

    private final double[][] rows = new double[ROWS + KEPT_ROWS][];
    private final double[][] variables = new double[VARIABLES][];
    private final double[] equalities;
    private final double[] zeros;

    Scratch(Layout layout) {
        Arrays.setAll(rows, unused -> layout.newRows());
        Arrays.setAll(variables, unused -> layout.newVariables());
        equalities = layout.newEqualities();
        zeros = layout.newRows();
    }

    /** A vector of rows. The kept ones follow the others. */
    public double[] rows(int which) {
        return rows[which];
    }

    /** A vector of rows that only its present owner writes. */
    public double[] keptRows(int which) {
        return rows[ROWS + which];
    }

    /** A vector of variables. */
    public double[] variables(int which) {
        return variables[which];
    }

    /** A vector of equalities. */
    public double[] equalities() {
        return equalities;
    }

    /** Zeros that nobody writes, as many as any vector has entries. */
    public double[] zeros() {
        return zeros;
    }
}
