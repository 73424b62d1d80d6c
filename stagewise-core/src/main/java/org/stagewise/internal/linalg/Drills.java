package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.Panels.PANEL;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

/**
 * Work for a {@link Handover}. A drill calls every kernel of a kind on so many vectors, up to {@link #LONGEST}. Its
 * numbers do not matter.
 */
final class Drills {
    static final int LONGEST = 16;

    /** Tiles always get real work, and so fewer calls: compiled after empty ones, they ran at half their speed. */
    private static final int TILE_CALLS = 50;

    private static final int TILE_DEPTH = 24;

    /**
     * Calls each kernel so many times. Called once for each, a drill would become as hot as the kernels, and the JVM
     * would compile copies of them into it.
     */
    interface Drill<T> {
        void run(T kernels, int length, int times);
    }

    private Drills() {}

    static Drill<RowKernels> ofRows(int width) {
        double[] zero = Storage.allocate(LONGEST * width);
        int[] starts = {ORIGIN};
        int[] lengths = {0};
        return (kernels, length, times) -> {
            int end = ORIGIN + length * width;
            lengths[0] = Math.max(0, length * width - 1);
            for (int i = 0; i < times; i++) {
                kernels.addScaled(zero, 1, zero, zero, ORIGIN, end);
                kernels.addBlocks(zero, starts, zero, starts, lengths, 0, 1);
                kernels.multiply(1, zero, zero, zero, ORIGIN, end);
                kernels.addProduct(zero, 1, zero, zero, zero, ORIGIN, end);
                kernels.shift(zero, zero, zero, zero, zero, ORIGIN, end);
                kernels.complementarity(zero, zero, zero, zero, zero, zero, ORIGIN, end);
                kernels.classify(zero, zero, zero, zero, zero, zero, zero, ORIGIN, end);
                zero[0] = kernels.norm(zero, zero, ORIGIN, end)
                        + kernels.distance(zero, zero, zero, ORIGIN, end)
                        + kernels.countDifferences(zero, zero, ORIGIN, end);
            }
        };
    }

    static Drill<PairKernels> ofPairs(int width) {
        double[] unread = Storage.allocate(LONGEST * width);
        Pairs pairs = new Pairs(1, width, unused -> unread);
        PairKernels.Bounds bounds = new PairKernels.Bounds(unread, unread, unread, unread, unread);
        return (kernels, length, times) -> {
            pairs.clear();
            for (int k = 0; k < length; k++) {
                pairs.add(ORIGIN + k * width, 1, 1);
            }
            for (int i = 0; i < times; i++) {
                kernels.predict(pairs, bounds, 1, unread, unread, unread);
                kernels.correct(pairs, 1, 1, unread);
                kernels.correctAgain(pairs, 1, unread);
                unread[0] = kernels.follow(pairs, unread) + kernels.advance(pairs, 0, 1, 0);
            }
        };
    }

    static Drill<CompactKernels.Rows> ofBatches(int width) {
        Matrix a = new Matrix(CompactKernels.ROWS, LONGEST, width, 1, 1);
        return (kernels, length, times) -> {
            for (int i = 0; i < times; i++) {
                a.reshape(1 + length % CompactKernels.ROWS, length);
                kernels.multiply(1, a, 0, a.data, ORIGIN, a.data, ORIGIN);
            }
        };
    }

    static Drill<Panels> ofPanels(int width) {
        Matrix a = new Matrix(LONGEST * width, TILE_DEPTH, 1, width, PANEL);
        double[] zeros = a.data;
        Reflectors reflectors = new Reflectors(LONGEST);
        return (kernels, length, times) -> {
            for (int i = 0; i < Math.min(times, TILE_CALLS); i++) {
                // Each of these heights has a tile of its own, and the last needs several.
                for (int height = width; height <= 5 * width; height += width) {
                    a.reshape(height, TILE_DEPTH);
                    kernels.multiplyPanel(
                            1, a, ORIGIN, zeros, ORIGIN, 1, PANEL, zeros, ORIGIN, height, height, TILE_DEPTH);
                }
            }
            for (int i = 0; i < times; i++) {
                int rows = (length + 1) / 2 * width;
                a.reshape(rows, length % 5);
                kernels.scaleRows(1, a, zeros, ORIGIN, a);
                kernels.scaleColumns(1, a, zeros, ORIGIN, a);
                kernels.reflectPanel(reflectors, a, a, 0, 0, rows);
                kernels.addColumns(zeros, ORIGIN, rows, rows, 1, 1, 1, 1, zeros, ORIGIN);
                kernels.addDots(1, zeros, ORIGIN, rows, rows, zeros, ORIGIN, zeros, ORIGIN);
                kernels.substitute(zeros, ORIGIN, rows, rows, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0);
            }
        };
    }
}
