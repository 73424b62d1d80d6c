package org.stagewise.internal.newton;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * Decides between updating the factor of Psi and computing it again. The times are fixed formulas, so that the same
 * input takes the same path and gives the same bits on every run.
 *
 * @param factorBlock the nanoseconds to form and factor one block of Psi
 * @param formBatch those to form a dense batch's share of the blocks
 * @param visitBlock those that an update spends on a block, whatever its rank
 * @param passBlock those that each term adds to that
 * @param describeTerm those to find a term's vector
 */
record UpdateCost(double factorBlock, double formBatch, double visitBlock, double passBlock, double describeTerm) {
    static UpdateCost of(Program program) {
        Layout layout = program.layout();
        double n = layout.largestStates();
        double width = program.kernels().width();
        double size = layout.largestSize();
        return new UpdateCost(
                0.3 * n * n * n / width + 0.3 * n * n + 15 * n,
                program.isDiagonal() ? 0 : layout.lanes() * (0.16 * size * size * size / width + 0.1 * size * size),
                1.0 * n * n / width + 20 * n,
                0.8 * n * n / width + 2.5 * n,
                program.isDiagonal() ? n : layout.lanes() * 1.5 * size * size / width + 15 * size);
    }

    /** The most terms that could ever be worth an update. */
    static int maxTerms(Layout layout) {
        return Math.min(128, 8 + layout.largestStates());
    }

    double ofFactoring(int blocks, int batches) {
        return blocks * factorBlock + batches * formBatch;
    }

    double ofUpdating(int blocks, int passes, int terms) {
        return blocks * visitBlock + passes * passBlock + terms * describeTerm;
    }
}
