package org.stagewise.io.internal.flat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Splits P into a block for each stage, first to last, so that each block is positive semidefinite if P is.
 *
 * <p>An entry of P goes to the stage of its later variable. Of a stage's variables, let e be those whose entries end
 * there and c those with more to come. The block keeps only {@code P_ce P_ee^-1 P_ec} of {@code P_cc}, which is the
 * least that leaves it semidefinite, and hands the rest on. These are the steps of a Cholesky factorization.
 */
final class CostSplit {
    private final FlatQp qp;
    private final Layout layout;
    private Map<Integer, Integer> earlierPositions = Map.of();
    private double[][] handedOn = {};

    CostSplit(FlatQp qp, Layout layout) {
        this.qp = qp;
        this.layout = layout;
    }

    /** The block of the next stage. */
    double[][] next(int stage, List<StageVector.Entry> entries) {
        double[][] block = gather(entries);
        int[] continuing = IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).isVariable()
                        && layout.lastCost(entries.get(i).index()) > stage)
                .toArray();
        double[][] kept = leastToKeep(block, continuing);
        earlierPositions = new HashMap<>();
        handedOn = new double[continuing.length][continuing.length];
        for (int i = 0; i < continuing.length; i++) {
            earlierPositions.put(entries.get(continuing[i]).index(), i);
            for (int k = 0; k < continuing.length; k++) {
                handedOn[i][k] = block[continuing[i]][continuing[k]] - kept[i][k];
                block[continuing[i]][continuing[k]] = kept[i][k];
            }
        }
        return block;
    }

    private double[][] gather(List<StageVector.Entry> entries) {
        double[][] block = new double[entries.size()][entries.size()];
        for (int i = 0; i < block.length; i++) {
            for (int k = 0; k < block.length; k++) {
                block[i][k] = weight(entries.get(i), entries.get(k));
            }
        }
        return block;
    }

    private double weight(StageVector.Entry one, StageVector.Entry other) {
        if (!one.isVariable() || !other.isVariable()) {
            return 0;
        }
        if (one.kind() == StageVector.Kind.OWN || other.kind() == StageVector.Kind.OWN) {
            return qp.hessian(one.index(), other.index());
        }
        Integer row = earlierPositions.get(one.index());
        Integer column = earlierPositions.get(other.index());
        return row == null || column == null ? 0 : handedOn[row][column];
    }

    /** A pivot that is not positive is passed over. If its row is not zero, the problem's check refuses the block. */
    private static double[][] leastToKeep(double[][] block, int[] continuing) {
        double[][] kept = new double[continuing.length][continuing.length];
        if (continuing.length == 0) {
            return kept;
        }
        double[][] rest = Arrays.stream(block).map(double[]::clone).toArray(double[][]::new);
        for (int pivot = 0; pivot < rest.length; pivot++) {
            if (Arrays.binarySearch(continuing, pivot) < 0 && rest[pivot][pivot] > 0) {
                double root = Math.sqrt(rest[pivot][pivot]);
                double[] column =
                        Arrays.stream(rest[pivot]).map(entry -> entry / root).toArray();
                addSquare(rest, -1, column);
                addSquare(
                        kept,
                        1,
                        Arrays.stream(continuing).mapToDouble(i -> column[i]).toArray());
            }
        }
        return kept;
    }

    private static void addSquare(double[][] matrix, double sign, double[] column) {
        for (int i = 0; i < column.length; i++) {
            for (int k = 0; column[i] != 0 && k < column.length; k++) {
                matrix[i][k] += sign * column[i] * column[k];
            }
        }
    }
}
