package org.stagewise.internal.model;

/** How a {@link Layout} puts the stages into its vectors. */
public enum Arrangement {
    /** Interleaved, with a piece of the horizon in each lane of a SIMD vector. */
    LANES,
    /**
     * One after the other without a gap, so that passes over vectors meet no padding. The kernels on blocks then reach
     * into the next stage, where they add zeros, so only one thread may run them.
     */
    TIGHT,
    /** One after the other, with the inputs, the states and the rows each padded to whole SIMD vectors. */
    PADDED
}
