package org.stagewise.internal.model;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.linalg.Kernels;

/**
 * The stages that one thread works on, and the passes over their entries. Those lie in one span of a vector, except in
 * a vector of rows: unless the piece is the whole horizon, its constraint rows are a second span there.
 */
public final class Piece implements Vectors {
    private final int index;
    private final int first;
    private final int end;
    private final Kernels kernels;
    private final boolean whole;
    private final int variableEnd;
    private final int equalityEnd;
    private final int variablesFrom;
    private final int variablesTo;
    private final int constraintsFrom;
    private final int constraintsTo;
    private final int equalitiesFrom;
    private final int equalitiesTo;

    Piece(Layout layout, Kernels kernels, int index, int first, int end) {
        this.index = index;
        this.first = first;
        this.end = end;
        this.kernels = kernels;
        whole = first == 0 && end == layout.batchCount();
        variableEnd = layout.variableEnd();
        equalityEnd = layout.equalityEnd();
        variablesFrom = layout.variableStart(first);
        variablesTo = whole ? variableEnd : layout.variableStart(end);
        constraintsFrom = layout.rowStart(first);
        constraintsTo = whole ? layout.rowEnd() : layout.rowStart(end);
        equalitiesFrom = layout.blockStart(first);
        equalitiesTo = layout.blockStart(end);
    }

    /** How many pieces come before it. */
    public int index() {
        return index;
    }

    /** Its first batch. */
    public int first() {
        return first;
    }

    /** One past its last. */
    public int end() {
        return end;
    }

    /** The number of its entries in a vector of rows, padding included. */
    public int rowCount() {
        return (variablesTo - variablesFrom) + (constraintsTo - constraintsFrom);
    }

    /** The place of the i-th of those. */
    public int row(int i) {
        int variables = variablesTo - variablesFrom;
        return i < variables ? variablesFrom + i : constraintsFrom + (i - variables);
    }

    /** Whether a row is one of them. */
    public boolean holds(int row) {
        return whole || (row >= variablesFrom && row < variablesTo) || (row >= constraintsFrom && row < constraintsTo);
    }

    /** Leaves only its variables in a vector of rows. */
    void clearConstraintRows(double[] out) {
        Arrays.fill(out, constraintsFrom, constraintsTo, 0);
    }

    @Override
    public void fill(double[] out, double value) {
        Arrays.fill(out, first == 0 ? 0 : from(out), to(out), value);
        if (hasSecondSpan(out)) {
            Arrays.fill(out, constraintsFrom, constraintsTo, value);
        }
    }

    @Override
    public void copy(double[] x, double[] out) {
        double[] shorter = x.length < out.length ? x : out;
        int from = first == 0 ? 0 : from(shorter);
        System.arraycopy(x, from, out, from, to(shorter) - from);
        if (hasSecondSpan(shorter)) {
            System.arraycopy(x, constraintsFrom, out, constraintsFrom, constraintsTo - constraintsFrom);
        }
    }

    @Override
    public void addScaled(double[] x, double alpha, double[] y, double[] out) {
        kernels.rows().addScaled(x, alpha, y, out, from(out), to(out));
        if (hasSecondSpan(out)) {
            kernels.rows().addScaled(x, alpha, y, out, constraintsFrom, constraintsTo);
        }
    }

    @Override
    public void multiply(double alpha, double[] x, double[] y, double[] out) {
        kernels.rows().multiply(alpha, x, y, out, from(out), to(out));
        if (hasSecondSpan(out)) {
            kernels.rows().multiply(alpha, x, y, out, constraintsFrom, constraintsTo);
        }
    }

    @Override
    public void addProduct(double[] base, double alpha, double[] x, double[] y, double[] out) {
        kernels.rows().addProduct(base, alpha, x, y, out, from(out), to(out));
        if (hasSecondSpan(out)) {
            kernels.rows().addProduct(base, alpha, x, y, out, constraintsFrom, constraintsTo);
        }
    }

    @Override
    public void shift(double[] y, double[] sigma, double[] v, double[] bound, double[] out) {
        kernels.rows().shift(y, sigma, v, bound, out, from(out), to(out));
        if (hasSecondSpan(out)) {
            kernels.rows().shift(y, sigma, v, bound, out, constraintsFrom, constraintsTo);
        }
    }

    @Override
    public double norm(double[] x, double[] weight) {
        double largest = kernels.rows().norm(x, weight, from(x), to(x));
        if (hasSecondSpan(x)) {
            largest = Math.max(largest, kernels.rows().norm(x, weight, constraintsFrom, constraintsTo));
        }
        return largest;
    }

    @Override
    public double distance(double[] x, double[] y, double[] weight) {
        double largest = kernels.rows().distance(x, y, weight, from(x), to(x));
        if (hasSecondSpan(x)) {
            largest = Math.max(largest, kernels.rows().distance(x, y, weight, constraintsFrom, constraintsTo));
        }
        return largest;
    }

    @Override
    public void classify(
            double[] above,
            double[] below,
            double[] sigma,
            double[] floor,
            double[] piece,
            double[] multiplier,
            double[] weight) {
        kernels.rows().classify(above, below, sigma, floor, piece, multiplier, weight, from(piece), to(piece));
        if (hasSecondSpan(piece)) {
            kernels.rows()
                    .classify(above, below, sigma, floor, piece, multiplier, weight, constraintsFrom, constraintsTo);
        }
    }

    @Override
    public int countDifferences(double[] x, double[] y) {
        int count = kernels.rows().countDifferences(x, y, from(x), to(x));
        if (hasSecondSpan(x)) {
            count += kernels.rows().countDifferences(x, y, constraintsFrom, constraintsTo);
        }
        return count;
    }

    @Override
    public void complementarity(
            double[] v, double[] y, double[] compliance, double[] lower, double[] upper, double[] out) {
        kernels.rows().complementarity(v, y, compliance, lower, upper, out, from(out), to(out));
        if (hasSecondSpan(out)) {
            kernels.rows().complementarity(v, y, compliance, lower, upper, out, constraintsFrom, constraintsTo);
        }
    }

    /** The length tells the kind of a vector. Two kinds of one length have the same spans. */
    private int from(double[] vector) {
        return whole ? ORIGIN : vector.length == equalityEnd ? equalitiesFrom : variablesFrom;
    }

    private int to(double[] vector) {
        return whole ? vector.length : vector.length == equalityEnd ? equalitiesTo : variablesTo;
    }

    private boolean hasSecondSpan(double[] vector) {
        return !whole && vector.length > variableEnd;
    }
}
