package org.stagewise.verify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Vector arithmetic that returns new arrays. */
final class Vectors {
    private Vectors() {}

    /** The largest magnitude; NaN if any entry is. */
    static double norm(double[] v) {
        return Arrays.stream(v).map(Math::abs).reduce(0, Math::max);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double[] sum(double[] first, double[]... others) {
        double[] sum = first.clone();
        for (double[] term : others) {
            Arrays.setAll(sum, i -> sum[i] + term[i]);
        }
        return sum;
    }

    static double[] difference(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    }

    static double[] divided(double[] v, double divisor) {
        return Arrays.stream(v).map(entry -> entry / divisor).toArray();
    }

    static double[] abs(double[] v) {
        return Arrays.stream(v).map(Math::abs).toArray();
    }

    static double[] joined(List<double[]> parts) {
        return parts.stream().flatMapToDouble(Arrays::stream).toArray();
    }
}
