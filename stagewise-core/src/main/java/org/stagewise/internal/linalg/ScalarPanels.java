package org.stagewise.internal.linalg;

/** {@link Panels} in plain Java, with the arithmetic of vectors of a given width, in the same order. */
final class ScalarPanels implements Panels {
    private final int width;

    ScalarPanels(int width) {
        this.width = width;
    }

    @Override
    public void scaleColumns(double alpha, Matrix a, double[] d, int dFrom, Matrix c) {
        int rows = c.paddedRows();
        for (int k = 0; k < c.paddedColumns(); k++) {
            double scale = k < c.columns ? alpha * d[dFrom + k] : 0;
            int from = a.at(0, k);
            int to = c.at(0, k);
            for (int i = 0; i < rows; i++) {
                c.data[to + i] = scale * a.data[from + i];
            }
        }
    }

    @Override
    public void scaleRows(double alpha, Matrix a, double[] d, int dFrom, Matrix c) {
        int rows = c.paddedRows();
        for (int k = 0; k < c.paddedColumns(); k++) {
            int from = a.at(0, k);
            int to = c.at(0, k);
            for (int i = 0; i < rows; i++) {
                c.data[to + i] = alpha * d[dFrom + i] * a.data[from + i];
            }
        }
    }

    @Override
    public void multiplyPanel(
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
            int depth) {
        for (int i = 0; i < rows; i += 2) {
            tile2x4(alpha, a, aFrom + i, b, bFrom, bColumnStep, bDepthStep, c, cFrom + i, cStride, depth);
        }
    }

    @Override
    public void addColumns(
            double[] a,
            int from,
            int stride,
            int rows,
            double x0,
            double x1,
            double x2,
            double x3,
            double[] y,
            int yFrom) {
        for (int i = 0, at = from; i < rows; i++, at++) {
            double sum = fma(a[at + stride], x1, a[at] * x0);
            y[yFrom + i] += fma(a[at + 3 * stride], x3, fma(a[at + 2 * stride], x2, sum));
        }
    }

    @Override
    public void addDots(
            double alpha, double[] a, int from, int stride, int rows, double[] x, int xFrom, double[] y, int yFrom) {
        for (int j = 0; rows > 0 && j < PANEL; j++) {
            y[yFrom + j] += alpha * dot(a, from + j * stride, rows, x, xFrom, width);
        }
    }

    @Override
    public void substitute(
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
            double t32) {
        for (int i = from; i < from + rows; i++) {
            double x0 = x[i] * inverse0;
            double x1 = fma(x0, -t10, x[i + stride]) * inverse1;
            double x2 = fma(x1, -t21, fma(x0, -t20, x[i + 2 * stride])) * inverse2;
            x[i + 3 * stride] = fma(x2, -t32, fma(x1, -t31, fma(x0, -t30, x[i + 3 * stride]))) * inverse3;
            x[i + 2 * stride] = x2;
            x[i + stride] = x1;
            x[i] = x0;
        }
    }

    @Override
    public void reflectPanel(Reflectors reflectors, Matrix l, Matrix u, int j, int firstRow, int endRow) {
        double[] ratio = reflectors.ratio;
        double[] gather = reflectors.gather;
        double[] scatter = reflectors.scatter;
        for (int i = firstRow; i < endRow; i++) {
            int row = l.at(i, j);
            double old0 = l.data[row];
            double old1 = l.data[row + l.stride];
            double old2 = l.data[row + 2 * l.stride];
            double old3 = l.data[row + 3 * l.stride];
            double new0 = old0 * ratio[0];
            double new1 = fma(old1, ratio[5], old0 * ratio[1]);
            double new2 = fma(old2, ratio[10], fma(old1, ratio[6], old0 * ratio[2]));
            double new3 = fma(old3, ratio[15], fma(old2, ratio[11], fma(old1, ratio[7], old0 * ratio[3])));
            for (int k = 0, at = u.at(i, 0); k < PANEL * u.columns; k += PANEL, at += u.stride) {
                new0 = fma(u.data[at], gather[k], new0);
                new1 = fma(u.data[at], gather[k + 1], new1);
                new2 = fma(u.data[at], gather[k + 2], new2);
                new3 = fma(u.data[at], gather[k + 3], new3);
            }
            for (int k = 0, at = u.at(i, 0); k < PANEL * u.columns; k += PANEL, at += u.stride) {
                double sum = fma(old1 + new1, scatter[k + 1], fma(old0 + new0, scatter[k], u.data[at]));
                u.data[at] = fma(old3 + new3, scatter[k + 3], fma(old2 + new2, scatter[k + 2], sum));
            }
            l.data[row] = new0;
            l.data[row + l.stride] = new1;
            l.data[row + 2 * l.stride] = new2;
            l.data[row + 3 * l.stride] = new3;
        }
    }

    /** The sum over so many neighbouring lanes, each of which runs from its last entry to its first. */
    private double dot(double[] a, int from, int rows, double[] x, int xFrom, int lanes) {
        int half = lanes / 2;
        if (half > 0) {
            return dot(a, from, rows, x, xFrom, half) + dot(a, from + half, rows, x, xFrom + half, half);
        }
        double sum = 0;
        for (int i = rows - width; i >= 0; i -= width) {
            sum = fma(a[from + i], x[xFrom + i], sum);
        }
        return sum;
    }

    /** A CPU without vectors may lack the fused instruction too, which Java then emulates very slowly. */
    private double fma(double a, double b, double c) {
        return width > 1 ? Math.fma(a, b, c) : a * b + c;
    }

    /** Eight sums, and the six numbers that feed them, fit in sixteen registers. */
    private void tile2x4(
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
            int depth) {
        double[] data = a.data;
        int aStride = a.stride;
        double c00 = 0;
        double c10 = 0;
        double c01 = 0;
        double c11 = 0;
        double c02 = 0;
        double c12 = 0;
        double c03 = 0;
        double c13 = 0;
        for (int k = 0, ak = aFrom, bk = bFrom; k < depth; k++, ak += aStride, bk += bDepthStep) {
            double a0 = data[ak];
            double a1 = data[ak + 1];
            double b0 = b[bk];
            c00 = fma(a0, b0, c00);
            c10 = fma(a1, b0, c10);
            double b1 = b[bk + bColumnStep];
            c01 = fma(a0, b1, c01);
            c11 = fma(a1, b1, c11);
            double b2 = b[bk + 2 * bColumnStep];
            c02 = fma(a0, b2, c02);
            c12 = fma(a1, b2, c12);
            double b3 = b[bk + 3 * bColumnStep];
            c03 = fma(a0, b3, c03);
            c13 = fma(a1, b3, c13);
        }
        c[cFrom] = fma(alpha, c00, c[cFrom]);
        c[cFrom + 1] = fma(alpha, c10, c[cFrom + 1]);
        c[cFrom + cStride] = fma(alpha, c01, c[cFrom + cStride]);
        c[cFrom + cStride + 1] = fma(alpha, c11, c[cFrom + cStride + 1]);
        c[cFrom + 2 * cStride] = fma(alpha, c02, c[cFrom + 2 * cStride]);
        c[cFrom + 2 * cStride + 1] = fma(alpha, c12, c[cFrom + 2 * cStride + 1]);
        c[cFrom + 3 * cStride] = fma(alpha, c03, c[cFrom + 3 * cStride]);
        c[cFrom + 3 * cStride + 1] = fma(alpha, c13, c[cFrom + 3 * cStride + 1]);
    }
}
