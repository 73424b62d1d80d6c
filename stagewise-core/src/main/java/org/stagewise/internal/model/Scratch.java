package org.stagewise.internal.model;

import java.util.Arrays;

/**
 * The vectors that a solver's parts share, so that each check or proof need not hold its own. A part finds anything in
 * them, padding included, and must not call another that uses them while it still needs what it wrote.
 */
public final class Scratch {
    private static final int COUNT = 3;

    private final double[][] rows = new double[COUNT][];
    private final double[][] variables = new double[COUNT][];
    private final double[] equalities;
    private final double[] zeros;

    Scratch(Layout layout) {
        Arrays.setAll(rows, unused -> layout.newRows());
        Arrays.setAll(variables, unused -> layout.newVariables());
        equalities = layout.newEqualities();
        zeros = layout.newRows();
    }

    /** One of three vectors of rows. */
    public double[] rows(int which) {
        return rows[which];
    }

    /** One of three vectors of variables. */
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
