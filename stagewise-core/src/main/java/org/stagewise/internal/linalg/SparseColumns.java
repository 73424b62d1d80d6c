package org.stagewise.internal.linalg;

/**
 * The products of the entries within each column of a single matrix, if so few are not zero that a plain loop over them
 * beats the kernels.
 */
public final class SparseColumns {
    /** The kernels do about this many products of a symmetric update while a plain loop does one. */
    private static final int SPEED_OF_KERNELS = 32;

    /** The rows in which the column at hand is not zero. */
    private final int[] rows;

    // Of each product: its value, the column of its factors, and its place in the result.
    private final double[] products;
    private final int[] columns;
    private final int[] places;

    private int productCount;

    /** For matrices up to this size. */
    public SparseColumns(int mostRows, int mostColumns) {
        rows = new int[mostRows];
        products = new double[mostProducts(mostRows, mostColumns)];
        columns = new int[products.length];
        places = new int[products.length];
    }

    /** Finds those of a matrix. False if they are too many, which it sees from its first columns if it can. */
    public boolean find(Matrix a) {
        int most = mostProducts(a.rows, a.columns);
        productCount = 0;
        for (int column = 0; column < a.columns; column++) {
            int count = 0;
            for (int i = 0, from = a.at(0, column); i < a.rows; i++) {
                rows[count] = i;
                count += a.data[from + i] != 0 ? 1 : 0;
            }
            if (productCount + count * (count + 1L) / 2 > most) {
                return false;
            }
            listProducts(a, column, count);
        }
        return true;
    }

    /** C += A diag(d) A' in the lower triangle, for the A that was found. C has its rows, and is not a view. */
    public void addOuterProducts(double[] d, int dFrom, Matrix c) {
        double[] sums = c.data;
        for (int p = 0, first = c.offset; p < productCount; p++) {
            sums[first + places[p]] += d[dFrom + columns[p]] * products[p];
        }
    }

    /** Loading and storing the result costs the kernels as much as a panel of columns. */
    private static int mostProducts(int rowCount, int columnCount) {
        long dense = columnCount == 0 ? 0 : (long) rowCount * rowCount * (columnCount + Panels.PANEL) / 2;
        return Math.toIntExact(dense / SPEED_OF_KERNELS);
    }

    private void listProducts(Matrix a, int column, int count) {
        int from = a.at(0, column);
        for (int k = 0; k < count; k++) {
            for (int i = k; i < count; i++, productCount++) {
                products[productCount] = a.data[from + rows[k]] * a.data[from + rows[i]];
                columns[productCount] = column;
                places[productCount] = rows[k] * a.stride + rows[i];
            }
        }
    }
}
