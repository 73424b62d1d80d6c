package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.CompactTiles.SIZE;
import static org.stagewise.internal.linalg.Simd.SPECIES;
import static org.stagewise.internal.linalg.Simd.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Kernels on a batch of interleaved matrices: the scalar algorithms, with another matrix in each lane. */
final class CompactKernels implements MatrixKernels {
    /** The rows that a product with a vector takes at a time. A factor has zeros so far above its diagonal. */
    private static final int ROWS = 4;

    @Override
    public int lanes() {
        return WIDTH;
    }

    @Override
    public int padding() {
        return 1;
    }

    @Override
    public Matrix matrix(int rows, int columns) {
        return new Matrix(rows, columns, WIDTH, 1, 1);
    }

    @Override
    public void gemm(double alpha, Matrix a, Matrix b, Matrix c) {
        for (int j = 0; j < c.columns; j += SIZE) {
            multiplyPanel(alpha, a, b, c, 0, j);
        }
    }

    @Override
    public void syrk(double alpha, Matrix a, Matrix b, Matrix c) {
        for (int j = 0; j < c.columns; j += SIZE) {
            multiplyPanel(alpha, a, b, c, j, j);
        }
    }

    @Override
    public void trmm(Matrix a, Matrix l, Matrix c) {
        for (int j = 0; j < c.columns; j += SIZE) {
            for (int i = 0; i < c.rows; i += SIZE) {
                CompactTiles.multiply(1, a, l, true, c, i, j, j, l.rows);
            }
        }
    }

    @Override
    public boolean potrf(Matrix a) {
        for (int j = 0; j < a.columns; j += SIZE) {
            CompactTiles.multiply(-1, a, a, false, a, j, j, 0, j);
            if (!factorTile(a, j, Math.min(j + SIZE, a.columns))) {
                return false;
            }
            for (int i = j + SIZE; i < a.rows; i += SIZE) {
                CompactTiles.multiplyAndSolve(a, a, i, j);
            }
        }
        return true;
    }

    @Override
    public void trsm(Matrix l, Matrix x) {
        for (int j = 0; j < x.columns; j += SIZE) {
            for (int i = 0; i < x.rows; i += SIZE) {
                CompactTiles.multiplyAndSolve(l, x, i, j);
            }
        }
    }

    @Override
    public void scaleColumns(double alpha, Matrix a, double[] d, int dFrom, Matrix c) {
        int length = c.rows * WIDTH;
        for (int k = 0; k < c.columns; k++) {
            DoubleVector scale =
                    DoubleVector.fromArray(SPECIES, d, dFrom + k * WIDTH).mul(alpha);
            int from = a.at(0, k);
            int to = c.at(0, k);
            for (int i = 0; i < length; i += WIDTH) {
                DoubleVector.fromArray(SPECIES, a.data, from + i).mul(scale).intoArray(c.data, to + i);
            }
        }
    }

    /** Two columns at a time; an odd last one is paired with itself, at no weight. */
    @Override
    public void gemv(double alpha, Matrix a, double[] x, int xFrom, double[] y, int yFrom) {
        for (int i = 0; i < a.rows; i += ROWS) {
            int depth = a.lowerTriangular ? Math.min(a.columns, i + ROWS) : a.columns;
            multiplyRows(alpha, a.data, a.at(i, 0), WIDTH, a.stride, a.rows - i, depth, x, xFrom, y, yFrom + i * WIDTH);
        }
    }

    @Override
    public void gemvTransposed(double alpha, Matrix a, double[] x, int xFrom, double[] y, int yFrom) {
        for (int j = 0; j < a.columns; j += ROWS) {
            int top = a.lowerTriangular ? j : 0;
            multiplyRows(
                    alpha,
                    a.data,
                    a.at(top, j),
                    a.stride,
                    WIDTH,
                    a.columns - j,
                    a.rows - top,
                    x,
                    xFrom + top * WIDTH,
                    y,
                    yFrom + j * WIDTH);
        }
    }

    @Override
    public void trsv(Matrix l, double[] x, int from) {
        substitute(l.data, l.offset, WIDTH, l.stride, l.columns, x, from, WIDTH);
        for (int i = l.columns; i < l.rows; i += ROWS) {
            multiplyRows(-1, l.data, l.at(i, 0), WIDTH, l.stride, l.rows - i, l.columns, x, from, x, from + i * WIDTH);
        }
    }

    @Override
    public void trsvTransposed(Matrix l, double[] x, int from) {
        int size = l.columns;
        for (int j = 0; j < size; j += ROWS) {
            multiplyRows(
                    -1,
                    l.data,
                    l.at(size, j),
                    l.stride,
                    WIDTH,
                    size - j,
                    l.rows - size,
                    x,
                    from + size * WIDTH,
                    x,
                    from + j * WIDTH);
        }
        substitute(l.data, l.at(size - 1, size - 1), -l.stride, -WIDTH, size, x, from + (size - 1) * WIDTH, -WIDTH);
    }

    private static void multiplyPanel(double alpha, Matrix a, Matrix b, Matrix c, int firstRow, int j) {
        for (int i = firstRow; i < c.rows; i += SIZE) {
            CompactTiles.multiply(alpha, a, b, false, c, i, j, 0, b.columns);
        }
    }

    /** y += alpha A x for four rows of A, or for those that are left: the last is then repeated. */
    private static void multiplyRows(
            double alpha,
            double[] a,
            int from,
            int rowStep,
            int columnStep,
            int rowsLeft,
            int depth,
            double[] x,
            int xFrom,
            double[] y,
            int yFrom) {
        int row1 = Math.min(1, rowsLeft - 1);
        int row2 = Math.min(2, rowsLeft - 1);
        int row3 = Math.min(3, rowsLeft - 1);
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector sum2 = sum0;
        DoubleVector sum3 = sum0;
        for (int k = 0, at = from; k < depth; k++, at += columnStep) {
            DoubleVector entry = DoubleVector.fromArray(SPECIES, x, xFrom + k * WIDTH);
            sum0 = DoubleVector.fromArray(SPECIES, a, at).fma(entry, sum0);
            sum1 = DoubleVector.fromArray(SPECIES, a, at + row1 * rowStep).fma(entry, sum1);
            sum2 = DoubleVector.fromArray(SPECIES, a, at + row2 * rowStep).fma(entry, sum2);
            sum3 = DoubleVector.fromArray(SPECIES, a, at + row3 * rowStep).fma(entry, sum3);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        sum0 = scale.fma(sum0, DoubleVector.fromArray(SPECIES, y, yFrom));
        sum1 = scale.fma(sum1, DoubleVector.fromArray(SPECIES, y, yFrom + row1 * WIDTH));
        sum2 = scale.fma(sum2, DoubleVector.fromArray(SPECIES, y, yFrom + row2 * WIDTH));
        sum3 = scale.fma(sum3, DoubleVector.fromArray(SPECIES, y, yFrom + row3 * WIDTH));
        sum0.intoArray(y, yFrom);
        sum1.intoArray(y, yFrom + row1 * WIDTH);
        sum2.intoArray(y, yFrom + row2 * WIDTH);
        sum3.intoArray(y, yFrom + row3 * WIDTH);
    }

    /** Forward substitution; with negative steps from the last entry, it is the backward one with the transpose. */
    private static void substitute(
            double[] l, int corner, int rowStep, int columnStep, int size, double[] x, int from, int step) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int i = 0; i < size; i++) {
            DoubleVector sum =
                    DoubleVector.fromArray(SPECIES, x, from + i * step).neg();
            int entry = corner + i * rowStep;
            int known = from;
            for (int k = 0; k < i; k++, entry += columnStep, known += step) {
                sum = DoubleVector.fromArray(SPECIES, l, entry).fma(DoubleVector.fromArray(SPECIES, x, known), sum);
            }
            one.div(DoubleVector.fromArray(SPECIES, l, entry)).neg().mul(sum).intoArray(x, known);
        }
    }

    private static boolean factorTile(Matrix a, int first, int end) {
        double[] data = a.data;
        for (int j = first; j < end; j++) {
            DoubleVector pivot = DoubleVector.fromArray(SPECIES, data, a.at(j, j));
            DoubleVector root = pivot.sqrt();
            DoubleVector inverse = root.div(pivot); // NaN unless the pivot is positive and finite.
            if (!inverse.compare(VectorOperators.GT, 0.0).allTrue()) {
                return false;
            }
            root.intoArray(data, a.at(j, j));
            for (int i = Math.max(0, j - ROWS + 1); i < j; i++) {
                DoubleVector.zero(SPECIES).intoArray(data, a.at(i, j));
            }
            for (int i = j + 1; i < end; i++) {
                DoubleVector entry =
                        DoubleVector.fromArray(SPECIES, data, a.at(i, j)).mul(inverse);
                entry.intoArray(data, a.at(i, j));
                for (int k = j + 1; k <= i; k++) {
                    DoubleVector product =
                            DoubleVector.fromArray(SPECIES, data, a.at(k, j)).mul(entry);
                    DoubleVector.fromArray(SPECIES, data, a.at(i, k))
                            .sub(product)
                            .intoArray(data, a.at(i, k));
                }
            }
        }
        return true;
    }
}
