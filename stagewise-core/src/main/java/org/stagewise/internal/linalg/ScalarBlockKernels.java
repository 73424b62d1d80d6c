package org.stagewise.internal.linalg;

/** The panels of {@link BlockKernels} in plain Java. No {@code Math.fma}: without the instruction it is very slow. */
final class ScalarBlockKernels extends BlockKernels {
    ScalarBlockKernels() {
        super(1);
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
            int depth) {
        for (int i = 0; i < rows; i += 2) {
            tile2x4(alpha, a, aFrom + i, b, bFrom, bColumnStep, bDepthStep, c, cFrom + i, cStride, depth);
        }
    }

    @Override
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
            int yFrom) {
        for (int i = 0, at = from; i < rows; i++, at++) {
            y[yFrom + i] += a[at] * x0 + a[at + stride] * x1 + a[at + 2 * stride] * x2 + a[at + 3 * stride] * x3;
        }
    }

    @Override
    void addDots(
            double alpha, double[] a, int from, int stride, int rows, double[] x, int xFrom, double[] y, int yFrom) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int i = 0; i < rows; i++) {
            double xi = x[xFrom + i];
            sum0 += a[from + i] * xi;
            sum1 += a[from + i + stride] * xi;
            sum2 += a[from + i + 2 * stride] * xi;
            sum3 += a[from + i + 3 * stride] * xi;
        }
        y[yFrom] += alpha * sum0;
        y[yFrom + 1] += alpha * sum1;
        y[yFrom + 2] += alpha * sum2;
        y[yFrom + 3] += alpha * sum3;
    }

    @Override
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
            double t32) {
        for (int i = from; i < from + rows; i++) {
            double x0 = x[i] * inverse0;
            double x1 = (x[i + stride] - t10 * x0) * inverse1;
            double x2 = (x[i + 2 * stride] - t20 * x0 - t21 * x1) * inverse2;
            x[i + 3 * stride] = (x[i + 3 * stride] - t30 * x0 - t31 * x1 - t32 * x2) * inverse3;
            x[i + 2 * stride] = x2;
            x[i + stride] = x1;
            x[i] = x0;
        }
    }

    @Override
    void reflectPanel(Reflectors reflectors, Matrix l, Matrix u, int j, int firstRow, int endRow) {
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
            double new1 = old0 * ratio[1] + old1 * ratio[5];
            double new2 = old0 * ratio[2] + old1 * ratio[6] + old2 * ratio[10];
            double new3 = old0 * ratio[3] + old1 * ratio[7] + old2 * ratio[11] + old3 * ratio[15];
            for (int k = 0, at = u.at(i, 0); k < PANEL * u.columns; k += PANEL, at += u.stride) {
                new0 += u.data[at] * gather[k];
                new1 += u.data[at] * gather[k + 1];
                new2 += u.data[at] * gather[k + 2];
                new3 += u.data[at] * gather[k + 3];
            }
            for (int k = 0, at = u.at(i, 0); k < PANEL * u.columns; k += PANEL, at += u.stride) {
                u.data[at] += (old0 + new0) * scatter[k]
                        + (old1 + new1) * scatter[k + 1]
                        + (old2 + new2) * scatter[k + 2]
                        + (old3 + new3) * scatter[k + 3];
            }
            l.data[row] = new0;
            l.data[row + l.stride] = new1;
            l.data[row + 2 * l.stride] = new2;
            l.data[row + 3 * l.stride] = new3;
        }
    }

    /** Eight sums, and the six numbers that feed them, fit in sixteen registers. */
    private static void tile2x4(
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
            c00 += a0 * b0;
            c10 += a1 * b0;
            double b1 = b[bk + bColumnStep];
            c01 += a0 * b1;
            c11 += a1 * b1;
            double b2 = b[bk + 2 * bColumnStep];
            c02 += a0 * b2;
            c12 += a1 * b2;
            double b3 = b[bk + 3 * bColumnStep];
            c03 += a0 * b3;
            c13 += a1 * b3;
        }
        c[cFrom] += alpha * c00;
        c[cFrom + 1] += alpha * c10;
        c[cFrom + cStride] += alpha * c01;
        c[cFrom + cStride + 1] += alpha * c11;
        c[cFrom + 2 * cStride] += alpha * c02;
        c[cFrom + 2 * cStride + 1] += alpha * c12;
        c[cFrom + 3 * cStride] += alpha * c03;
        c[cFrom + 3 * cStride + 1] += alpha * c13;
    }
}
