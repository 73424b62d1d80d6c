package org.stagewise.bench.qp;

/** A sparse row with its limits, which are infinite where there is none. Its columns ascend. */
public record Row(int[] columns, double[] entries, double lower, double upper) {
    /** Whether both limits are the same. */
    public boolean isEquality() {
        return lower == upper;
    }

    /** Whether it has a limit on at least one side. */
    public boolean isLimited() {
        return Double.isFinite(lower) || Double.isFinite(upper);
    }

    /** The row with its zeros filled in. */
    public double[] dense(int length) {
        double[] dense = new double[length];
        for (int k = 0; k < columns.length; k++) {
            dense[columns[k]] = entries[k];
        }
        return dense;
    }
}
