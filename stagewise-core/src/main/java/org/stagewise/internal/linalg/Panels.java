package org.stagewise.internal.linalg;

/** The work of {@link BlockKernels} on a panel of four columns, which runs down them a vector at a time. */
interface Panels {
    int PANEL = 4;

    /** C = alpha A diag(d), for the columns of C, which may be fewer than those of A. */
    void scaleColumns(double alpha, Matrix a, double[] d, int dFrom, Matrix c);

    /** C = alpha diag(d) A. */
    void scaleRows(double alpha, Matrix a, double[] d, int dFrom, Matrix c);

    /**
     * Adds alpha A B to so many rows of four columns of C. Entry (k, j) of B is at {@code bFrom + j bColumnStep + k
     * bDepthStep}.
     */
    void multiplyPanel(
            double alpha,
            Matrix a,
            int aFrom,
            double[] b,
            int bFrom,
            int bColumnStep,
            int bDepthStep,
            double[] c,
            int cFrom,
            int cStride,
            int rows,
            int depth);

    /** Adds so many rows of four columns of A, times x0 to x3, to y. */
    void addColumns(
            double[] a,
            int from,
            int stride,
            int rows,
            double x0,
            double x1,
            double x2,
            double x3,
            double[] y,
            int yFrom);

    /** Adds alpha times the products of x with so many rows of four columns of A to four entries of y. */
    void addDots(
            double alpha, double[] a, int from, int stride, int rows, double[] x, int xFrom, double[] y, int yFrom);

    /** Overwrites so many rows of four columns of X with X T^-T, for T given by its entries and inverse diagonal. */
    void substitute(
            double[] x,
            int from,
            int stride,
            int rows,
            double inverse0,
            double inverse1,
            double inverse2,
            double inverse3,
            double t10,
            double t20,
            double t21,
            double t30,
            double t31,
            double t32);

    /** Applies a reflection to rows of [L U], of whose L it touches the four columns from j on. */
    void reflectPanel(Reflectors reflectors, Matrix l, Matrix u, int j, int firstRow, int endRow);
}
