package org.stagewise.internal.linalg;

/**
 * The products of vectors with {@link #lanes} matrices at once. A vector is an array and the index of its first entry;
 * it is interleaved like a matrix's column, and padded with zeros like one. Implementations hold no state.
 */
public interface MatrixKernels {
    /** How many matrices make a batch. */
    int lanes();

    /** The multiple that the length of a column or a vector is padded to. */
    int padding();

    /** A zero matrix in the layout of these kernels. */
    Matrix matrix(int rows, int columns);

    /** The same for a matrix that is only copied and multiplied with vectors, which may take less memory. */
    default Matrix narrowMatrix(int rows, int columns) {
        return matrix(rows, columns);
    }

    /** y += alpha A x for {@code count} pairs of vectors, which lie {@code xStep} and {@code yStep} apart. */
    void gemvMany(
            double alpha, Matrix a, int count, double[] x, int xFrom, int xStep, double[] y, int yFrom, int yStep);
}
