package org.stagewise.bench.sides;

import org.stagewise.Method;
import org.stagewise.Settings;
import org.stagewise.Structure;

/** Stagewise, in one of the settings that it is measured in. */
public enum Variant {
    DEFAULT("Stagewise"),
    ON_ORIGINAL("Stagewise, original"),
    ONE_THREAD("Stagewise, 1 thread"),
    NO_UPDATES("Stagewise, no updates"),
    NEWTON_DENSE("Stagewise dense"),
    NEWTON_DIAGONAL("Stagewise diagonal"),
    SCALAR("Scalar, 1 thread"),
    SCALAR_TWO_THREADS("Scalar, 2 threads"),
    SIMD("SIMD, 1 thread"),
    SIMD_TWO_THREADS("SIMD, 2 threads");

    private final String label;

    Variant(String label) {
        this.label = label;
    }

    /** What the tables call it. */
    public String label() {
        return label;
    }

    /** Its settings, at the benchmark's tolerance. */
    public Settings settings() {
        Settings base =
                Settings.defaults().withAbsoluteTolerance(Side.TOLERANCE).withRelativeTolerance(0);
        Settings dense = base.withStructure(Structure.DENSE);
        return switch (this) {
            case DEFAULT, ON_ORIGINAL -> base;
            case ONE_THREAD -> base.withThreads(1);
            case NO_UPDATES -> base.withFactorUpdates(false);
            case NEWTON_DENSE -> dense.withMethod(Method.NEWTON);
            case NEWTON_DIAGONAL -> base.withStructure(Structure.DIAGONAL).withMethod(Method.NEWTON);
            case SCALAR -> dense.withSimd(false).withThreads(1);
            case SCALAR_TWO_THREADS -> dense.withSimd(false).withThreads(2);
            case SIMD -> dense.withThreads(1);
            case SIMD_TWO_THREADS -> dense.withThreads(2);
        };
    }

    /** It as a side of a comparison. */
    public Side side() {
        return new Side(label, Side.Kind.STAGEWISE, problem -> new StagewiseSession(problem, settings()));
    }
}
