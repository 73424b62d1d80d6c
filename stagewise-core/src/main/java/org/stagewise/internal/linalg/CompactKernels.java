package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.CompactTiles.SIZE;
import static org.stagewise.internal.linalg.Simd.SPECIES;
import static org.stagewise.internal.linalg.Simd.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Kernels on a batch of interleaved matrices: the scalar algorithms, with another matrix in each lane. */
final class CompactKernels implements MatrixKernels {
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
    public boolean potrf(Matrix a) {
        for (int j = 0; j < a.columns; j += SIZE) {
            CompactTiles.multiply(-1, a, a, a, j, j, 0, j);
            if (!factorTile(a, j, Math.min(j + SIZE, a.columns))) {
                return false;
            }
            for (int i = j + SIZE; i < a.rows; i += SIZE) {
                CompactTiles.multiplyAndSolve(a, a, i, j, 0);
            }
        }
        return true;
    }

    @Override
    public void trsm(Matrix l, Matrix x) {
        for (int j = 0; j < x.columns; j += SIZE) {
            for (int i = 0; i < x.rows; i += SIZE) {
                CompactTiles.multiplyAndSolve(l, x, i, j, 0);
            }
        }
    }

    @Override
    public void trtri(Matrix l, Matrix w) {
        w.reshape(l.rows, l.rows).clear();
        w.upperTriangular = true;
        for (int i = 0; i < w.rows; i++) {
            Arrays.fill(w.data, w.at(i, i), w.at(i + 1, i), 1);
        }
        for (int j = 0; j < w.columns; j += SIZE) {
            for (int i = 0; i <= j; i += SIZE) {
                CompactTiles.multiplyAndSolve(l, w, i, j, i);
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
        int length = a.rows * WIDTH;
        for (int k = 0; k < a.columns; k += 2) {
            int next = Math.min(k + 1, a.columns - 1);
            DoubleVector x0 =
                    DoubleVector.fromArray(SPECIES, x, xFrom + k * WIDTH).mul(alpha);
            DoubleVector x1 =
                    DoubleVector.fromArray(SPECIES, x, xFrom + next * WIDTH).mul(alpha * (next - k));
            int column0 = a.at(0, k);
            int column1 = a.at(0, next);
            for (int i = 0; i < length; i += WIDTH) {
                DoubleVector sum = DoubleVector.fromArray(SPECIES, y, yFrom + i);
                sum = DoubleVector.fromArray(SPECIES, a.data, column0 + i).fma(x0, sum);
                DoubleVector.fromArray(SPECIES, a.data, column1 + i)
                        .fma(x1, sum)
                        .intoArray(y, yFrom + i);
            }
        }
    }

    @Override
    public void trsv(Matrix l, double[] x, int from) {
        substitute(l.data, l.offset, WIDTH, l.stride, l.rows, x, from, WIDTH);
    }

    @Override
    public void trsvTransposed(Matrix l, double[] x, int from) {
        int last = l.rows - 1;
        substitute(l.data, l.at(last, last), -l.stride, -WIDTH, l.rows, x, from + last * WIDTH, -WIDTH);
    }

    private static void multiplyPanel(double alpha, Matrix a, Matrix b, Matrix c, int firstRow, int j) {
        for (int i = firstRow; i < c.rows; i += SIZE) {
            int first = Math.max(a.upperTriangular ? i : 0, b.upperTriangular ? j : 0);
            CompactTiles.multiply(alpha, a, b, c, i, j, first, b.columns);
        }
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
            sum.mul(one.div(DoubleVector.fromArray(SPECIES, l, entry)).neg()).intoArray(x, known);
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
