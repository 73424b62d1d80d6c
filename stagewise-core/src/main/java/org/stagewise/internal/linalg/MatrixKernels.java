package org.stagewise.internal.linalg;

/**
 * Dense linear algebra on {@link #lanes} matrices at once. A vector is an array and the index of its first entry; it
 * is interleaved like a matrix's column, and padded with zeros like one. Implementations hold no state.
 */
public interface MatrixKernels {
    /** How many matrices make a batch. */
    int lanes();

    /** The multiple that the length of a column or a vector is padded to. */
    int padding();

    /** A zero matrix in the layout of these kernels. */
    Matrix matrix(int rows, int columns);

    /** C += alpha A B'. The columns of A beyond those of B are not used. */
    void gemm(double alpha, Matrix a, Matrix b, Matrix c);

    /** C += alpha A B' in the lower triangle, for a symmetric product. The upper triangle of C becomes undefined. */
    void syrk(double alpha, Matrix a, Matrix b, Matrix c);

    /** C += A L, for a Cholesky factor L or its corner. */
    void trmm(Matrix a, Matrix l, Matrix c);

    /** Overwrites the lower triangle of A with L, where L L' = A. False if a pivot is not positive and finite. */
    boolean potrf(Matrix a);

    /** Overwrites X with X L^-T. */
    void trsm(Matrix l, Matrix x);

    /** C = alpha A diag(d), for the columns of C, which may be fewer than those of A. */
    void scaleColumns(double alpha, Matrix a, double[] d, int dFrom, Matrix c);

    /** y += alpha A x. */
    void gemv(double alpha, Matrix a, double[] x, int xFrom, double[] y, int yFrom);

    /** y += alpha A' x. */
    void gemvTransposed(double alpha, Matrix a, double[] x, int xFrom, double[] y, int yFrom);

    /** y += alpha A x for {@code count} pairs of vectors, which lie {@code xStep} and {@code yStep} apart. */
    default void gemvMany(
            double alpha, Matrix a, int count, double[] x, int xFrom, int xStep, double[] y, int yFrom, int yStep) {
        for (int i = 0; i < count; i++) {
            gemv(alpha, a, x, xFrom + i * xStep, y, yFrom + i * yStep);
        }
    }

    /** Overwrites x with L^-1 x. The left columns of a factor stand for it with the identity in the others. */
    void trsv(Matrix l, double[] x, int from);

    /** Overwrites x with L^-T x, likewise. */
    void trsvTransposed(Matrix l, double[] x, int from);
}
