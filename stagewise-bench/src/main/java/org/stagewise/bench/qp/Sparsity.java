package org.stagewise.bench.qp;

/** Which entries of the stages' matrices a solver is given. */
public enum Sparsity {
    /** All of them, zeros too. */
    DENSE_BLOCKS(-1),
    /** Those that are not zero. */
    PRUNED(0),
    /** Those above 1e-14. The springs' dynamics have entries down to 1e-175, which cost time and change nothing. */
    TRIMMED(1e-14);

    private final double threshold;

    Sparsity(double threshold) {
        this.threshold = threshold;
    }

    boolean keeps(double entry) {
        return Math.abs(entry) > threshold;
    }
}
