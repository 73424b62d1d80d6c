package org.stagewise.internal.linalg;

/**
 * A matching set of kernels, and the only way to the vector code.
 *
 * @param width the number of doubles in a vector, 1 for the scalar set
 * @param block the kernels on single matrices
 * @param compact the kernels on batches of {@code width} matrices
 * @param rows the kernels on whole vectors, entry by entry
 * @param pairs the kernels of interior steps
 */
public record Kernels(int width, BlockKernels block, MatrixKernels compact, RowKernels rows, PairKernels pairs) {
    private static final Kernels SCALAR = withoutVectors();

    /** The plain Java kernels. */
    public static Kernels scalar() {
        return SCALAR;
    }

    /** The vector kernels, or the scalar ones after one log line with the reason. */
    public static Kernels fastest() {
        return Lookup.FASTEST;
    }

    private static Kernels withoutVectors() {
        BlockKernels block = new ScalarBlockKernels();
        return new Kernels(1, block, block, new ScalarRowKernels(), new ScalarPairKernels());
    }

    /** Loaded on first use, so that a scalar solver neither logs nor touches the vector module. */
    private static final class Lookup {
        static final Kernels FASTEST = find();

        private Lookup() {}

        private static Kernels find() {
            try {
                // Looked up by class, which also finds a module that was loaded after the start of the JVM.
                Class<?> vector =
                        Class.forName("jdk.incubator.vector.DoubleVector", false, Kernels.class.getClassLoader());
                Kernels.class.getModule().addReads(vector.getModule());
            } catch (ClassNotFoundException absent) {
                return fallBack("start Java with --add-modules jdk.incubator.vector for the faster SIMD kernels");
            }
            try {
                return Simd.isUsable()
                        ? new Kernels(
                                Simd.WIDTH,
                                new SimdBlockKernels(),
                                new CompactKernels(),
                                new SimdRowKernels(),
                                new SimdPairKernels())
                        : fallBack("the SIMD kernels need a CPU with AVX2 or NEON, and a JVM that uses it");
            } catch (LinkageError changed) {
                return fallBack("this JVM's vector API differs from that of Java 17 to 25: " + changed);
            }
        }

        private static Kernels fallBack(String reason) {
            System.getLogger("org.stagewise")
                    .log(System.Logger.Level.WARNING, "Stagewise is using scalar kernels: " + reason);
            return SCALAR;
        }
    }
}
