package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.io.internal.arrays.SparseMatrix;
import org.stagewise.io.internal.arrays.SparseVector;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/** Brings a Hessian that was saved whole or as one triangle to its upper triangle. */
final class Hessians {
    /** Relative asymmetry that passes for round-off, even that of single precision. */
    private static final double ROUND_OFF = 1e-6;

    private Hessians() {}

    static List<SparseVector> upperTriangle(List<SparseVector> rows) {
        boolean above = false;
        boolean below = false;
        for (int i = 0; i < rows.size(); i++) {
            for (int k : rows.get(i).indices()) {
                above |= k > i;
                below |= k < i;
            }
        }
        if (above && below) {
            requireSymmetric(rows);
        }
        List<SparseVector> whole = below && !above ? transposed(rows) : rows;
        return IntStream.range(0, rows.size())
                .mapToObj(i -> from(whole.get(i), i))
                .toList();
    }

    private static void requireSymmetric(List<SparseVector> rows) {
        for (int i = 0; i < rows.size(); i++) {
            for (int k : rows.get(i).indices()) {
                double entry = rows.get(i).get(k);
                double mirrored = rows.get(k).get(i);
                double scale = Math.sqrt(Math.abs(rows.get(i).get(i)))
                        * Math.sqrt(Math.abs(rows.get(k).get(k)));
                if (Math.abs(entry - mirrored) > ROUND_OFF * scale) {
                    throw new Refusal(
                            "P",
                            "neither symmetric nor a triangle: entry [" + i + "][" + k + "] is " + entry + " but [" + k
                                    + "][" + i + "] is " + mirrored);
                }
            }
        }
    }

    private static List<SparseVector> transposed(List<SparseVector> rows) {
        SparseMatrix transposed = new SparseMatrix("P", rows.size(), rows.size(), MemoryBudget.forReading());
        for (int i = 0; i < rows.size(); i++) {
            SparseVector row = rows.get(i);
            for (int at = 0; at < row.count(); at++) {
                transposed.add(row.indices()[at], i, row.values()[at]);
            }
        }
        return transposed.toRows();
    }

    private static SparseVector from(SparseVector row, int index) {
        int found = Arrays.binarySearch(row.indices(), index);
        int start = found < 0 ? -found - 1 : found;
        return new SparseVector(
                Arrays.copyOfRange(row.indices(), start, row.count()),
                Arrays.copyOfRange(row.values(), start, row.count()));
    }
}
