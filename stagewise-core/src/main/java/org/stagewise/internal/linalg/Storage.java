package org.stagewise.internal.linalg;

/** How the arrays that kernels work on are laid out. */
public final class Storage {
    /**
     * The index of an array's first entry. With the array's 16-byte header it fills a cache line, so that vectors are
     * aligned whenever the array is: in G1's large objects, or with {@code -XX:ObjectAlignmentInBytes=64}.
     */
    public static final int ORIGIN = 6;

    private Storage() {}

    /** Zeros for so many entries, from {@link #ORIGIN} on. */
    public static double[] allocate(int entries) {
        return new double[Math.addExact(ORIGIN, entries)];
    }

    /** Rounds up to a multiple of a power of two. */
    public static int roundUp(int size, int multiple) {
        return (size + multiple - 1) & -multiple;
    }
}
