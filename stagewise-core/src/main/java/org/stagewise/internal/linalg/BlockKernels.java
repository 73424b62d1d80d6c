package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.Panels.PANEL;

import java.util.function.Supplier;

/**
 * Kernels on single matrices. Every routine here is a blocking loop over {@link Panels}.
 *
 * <p>A Cholesky factor has ones on the padding of its diagonal, and zeros above the diagonal as far up as the vector
 * that holds a diagonal entry reaches.
 */
public final class BlockKernels implements MatrixKernels {
    private final int width;
    private final Supplier<Panels> panels;

    BlockKernels(int width, Supplier<Panels> panels) {
        this.panels = panels;
        this.width = width;
    }

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public int padding() {
        return Math.max(width, PANEL);
    }

    @Override
    public Matrix matrix(int rows, int columns) {
        return new Matrix(rows, columns, 1, padding(), PANEL);
    }

    /** It has no padded columns, unless it has less than a panel. */
    @Override
    public Matrix narrowMatrix(int rows, int columns) {
        return new Matrix(rows, columns, 1, padding(), columns < PANEL ? PANEL : 1);
    }

    /** A {@link #matrix} in memory that is given, from an index on, whatever it holds. It takes the {@link #length}. */
    public Matrix matrix(int rows, int columns, double[] memory, int from) {
        return new Matrix(rows, columns, padding(), PANEL, memory, from);
    }

    /** The entries of a matrix, with its padding. */
    public int length(int rows, int columns) {
        return Storage.roundUp(rows, padding()) * Storage.roundUp(columns, PANEL);
    }

    /** C += alpha A B'. The columns of A beyond those of B are not used. */
    public void gemm(double alpha, Matrix a, Matrix b, Matrix c) {
        for (int j = 0; j < c.columns; j += PANEL) {
            addProduct(alpha, a, b, c, 0, c.paddedRows(), j, b.upperTriangular ? j : 0, b.columns);
        }
    }

    /** C += alpha A B' in the lower triangle, for a symmetric product. The upper triangle of C becomes undefined. */
    public void syrk(double alpha, Matrix a, Matrix b, Matrix c) {
        for (int j = 0; j < c.columns; j += PANEL) {
            addProduct(alpha, a, b, c, top(j), c.paddedRows(), j, b.upperTriangular ? j : 0, b.columns);
        }
    }

    /** C += A L, for a Cholesky factor L or its corner. */
    public void trmm(Matrix a, Matrix l, Matrix c) {
        int rows = c.paddedRows();
        for (int j = 0; j < c.columns; j += PANEL) {
            panels.get()
                    .multiplyPanel(
                            1,
                            a,
                            a.at(0, j),
                            l.data,
                            l.at(j, j),
                            l.stride,
                            1,
                            c.data,
                            c.at(0, j),
                            c.stride,
                            rows,
                            l.rows - j);
        }
    }

    /** y += alpha A x. */
    public void gemv(double alpha, Matrix a, double[] x, int xFrom, double[] y, int yFrom) {
        int rows = a.paddedRows();
        int panelEnd = a.paddedColumns() & -PANEL;
        for (int j = 0, k = xFrom; j < panelEnd; j += PANEL, k += PANEL) {
            // Most rows have no multiplier.
            if (x[k] == 0 && x[k + 1] == 0 && x[k + 2] == 0 && x[k + 3] == 0) {
                continue;
            }
            int top = a.lowerTriangular ? top(j) : 0;
            panels.get()
                    .addColumns(
                            a.data,
                            a.at(top, j),
                            a.stride,
                            rows - top,
                            alpha * x[k],
                            alpha * x[k + 1],
                            alpha * x[k + 2],
                            alpha * x[k + 3],
                            y,
                            yFrom + top);
        }
        if (panelEnd < a.columns) {
            // A narrow matrix ends with a panel that overlaps the one before.
            int j = a.columns - PANEL;
            double x1 = j + 1 < panelEnd ? 0 : alpha * x[xFrom + j + 1];
            double x2 = j + 2 < panelEnd ? 0 : alpha * x[xFrom + j + 2];
            panels.get().addColumns(a.data, a.at(0, j), a.stride, rows, 0, x1, x2, alpha * x[xFrom + j + 3], y, yFrom);
        }
    }

    /** y += alpha A' x. */
    public void gemvTransposed(double alpha, Matrix a, double[] x, int xFrom, double[] y, int yFrom) {
        int rows = a.paddedRows();
        for (int j = 0; j < a.columns; j += PANEL) {
            int top = a.lowerTriangular ? top(j) : 0;
            panels.get().addDots(alpha, a.data, a.at(top, j), a.stride, rows - top, x, xFrom + top, y, yFrom + j);
        }
    }

    @Override
    public void gemvMany(
            double alpha, Matrix a, int count, double[] x, int xFrom, int xStep, double[] y, int yFrom, int yStep) {
        int i = 0;
        for (; i + PANEL <= count; i += PANEL) {
            panels.get()
                    .multiplyPanel(
                            alpha,
                            a,
                            a.offset,
                            x,
                            xFrom + i * xStep,
                            xStep,
                            1,
                            y,
                            yFrom + i * yStep,
                            yStep,
                            a.paddedRows(),
                            a.columns);
        }
        for (; i < count; i++) {
            gemv(alpha, a, x, xFrom + i * xStep, y, yFrom + i * yStep);
        }
    }

    /**
     * Overwrites the lower triangle of A with L, where L L' = A, or the first columns of A with those of L. False if a
     * pivot is not positive and finite.
     */
    public boolean potrf(Matrix a) {
        int end = a.paddedRows();
        for (int i = a.columns; i < a.paddedColumns(); i++) {
            a.data[a.at(i, i)] = 1;
        }
        for (int j = 0; j < a.columns; j += PANEL) {
            addProduct(-1, a, a, a, top(j), end, j, 0, j);
            if (!factorPanel(a, j)) {
                return false;
            }
        }
        return true;
    }

    /** Overwrites X with X L^-T. */
    public void trsm(Matrix l, Matrix x) {
        int end = x.paddedRows();
        for (int j = 0; j < x.columns; j += PANEL) {
            addProduct(-1, x, l, x, 0, end, j, 0, j);
            solvePanel(l, j, x, end);
        }
    }

    /** W = L^-T, which is upper triangular. */
    public void trtri(Matrix l, Matrix w) {
        w.reshape(l.rows, l.rows).clear();
        w.upperTriangular = true;
        for (int i = 0; i < w.rows; i++) {
            w.data[w.at(i, i)] = 1;
        }
        for (int j = 0; j < w.columns; j += PANEL) {
            int end = Storage.roundUp(j + PANEL, padding());
            addProduct(-1, w, l, w, 0, end, j, 0, j);
            solvePanel(l, j, w, end);
        }
    }

    /** Overwrites x with L^-1 x. The left columns of a factor stand for it with the identity in the others. */
    public void trsv(Matrix l, double[] x, int from) {
        double[] t = l.data;
        int end = l.paddedRows();
        for (int j = 0, k = from; j < l.columns; j += PANEL, k += PANEL) {
            int c0 = l.at(j, j);
            int c1 = c0 + l.stride;
            int c2 = c1 + l.stride;
            double x0 = x[k] * (1 / t[c0]);
            double x1 = (x[k + 1] - t[c0 + 1] * x0) * (1 / t[c1 + 1]);
            double x2 = (x[k + 2] - t[c0 + 2] * x0 - t[c1 + 2] * x1) * (1 / t[c2 + 2]);
            double x3 = (x[k + 3] - t[c0 + 3] * x0 - t[c1 + 3] * x1 - t[c2 + 3] * x2) * (1 / t[c2 + l.stride + 3]);
            int below = top(j + PANEL);
            panels.get().addColumns(t, l.at(below, j), l.stride, end - below, -x0, -x1, -x2, -x3, x, from + below);
            setFour(x, k, x0, x1, x2, x3);
        }
    }

    /** Overwrites x with L^-T x, likewise. */
    public void trsvTransposed(Matrix l, double[] x, int from) {
        double[] t = l.data;
        int end = l.paddedRows();
        for (int j = l.paddedColumns() - PANEL, k = from + j; j >= 0; j -= PANEL, k -= PANEL) {
            int later = Storage.roundUp(j + PANEL, padding());
            if (later < l.rows) {
                panels.get().addDots(-1, t, l.at(later, j), l.stride, end - later, x, from + later, x, k);
            }
            double x0 = x[k];
            double x1 = x[k + 1];
            double x2 = x[k + 2];
            double x3 = x[k + 3];
            if (j + PANEL < Math.min(later, l.rows)) {
                // The next four share this vector. Scalars reach them sooner than a load of what was just stored.
                x0 -= dotOfFour(t, l.at(j + PANEL, j), x, k + PANEL);
                x1 -= dotOfFour(t, l.at(j + PANEL, j + 1), x, k + PANEL);
                x2 -= dotOfFour(t, l.at(j + PANEL, j + 2), x, k + PANEL);
                x3 -= dotOfFour(t, l.at(j + PANEL, j + 3), x, k + PANEL);
            }

            int c0 = l.at(j, j);
            int c1 = c0 + l.stride;
            int c2 = c1 + l.stride;
            x3 *= 1 / t[c2 + l.stride + 3];
            x2 = (x2 - t[c2 + 3] * x3) * (1 / t[c2 + 2]);
            x1 = (x1 - t[c1 + 3] * x3 - t[c1 + 2] * x2) * (1 / t[c1 + 1]);
            x0 = (x0 - t[c0 + 3] * x3 - t[c0 + 2] * x2 - t[c0 + 1] * x1) * (1 / t[c0]);
            setFour(x, k, x0, x1, x2, x3);
        }
    }

    /**
     * Overwrites [L; K] with the first block column of the Cholesky factor of [L; K] [L; K]' + [U; V] S [U; V]', where
     * S holds signs, and V with what is left over for the trailing block. U is used up. False if a pivot loses too
     * many digits, which leaves all four undefined.
     */
    public boolean update(Matrix l, Matrix k, Matrix u, Matrix v, double[] signs, Reflectors reflectors) {
        for (int j = 0; j < l.columns; j += PANEL) {
            if (!reflectors.annihilate(l, u, j, signs)) {
                return false;
            }
            panels.get().reflectPanel(reflectors, l, u, j, top(j + PANEL), l.paddedRows());
            reflectors.storeTriangle(l, j);
            panels.get().reflectPanel(reflectors, k, v, j, 0, k.paddedRows());
        }
        return true;
    }

    /** C = alpha A diag(d), for the columns of C, which may be fewer than those of A. */
    public void scaleColumns(double alpha, Matrix a, double[] d, int dFrom, Matrix c) {
        panels.get().scaleColumns(alpha, a, d, dFrom, c);
    }

    /** C = alpha diag(d) A. */
    public void scaleRows(double alpha, Matrix a, double[] d, int dFrom, Matrix c) {
        panels.get().scaleRows(alpha, a, d, dFrom, c);
    }

    /** The first row of the vector that holds this row. */
    private int top(int row) {
        return row & -padding();
    }

    /** C[rows, j..j+3] += alpha A[rows, k..end] B[j..j+3, k..end]'. */
    private void addProduct(double alpha, Matrix a, Matrix b, Matrix c, int row, int endRow, int j, int k, int end) {
        if (k < end) {
            panels.get()
                    .multiplyPanel(
                            alpha,
                            a,
                            a.at(row, k),
                            b.data,
                            b.at(j, k),
                            1,
                            b.stride,
                            c.data,
                            c.at(row, j),
                            c.stride,
                            endRow - row,
                            end - k);
        }
    }

    private void solvePanel(Matrix l, int j, Matrix x, int rows) {
        double[] t = l.data;
        int c0 = l.at(j, j);
        int c1 = c0 + l.stride;
        int c2 = c1 + l.stride;
        int c3 = c2 + l.stride;
        panels.get()
                .substitute(
                        x.data,
                        x.at(0, j),
                        x.stride,
                        rows,
                        1 / t[c0],
                        1 / t[c1 + 1],
                        1 / t[c2 + 2],
                        1 / t[c3 + 3],
                        t[c0 + 1],
                        t[c0 + 2],
                        t[c1 + 2],
                        t[c0 + 3],
                        t[c1 + 3],
                        t[c2 + 3]);
    }

    /** The pivots come from L D L', which keeps the square roots off the chain of dependent operations. */
    private boolean factorPanel(Matrix a, int j) {
        double[] t = a.data;
        int c0 = a.at(j, j);
        int c1 = c0 + a.stride;
        int c2 = c1 + a.stride;
        int c3 = c2 + a.stride;
        double d0 = t[c0];
        double r0 = 1 / d0;
        double a10 = t[c0 + 1];
        double a20 = t[c0 + 2];
        double a30 = t[c0 + 3];
        double d1 = t[c1 + 1] - a10 * r0 * a10;
        double r1 = 1 / d1;
        double a21 = t[c1 + 2] - a20 * r0 * a10;
        double a31 = t[c1 + 3] - a30 * r0 * a10;
        double d2 = t[c2 + 2] - a20 * r0 * a20 - a21 * r1 * a21;
        double r2 = 1 / d2;
        double a32 = t[c2 + 3] - a30 * r0 * a20 - a31 * r1 * a21;
        double d3 = t[c3 + 3] - a30 * r0 * a30 - a31 * r1 * a31 - a32 * r2 * a32;
        if (!(d0 > 0 && d1 > 0 && d2 > 0 && d3 > 0 && d0 + d1 + d2 + d3 < Double.POSITIVE_INFINITY)) {
            return false;
        }
        double i0 = Math.sqrt(d0) * r0;
        double i1 = Math.sqrt(d1) * r1;
        double i2 = Math.sqrt(d2) * r2;
        double i3 = Math.sqrt(d3) * (1 / d3);
        int below = top(j + PANEL);
        panels.get()
                .substitute(
                        t,
                        a.at(below, j),
                        a.stride,
                        a.paddedRows() - below,
                        i0,
                        i1,
                        i2,
                        i3,
                        a10 * i0,
                        a20 * i0,
                        a21 * i1,
                        a30 * i0,
                        a31 * i1,
                        a32 * i2);
        for (int up = top(j) - j; up < 0; up++) {
            t[c0 + up] = 0;
            t[c1 + up] = 0;
            t[c2 + up] = 0;
            t[c3 + up] = 0;
        }
        setFour(t, c0, d0 * i0, a10 * i0, a20 * i0, a30 * i0);
        setFour(t, c1, 0, d1 * i1, a21 * i1, a31 * i1);
        setFour(t, c2, 0, 0, d2 * i2, a32 * i2);
        setFour(t, c3, 0, 0, 0, d3 * i3);
        return true;
    }

    private static double dotOfFour(double[] a, int aFrom, double[] x, int xFrom) {
        return a[aFrom + 3] * x[xFrom + 3]
                + a[aFrom + 2] * x[xFrom + 2]
                + a[aFrom + 1] * x[xFrom + 1]
                + a[aFrom] * x[xFrom];
    }

    static void setFour(double[] x, int from, double x0, double x1, double x2, double x3) {
        x[from] = x0;
        x[from + 1] = x1;
        x[from + 2] = x2;
        x[from + 3] = x3;
    }
}
