package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.io.internal.arrays.SparseVector;
import org.stagewise.io.internal.input.Refusal;
import org.stagewise.io.internal.model.Matrices;

/** Brings a Hessian that was saved whole or as one triangle to its upper triangle. */
final class Hessians {
    /** Relative asymmetry that passes for round-off, even that of single precision. */
    private static final double ROUND_OFF = 1e-6;

    private Hessians() {}

    /** Whether there are entries on one side of the diagonal, and none on the other. */
    static boolean isOneTriangle(List<SparseVector> rows) {
        return hasEntry(rows, 1) != hasEntry(rows, -1);
    }

    static List<SparseVector> upperTriangle(String name, List<SparseVector> rows) {
        boolean above = hasEntry(rows, 1);
        boolean below = hasEntry(rows, -1);
        if (above && below) {
            requireSymmetric(name, rows);
        }
        List<SparseVector> whole = below && !above ? SparseVector.transposed(rows, rows.size()) : rows;
        return IntStream.range(0, rows.size())
                .mapToObj(i -> from(whole.get(i), i))
                .toList();
    }

    /** The side is 1 above the diagonal, and -1 below it. */
    private static boolean hasEntry(List<SparseVector> rows, int side) {
        return IntStream.range(0, rows.size())
                .anyMatch(i -> Arrays.stream(rows.get(i).indices()).anyMatch(k -> Integer.signum(k - i) == side));
    }

    private static void requireSymmetric(String name, List<SparseVector> rows) {
        for (int i = 0; i < rows.size(); i++) {
            for (int k : rows.get(i).indices()) {
                double entry = rows.get(i).get(k);
                double mirrored = rows.get(k).get(i);
                double scale = Math.sqrt(Math.abs(rows.get(i).get(i)))
                        * Math.sqrt(Math.abs(rows.get(k).get(k)));
                if (Math.abs(entry - mirrored) > ROUND_OFF * scale) {
                    throw new Refusal(
                            name,
                            "neither symmetric nor a triangle: entry [" + i + "][" + k + "] is " + entry + " but [" + k
                                    + "][" + i + "] is " + mirrored);
                }
            }
        }
    }

    /** The whole matrix of an upper triangle. */
    static List<SparseVector> whole(List<SparseVector> upper) {
        List<SparseVector> lower = SparseVector.transposed(upper, upper.size());
        return IntStream.range(0, upper.size())
                .mapToObj(i -> {
                    SparseVector left = lower.get(i);
                    SparseVector right = from(upper.get(i), i + 1);
                    return new SparseVector(
                            IntStream.concat(Arrays.stream(left.indices()), Arrays.stream(right.indices()))
                                    .toArray(),
                            Matrices.joined(left.values(), right.values()));
                })
                .toList();
    }

    private static SparseVector from(SparseVector row, int index) {
        int found = Arrays.binarySearch(row.indices(), index);
        int start = found < 0 ? -found - 1 : found;
        return new SparseVector(
                Arrays.copyOfRange(row.indices(), start, row.count()),
                Arrays.copyOfRange(row.values(), start, row.count()));
    }
}
