package org.stagewise.bench.qp;

import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Penalty;

/** Hard limits on a vector, infinite where there is none. */
public record Limits(double[] lower, double[] upper) {
    static Limits of(Bounds bounds, int size) {
        if (isSoft(bounds.lowerPenalty(), size) || isSoft(bounds.upperPenalty(), size)) {
            throw new IllegalArgumentException("the other solvers are given hard limits only");
        }
        return new Limits(
                IntStream.range(0, size).mapToDouble(bounds::lower).toArray(),
                IntStream.range(0, size).mapToDouble(bounds::upper).toArray());
    }

    /** The number of entries, limited or not. */
    public int size() {
        return lower.length;
    }

    /** The entries that have a limit on at least one side. */
    public int[] limited() {
        return IntStream.range(0, size())
                .filter(i -> Double.isFinite(lower[i]) || Double.isFinite(upper[i]))
                .toArray();
    }

    private static boolean isSoft(Penalty penalty, int size) {
        return IntStream.range(0, size).anyMatch(i -> penalty.l1(i) > 0 || penalty.l2(i) > 0);
    }
}
