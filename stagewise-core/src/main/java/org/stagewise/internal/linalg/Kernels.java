package org.stagewise.internal.linalg;

import java.util.List;
import java.util.function.Supplier;

/** A matching set of kernels, and the only way to the vector code. */
public final class Kernels {
    private static final Kernels SCALAR = new Kernels();

    private final int width;
    private final BlockKernels block;
    private final MatrixKernels compact;
    private final Supplier<RowKernels> rows;
    private final Supplier<PairKernels> pairs;
    private final List<Handover<?>> forLanes;
    private final List<Handover<?>> forBlocks;

    private Kernels() {
        Panels panels = new ScalarPanels(1);
        RowKernels ofRows = new ScalarRowKernels();
        PairKernels ofPairs = new ScalarPairKernels();
        width = 1;
        block = new BlockKernels(1, () -> panels);
        compact = block;
        rows = () -> ofRows;
        pairs = () -> ofPairs;
        forLanes = List.of();
        forBlocks = List.of();
    }

    private Kernels(int width) {
        Handover<RowKernels> ofRows =
                new Handover<>(new ScalarRowKernels(), new SimdRowKernels(), Drills.ofRows(width), true);
        Handover<PairKernels> ofPairs =
                new Handover<>(new ScalarPairKernels(), new SimdPairKernels(), Drills.ofPairs(width), true);
        // These two have too few callers to need a shield, which would cost 3 to 5% of a solve on blocks.
        Handover<CompactKernels.Rows> ofBatches =
                new Handover<>(CompactKernels::multiplyLaneByLane, new SimdBatchRows(), Drills.ofBatches(width), false);
        Handover<Panels> ofPanels =
                new Handover<>(new ScalarPanels(width), new SimdPanels(), Drills.ofPanels(width), false);
        Simd.practiseReadingLanes();
        this.width = width;
        block = new BlockKernels(width, ofPanels::current);
        compact = new CompactKernels(width, ofBatches::current);
        rows = ofRows::current;
        pairs = ofPairs::current;
        forLanes = List.of(ofBatches, ofRows, ofPairs);
        forBlocks = List.of(ofPanels, ofRows, ofPairs);
    }

    /** The plain Java kernels. */
    public static Kernels scalar() {
        return SCALAR;
    }

    /** The vector kernels, or the scalar ones after one log line with the reason. */
    public static Kernels fastest() {
        return Lookup.FASTEST;
    }

    /** The number of doubles in a vector, 1 for the scalar set. */
    public int width() {
        return width;
    }

    /** The kernels on single matrices. */
    public BlockKernels block() {
        return block;
    }

    /** The kernels on batches of {@link #width} matrices. */
    public MatrixKernels compact() {
        return compact;
    }

    /** The kernels that work entry by entry and whose turn it is; ask anew for each call. */
    public RowKernels rows() {
        return rows.get();
    }

    /** Those of interior steps, likewise. */
    public PairKernels pairs() {
        return pairs.get();
    }

    /** Has the JVM compile the vector code that a layout with so many lanes uses. Plain code stands in meanwhile. */
    public void beginCompiling(int lanes) {
        handovers(lanes).forEach(Handover::begin);
    }

    /** Lets that start at once, where it would leave the CPU to the first solves. */
    public void hurryCompiling(int lanes) {
        handovers(lanes).forEach(Handover::hurry);
    }

    /** Waits for it, at most until this {@link System#nanoTime}, and says whether the vector code has taken over. */
    public boolean awaitCompiled(int lanes, long deadline) throws InterruptedException {
        for (Handover<?> handover : handovers(lanes)) {
            if (!handover.await(deadline)) {
                return false;
            }
        }
        return true;
    }

    private List<Handover<?>> handovers(int lanes) {
        return lanes > 1 ? forLanes : forBlocks;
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
                        ? new Kernels(Simd.WIDTH)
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
