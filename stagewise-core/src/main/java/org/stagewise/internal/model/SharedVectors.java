package org.stagewise.internal.model;

/** Has every thread make a pass over its own {@link Piece}. The operands wait in fields, as a job takes none. */
final class SharedVectors implements Vectors {
    private enum Pass {
        FILL,
        COPY,
        ADD_SCALED,
        MULTIPLY,
        ADD_PRODUCT,
        SHIFT,
        NORM,
        DISTANCE,
        CLASSIFY,
        COUNT_DIFFERENCES,
        COMPLEMENTARITY
    }

    private static final double[] NONE = {};

    private final Runnable job;
    private final double[] results;
    private Pass pass = Pass.FILL;
    private double number;

    // The vectors of the pass, in the order of its parameters.
    private double[] a = NONE;
    private double[] b = NONE;
    private double[] c = NONE;
    private double[] d = NONE;
    private double[] e = NONE;
    private double[] f = NONE;
    private double[] g = NONE;

    SharedVectors(Pieces pieces) {
        job = pieces.job(this::passOver);
        results = new double[pieces.count()];
    }

    @Override
    public void fill(double[] out, double value) {
        run(Pass.FILL, value, out, NONE, NONE, NONE);
    }

    @Override
    public void copy(double[] x, double[] out) {
        run(Pass.COPY, 0, x, out, NONE, NONE);
    }

    @Override
    public void addScaled(double[] x, double alpha, double[] y, double[] out) {
        run(Pass.ADD_SCALED, alpha, x, y, out, NONE);
    }

    @Override
    public void multiply(double alpha, double[] x, double[] y, double[] out) {
        run(Pass.MULTIPLY, alpha, x, y, out, NONE);
    }

    @Override
    public void addProduct(double[] base, double alpha, double[] x, double[] y, double[] out) {
        run(Pass.ADD_PRODUCT, alpha, base, x, y, out);
    }

    @Override
    public void shift(double[] y, double[] sigma, double[] v, double[] bound, double[] out) {
        e = out;
        run(Pass.SHIFT, 0, y, sigma, v, bound);
    }

    @Override
    public double norm(double[] x, double[] weight) {
        run(Pass.NORM, 0, x, weight, NONE, NONE);
        return largestResult();
    }

    @Override
    public double distance(double[] x, double[] y, double[] weight) {
        run(Pass.DISTANCE, 0, x, y, weight, NONE);
        return largestResult();
    }

    @Override
    public void classify(
            double[] above,
            double[] below,
            double[] sigma,
            double[] floor,
            double[] piece,
            double[] multiplier,
            double[] weight) {
        e = piece;
        f = multiplier;
        g = weight;
        run(Pass.CLASSIFY, 0, above, below, sigma, floor);
    }

    @Override
    public int countDifferences(double[] x, double[] y) {
        run(Pass.COUNT_DIFFERENCES, 0, x, y, NONE, NONE);
        int count = 0;
        for (double result : results) {
            count += (int) result;
        }
        return count;
    }

    @Override
    public void complementarity(
            double[] v, double[] y, double[] compliance, double[] lower, double[] upper, double[] out) {
        e = upper;
        f = out;
        run(Pass.COMPLEMENTARITY, 0, v, y, compliance, lower);
    }

    private void run(Pass next, double value, double[] first, double[] second, double[] third, double[] fourth) {
        pass = next;
        number = value;
        a = first;
        b = second;
        c = third;
        d = fourth;
        job.run();
    }

    private void passOver(Piece piece) {
        switch (pass) {
            case FILL -> piece.fill(a, number);
            case COPY -> piece.copy(a, b);
            case ADD_SCALED -> piece.addScaled(a, number, b, c);
            case MULTIPLY -> piece.multiply(number, a, b, c);
            case ADD_PRODUCT -> piece.addProduct(a, number, b, c, d);
            case SHIFT -> piece.shift(a, b, c, d, e);
            case NORM -> results[piece.index()] = piece.norm(a, b);
            case DISTANCE -> results[piece.index()] = piece.distance(a, b, c);
            case CLASSIFY -> piece.classify(a, b, c, d, e, f, g);
            case COUNT_DIFFERENCES -> results[piece.index()] = piece.countDifferences(a, b);
            case COMPLEMENTARITY -> piece.complementarity(a, b, c, d, e, f);
        }
    }

    private double largestResult() {
        double largest = 0;
        for (double result : results) {
            largest = Math.max(largest, result);
        }
        return largest;
    }
}
