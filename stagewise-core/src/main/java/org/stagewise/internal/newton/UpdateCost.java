package org.stagewise.internal.newton;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * Decides between updating the factor of Psi and computing it again. The times are fixed formulas, so that the same
 * input takes the same path and gives the same bits on every run.
 *
 * @param factorBlock the nanoseconds to form and factor one block of Psi
 * @param formStage those to form a dense stage's share of the blocks
 * @param visitBlock those that an update spends on a block, whatever its rank
 * @param passBlock those that each term adds to that
 * @param describeTerm those to find a term's vector
 */
record UpdateCost(double factorBlock, double formStage, double visitBlock, double passBlock, double describeTerm) {
    /**
     * Fitted to the kernels' times on one Zen 5 core with 8 lanes. For blocks of 12, 24, 60 and 140, factoring took
     * 0.43, 1.2, 9.8 and 107 microseconds, a visit 0.24, 0.5, 2.4 and 11, and a pass 0.04, 0.1, 0.44 and 2.3.
     */
    static UpdateCost of(Program program) {
        Layout layout = program.layout();
        double n = layout.largestStates();
        double width = program.kernels().width();
        double size = layout.largestSize();
        return new UpdateCost(
                0.25 * n * n * n / width + 0.6 * n * n + 20 * n,
                program.isDiagonal() ? 0 : (0.16 * size * size * size / width + 0.1 * size * size),
                3.5 * n * n / width + 14 * n,
                0.8 * n * n / width + 2 * n,
                program.isDiagonal() ? n : 1.5 * size * size / width + 15 * size);
    }

    /** The most terms that could ever be worth an update. */
    static int maxTerms(Layout layout) {
        return Math.min(128, 8 + layout.largestStates());
    }

    double ofFactoring(int blocks, int stages) {
        return blocks * factorBlock + stages * formStage;
    }

    double ofUpdating(int blocks, int passes, int terms) {
        return blocks * visitBlock + passes * passBlock + terms * describeTerm;
    }
}
