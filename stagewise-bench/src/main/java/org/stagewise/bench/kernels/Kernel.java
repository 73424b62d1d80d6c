package org.stagewise.bench.kernels;

/** A routine on square matrices. */
public enum Kernel {
    GEMM,
    SYRK,
    POTRF,
    TRSM,
    TRTRI,
    GEMV,
    TRSV;

    /** The leading term of its arithmetic on one matrix of order n, without any work on padding. */
    public double flops(double n) {
        return switch (this) {
            case GEMM -> 2 * n * n * n;
            case SYRK, TRSM -> n * n * n;
            case POTRF, TRTRI -> n * n * n / 3;
            case GEMV -> 2 * n * n;
            case TRSV -> n * n;
        };
    }
}
