package org.stagewise.internal.linalg;

/** The places of a single matrix's entries that are not zero, if they are so few that plain loops beat the kernels. */
public final class SparseColumns {
    /** The kernels do about this many products of a symmetric update while a plain loop does one. */
    private static final int SPEED_OF_KERNELS = 32;

    private final int[] rows;
    private final int[] starts;
    private int columnCount;

    /** For matrices up to this size. */
    public SparseColumns(int mostRows, int mostColumns) {
        rows = new int[mostRows * mostColumns];
        starts = new int[mostColumns + 1];
    }

    /** Finds the entries of a matrix. False if they are too many, which it sees from its first columns if it can. */
    public boolean find(Matrix a) {
        // Loading and storing the result costs the kernels as much as a panel of columns.
        long productsLeft = (long) a.rows * a.rows * (a.columns + Panels.PANEL) / (2 * SPEED_OF_KERNELS);
        int count = 0;
        for (columnCount = 0; columnCount < a.columns && productsLeft >= 0; columnCount++) {
            for (int i = 0, from = a.at(0, columnCount); i < a.rows; i++) {
                rows[count] = i;
                count += a.data[from + i] != 0 ? 1 : 0;
            }
            starts[columnCount + 1] = count;
            long entries = (long) count - starts[columnCount];
            productsLeft -= entries * (entries + 1) / 2;
        }
        return productsLeft >= 0;
    }

    /** C += A diag(d) A' in the lower triangle, for the A whose entries were found. */
    public void addOuterProducts(Matrix a, double[] d, int dFrom, Matrix c) {
        double[] entries = a.data;
        double[] sums = c.data;
        for (int column = 0; column < columnCount; column++) {
            double weight = d[dFrom + column];
            int from = a.at(0, column);
            int end = weight == 0 ? 0 : starts[column + 1];
            for (int k = starts[column]; k < end; k++) {
                double weighted = weight * entries[from + rows[k]];
                int to = c.at(0, rows[k]);
                for (int i = k; i < end; i++) {
                    sums[to + rows[i]] += weighted * entries[from + rows[i]];
                }
            }
        }
    }
}
