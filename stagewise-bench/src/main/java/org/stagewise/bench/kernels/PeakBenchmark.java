package org.stagewise.bench.kernels;

import java.util.SplittableRandom;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Fused multiply-adds in registers. Twelve independent chains hide their latency, and fit in the registers of AVX2. */
@State(Scope.Thread)
public class PeakBenchmark {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int CHAINS = 12;
    private static final int STEPS = 1000;

    /** The arithmetic of one call. */
    public static final double FLOPS = 2.0 * CHAINS * STEPS * SPECIES.length();

    /** The compiler cannot know these, so it cannot merge the chains. */
    private final double[] starts =
            new SplittableRandom(1).doubles(CHAINS + SPECIES.length()).toArray();

    private final double[] sums = new double[SPECIES.length()];

    /** Runs all chains. */
    @Benchmark
    public void multiplyAdd() {
        DoubleVector a = DoubleVector.fromArray(SPECIES, starts, CHAINS);
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, starts, 0);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, starts, 1);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, starts, 2);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, starts, 3);
        DoubleVector c4 = DoubleVector.fromArray(SPECIES, starts, 4);
        DoubleVector c5 = DoubleVector.fromArray(SPECIES, starts, 5);
        DoubleVector c6 = DoubleVector.fromArray(SPECIES, starts, 6);
        DoubleVector c7 = DoubleVector.fromArray(SPECIES, starts, 7);
        DoubleVector c8 = DoubleVector.fromArray(SPECIES, starts, 8);
        DoubleVector c9 = DoubleVector.fromArray(SPECIES, starts, 9);
        DoubleVector c10 = DoubleVector.fromArray(SPECIES, starts, 10);
        DoubleVector c11 = DoubleVector.fromArray(SPECIES, starts, 11);
        for (int step = 0; step < STEPS; step++) {
            c0 = a.fma(a, c0);
            c1 = a.fma(a, c1);
            c2 = a.fma(a, c2);
            c3 = a.fma(a, c3);
            c4 = a.fma(a, c4);
            c5 = a.fma(a, c5);
            c6 = a.fma(a, c6);
            c7 = a.fma(a, c7);
            c8 = a.fma(a, c8);
            c9 = a.fma(a, c9);
            c10 = a.fma(a, c10);
            c11 = a.fma(a, c11);
        }
        DoubleVector half = c0.add(c1).add(c2).add(c3).add(c4).add(c5);
        half.add(c6).add(c7).add(c8).add(c9).add(c10).add(c11).intoArray(sums, 0);
    }
}
