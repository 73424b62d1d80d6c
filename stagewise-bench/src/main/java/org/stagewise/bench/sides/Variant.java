package org.stagewise.bench.sides;

import java.util.Arrays;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Structure;

/** Stagewise, in one of the settings that it is measured in. */
public enum Variant {
    DEFAULT("Stagewise"),
    ONE_THREAD("one thread"),
    TWO_THREADS("two threads"),
    TWO_SOLVERS("two solvers"),
    DENSE_SIMD("dense, SIMD"),
    DENSE_SCALAR("dense, scalar");

    private final String label;

    Variant(String label) {
        this.label = label;
    }

    /** Whether the side of this name is one of these. */
    public static boolean includes(String side) {
        return Arrays.stream(values()).anyMatch(variant -> variant.label.equals(side));
    }

    /** What the tables call it. */
    public String label() {
        return label;
    }

    /** Its settings, at the benchmark's tolerance. */
    public Settings settings() {
        Settings base =
                Settings.defaults().withAbsoluteTolerance(Side.TOLERANCE).withRelativeTolerance(0);
        return switch (this) {
            case DEFAULT -> base;
            case ONE_THREAD, TWO_SOLVERS -> base.withThreads(1);
            case TWO_THREADS -> base.withThreads(2);
            case DENSE_SIMD -> base.withStructure(Structure.DENSE).withThreads(1);
            case DENSE_SCALAR -> DENSE_SIMD.settings().withSimd(false);
        };
    }

    /** It as a side of a comparison. */
    public Side side() {
        return new Side(label, false, this::setUp);
    }

    private Session setUp(Problem problem) {
        Session session = new StagewiseSession(problem, settings());
        return this == TWO_SOLVERS ? new TwinSession(session, new StagewiseSession(problem, settings())) : session;
    }
}
