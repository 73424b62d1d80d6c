package org.stagewise.internal.newton;

import java.util.Arrays;
import org.stagewise.internal.linalg.Storage;
import org.stagewise.internal.model.Layout;

/**
 * A change of Psi as a sum of terms {@code sign v v'}, one for each row whose weight changed, in the order of their
 * stages. The v of stage j has its head in block j and its tail in block j + 1.
 */
final class RankOneChanges {
    private final Layout layout;
    private final int[] stages;
    private final int[] entries;
    private final int[] rows;
    private final double[] signs;
    private final double[][] heads;
    private final double[][] tails;
    private int count;

    RankOneChanges(Layout layout, int capacity, int padding) {
        this.layout = layout;
        stages = new int[capacity];
        entries = new int[capacity];
        rows = new int[capacity];
        signs = new double[capacity];
        heads = new double[capacity][];
        tails = new double[capacity][];
        int length = Storage.roundUp(layout.largestStates(), padding);
        Arrays.setAll(heads, unused -> Storage.allocate(length));
        Arrays.setAll(tails, unused -> Storage.allocate(length));
    }

    /** Lists the changed rows, without their vectors yet. False if there are too many. */
    boolean list(Changes changes, double[] weights) {
        count = 0;
        for (int j = changes.firstBatch(); j <= changes.lastBatch(); j++) {
            int size = layout.size(j);
            if (changes.batches()[j]
                    && !(list(j, 0, layout.variable(j, 0), size, changes.held(), weights)
                            && list(j, size, layout.row(j, 0), layout.rows(j), changes.held(), weights))) {
                return false;
            }
        }
        return true;
    }

    int capacity() {
        return stages.length;
    }

    int count() {
        return count;
    }

    int stage(int term) {
        return stages[term];
    }

    /** The term's place in its stage, counting its variables and then its constraint rows. */
    int entry(int term) {
        return entries[term];
    }

    /** The term's place in a vector of rows. */
    int row(int term) {
        return rows[term];
    }

    /** A larger weight makes H larger, and so Psi smaller. */
    double sign(int term) {
        return signs[term];
    }

    double[] head(int term) {
        return heads[term];
    }

    double[] tail(int term) {
        return tails[term];
    }

    /** Zeroes a term's vector. */
    void clear(int term) {
        Arrays.fill(heads[term], 0);
        Arrays.fill(tails[term], 0);
    }

    private boolean list(int stage, int firstEntry, int firstRow, int length, double[] held, double[] weights) {
        for (int i = 0, row = firstRow; i < length; i++, row++) {
            if (held[row] != weights[row]) {
                if (count == capacity()) {
                    return false;
                }
                stages[count] = stage;
                entries[count] = firstEntry + i;
                rows[count] = row;
                signs[count++] = weights[row] > held[row] ? -1 : 1;
            }
        }
        return true;
    }
}
