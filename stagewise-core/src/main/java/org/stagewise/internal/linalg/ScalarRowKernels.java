package org.stagewise.internal.linalg;

/** {@link RowKernels} in plain Java. */
final class ScalarRowKernels implements RowKernels {
    @Override
    public void addScaled(double[] x, double alpha, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = x[i] + alpha * y[i];
        }
    }

    @Override
    public void addBlocks(double[] x, int[] xFrom, double[] y, int[] yFrom, int[] lengths, int first, int end) {
        for (int block = first; block < end; block++) {
            for (int i = 0; i < lengths[block]; i++) {
                y[yFrom[block] + i] += x[xFrom[block] + i];
            }
        }
    }

    @Override
    public void multiply(double alpha, double[] x, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = alpha * x[i] * y[i];
        }
    }

    @Override
    public void addProduct(double[] base, double alpha, double[] x, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = base[i] + alpha * x[i] * y[i];
        }
    }

    @Override
    public void shift(double[] y, double[] sigma, double[] v, double[] bound, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = y[i] + sigma[i] * (v[i] - bound[i]);
        }
    }

    @Override
    public double norm(double[] x, double[] weight, int from, int to) {
        double largest = 0;
        double flaws = 0;
        for (int i = from; i < to; i++) {
            double size = Math.abs(x[i] * weight[i]);
            largest = size > largest ? size : largest;
            flaws += 0 * size;
        }
        return largest + flaws;
    }

    @Override
    public double distance(double[] x, double[] y, double[] weight, int from, int to) {
        double largest = 0;
        double flaws = 0;
        for (int i = from; i < to; i++) {
            double size = Math.abs((x[i] - y[i]) * weight[i]);
            largest = size > largest ? size : largest;
            flaws += 0 * size;
        }
        return largest + flaws;
    }

    @Override
    public void classify(
            double[] above,
            double[] below,
            double[] sigma,
            double[] floor,
            double[] piece,
            double[] multiplier,
            double[] weight,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            boolean isAbove = above[i] > 0;
            boolean isBelow = below[i] < 0;
            multiplier[i] = isAbove ? above[i] : isBelow ? below[i] : 0;
            piece[i] = isAbove || above[i] == below[i] ? 1 : isBelow ? -1 : 0;
            weight[i] = floor[i] + Math.abs(piece[i]) * sigma[i];
        }
    }

    @Override
    public int countDifferences(double[] x, double[] y, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += x[i] == y[i] ? 0 : 1;
        }
        return count;
    }

    @Override
    public void complementarity(
            double[] v,
            double[] y,
            double[] compliance,
            double[] lower,
            double[] upper,
            double[] out,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double residual = -(y[i] * compliance[i]);
            residual = residual > v[i] - lower[i] ? v[i] - lower[i] : residual;
            out[i] = residual < v[i] - upper[i] ? v[i] - upper[i] : residual;
        }
    }
}
