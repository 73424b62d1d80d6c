package org.stagewise.internal.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape of this JVM. It is a constant, or the compiler could not keep vectors in registers. */
final class Simd {
    /** The CPU's own width, unless the system property {@code stagewise.vectorWidth} asks for 2, 4 or 8. */
    static final int WIDTH = chooseWidth();

    static final VectorSpecies<Double> SPECIES =
            VectorSpecies.of(double.class, VectorShape.forBitSize(WIDTH * Double.SIZE));

    /** AVX-512 and ARM have 32 vector registers, and AVX2 has 16. */
    static final boolean HAS_32_REGISTERS = DoubleVector.SPECIES_PREFERRED.length() >= 8 || !isX86();

    private Simd() {}

    /** An x86 CPU with vectors of two has no fused multiply-add, which Java then emulates very slowly. */
    static boolean isUsable() {
        return DoubleVector.SPECIES_PREFERRED.length() >= (isX86() ? 4 : 2);
    }

    /**
     * JDK 17 inlines the reading of a lane only once that has run 250 times. A kernel that was compiled before would
     * allocate for ever, and so never take over.
     */
    static double practiseReadingLanes() {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        double sum = 0;
        for (int i = 0; i < 1000; i++) {
            sum += zero.lane(i % WIDTH);
        }
        return sum;
    }

    private static int chooseWidth() {
        int asked = Integer.getInteger("stagewise.vectorWidth", 0);
        return asked == 2 || asked == 4 || asked == 8 ? asked : Math.min(8, DoubleVector.SPECIES_PREFERRED.length());
    }

    private static boolean isX86() {
        String architecture = System.getProperty("os.arch", "");
        return architecture.equals("amd64") || architecture.contains("86");
    }
}
