package org.stagewise;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a {@link Solver} works and when it stops. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
    private static final int MAX_THREADS = 256;

    private final Values values;

    private Settings(Values values) {
        this.values = values;
    }

    /** {@return the default settings} */
    public static Settings defaults() {
        return new Settings(new Values());
    }

    /**
     * {@return these settings with another absolute tolerance}
     *
     * @param tolerance the residual allowed in the problem's own units; 1e-6 by default
     */
    public Settings withAbsoluteTolerance(double tolerance) {
        require(
                tolerance >= 0 && Double.isFinite(tolerance),
                "the absolute tolerance must be finite and at least 0",
                tolerance);
        return with(copy -> copy.absoluteTolerance = tolerance);
    }

    /** {@return the absolute tolerance} */
    public double absoluteTolerance() {
        return values.absoluteTolerance;
    }

    /**
     * {@return these settings with another relative tolerance}
     *
     * @param tolerance the further residual allowed, relative to the terms of each limit or row of the dynamics, and to
     * the largest term of stationarity; 1e-9 by default
     */
    public Settings withRelativeTolerance(double tolerance) {
        require(
                tolerance >= 0 && Double.isFinite(tolerance),
                "the relative tolerance must be finite and at least 0",
                tolerance);
        return with(copy -> copy.relativeTolerance = tolerance);
    }

    /** {@return the relative tolerance} */
    public double relativeTolerance() {
        return values.relativeTolerance;
    }

    /**
     * {@return these settings with another iteration limit}
     *
     * @param iterations the most steps that one solve may take; 1000 by default
     */
    public Settings withMaxIterations(int iterations) {
        require(iterations >= 0, "the iteration limit must be at least 0", iterations);
        return with(copy -> copy.maxIterations = iterations);
    }

    /** {@return the iteration limit} */
    public int maxIterations() {
        return values.maxIterations;
    }

    /**
     * {@return these settings with a time limit}
     *
     * @param limit the time after which a solve starts no further iteration; none by default
     */
    public Settings withTimeLimit(Duration limit) {
        require(!limit.isNegative() && !limit.isZero(), "the time limit must be positive", limit);
        return with(copy -> copy.timeLimit = limit);
    }

    /** {@return the time limit, if there is one} */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /**
     * {@return these settings with a fixed number of threads}
     *
     * @param threads how many work on a solve, the caller included. By default the solver chooses from the problem's
     *     size and the number of cores, and a small problem gets one.
     */
    public Settings withThreads(int threads) {
        require(
                threads >= 1 && threads <= MAX_THREADS,
                "the number of threads must be from 1 to " + MAX_THREADS,
                threads);
        return with(copy -> copy.threads = threads);
    }

    /** {@return the number of threads, or nothing if the solver chooses} */
    public OptionalInt threads() {
        return values.threads == 0 ? OptionalInt.empty() : OptionalInt.of(values.threads);
    }

    /**
     * {@return these settings with the SIMD kernels on or off}
     *
     * @param enabled true by default. The scalar kernels are slower once warm, but faster for a single small solve.
     */
    public Settings withSimd(boolean enabled) {
        return with(copy -> copy.simd = enabled);
    }

    /** {@return whether the SIMD kernels are used where the JVM has them} */
    public boolean simd() {
        return values.simd;
    }

    /**
     * {@return these settings with another structure}
     *
     * @param structure {@link Structure#AUTO} by default
     */
    public Settings withStructure(Structure structure) {
        return with(copy -> copy.structure = Objects.requireNonNull(structure));
    }

    /** {@return the structure} */
    public Structure structure() {
        return values.structure;
    }

    /**
     * {@return these settings with another method}
     *
     * @param method {@link Method#AUTO} by default
     */
    public Settings withMethod(Method method) {
        return with(copy -> copy.method = Objects.requireNonNull(method));
    }

    /** {@return the method} */
    public Method method() {
        return values.method;
    }

    /**
     * {@return these settings with factor updates on or off}
     *
     * @param enabled true by default: when few rows change, the factors are updated instead of computed anew
     */
    public Settings withFactorUpdates(boolean enabled) {
        return with(copy -> copy.factorUpdates = enabled);
    }

    /** {@return whether factors may be updated} */
    public boolean factorUpdates() {
        return values.factorUpdates;
    }

    private Settings with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new Settings(copy);
    }

    private static void require(boolean holds, String rule, Object found) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", found " + found);
        }
    }

    /** Changed only before it is stored in the final field, which publishes it safely. */
    private static final class Values {
        private double absoluteTolerance = 1e-6;
        private double relativeTolerance = 1e-9;
        private int maxIterations = 1000;
        private @Nullable Duration timeLimit;
        private int threads;
        private boolean simd = true;
        private Structure structure = Structure.AUTO;
        private Method method = Method.AUTO;
        private boolean factorUpdates = true;

        Values copy() {
            Values copy = new Values();
            copy.absoluteTolerance = absoluteTolerance;
            copy.relativeTolerance = relativeTolerance;
            copy.maxIterations = maxIterations;
            copy.timeLimit = timeLimit;
            copy.threads = threads;
            copy.simd = simd;
            copy.structure = structure;
            copy.method = method;
            copy.factorUpdates = factorUpdates;
            return copy;
        }
    }
}
