package org.stagewise.bench.kernels;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stagewise.internal.linalg.Matrix;
import org.stagewise.internal.linalg.MatrixKernels;
import org.stagewise.internal.linalg.Storage;

/** Calls of one kernel per second. */
@State(Scope.Thread)
public class KernelBenchmark {
    @Param
    KernelFamily family = KernelFamily.BLOCK;

    @Param
    Kernel kernel = Kernel.GEMM;

    @Param("60")
    int size;

    private Runnable call = () -> {};

    /** Makes the operands. A kernel that would overwrite its own input works on a copy. */
    @Setup
    public void prepare() {
        MatrixKernels kernels = family.kernels();
        Matrix a = positiveDefinite(kernels);
        Matrix l = positiveDefinite(kernels);
        if (!kernels.potrf(l)) {
            throw new IllegalStateException("a positive definite matrix was not factored");
        }
        Matrix c = kernels.matrix(size, size);
        double[] x = Storage.allocate(Storage.roundUp(size, kernels.padding()) * kernels.lanes());
        double[] y = x.clone();
        Arrays.fill(x, Storage.ORIGIN, Storage.ORIGIN + size * kernels.lanes(), 1);
        call = switch (kernel) {
            case GEMM -> () -> kernels.gemm(1, a, l, c);
            case SYRK -> () -> kernels.syrk(1, a, a, c);
            case POTRF -> () -> kernels.potrf(c.copyFrom(a));
            case TRSM -> () -> kernels.trsm(l, c.copyFrom(a));
            case TRTRI -> () -> kernels.trtri(l, c);
            case GEMV -> () -> kernels.gemv(1, a, x, Storage.ORIGIN, y, Storage.ORIGIN);
            case TRSV ->
                () -> {
                    System.arraycopy(x, 0, y, 0, x.length);
                    kernels.trsv(l, y, Storage.ORIGIN);
                };
        };
    }

    /** Its results stay in the operands, so the compiler cannot drop it. */
    @Benchmark
    public void call() {
        call.run();
    }

    private Matrix positiveDefinite(MatrixKernels kernels) {
        SplittableRandom random = new SplittableRandom(1);
        Matrix matrix = kernels.matrix(size, size);
        for (int lane = 0; lane < kernels.lanes(); lane++) {
            for (int i = 0; i < size; i++) {
                for (int k = 0; k <= i; k++) {
                    double entry = k == i ? size : random.nextDouble(-1, 1);
                    matrix.set(i, k, lane, entry);
                    matrix.set(k, i, lane, entry);
                }
            }
        }
        return matrix;
    }
}
