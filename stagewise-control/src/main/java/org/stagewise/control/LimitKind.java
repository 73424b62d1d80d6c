package org.stagewise.control;

/** A kind of limit of a {@link PredictiveController}, after the builder's method that sets it. */
public enum LimitKind {
    /** Those of {@code stateBounds}. */
    STATE,
    /** Those of {@code outputBounds}. */
    OUTPUT,
    /** Those of {@code inputBounds}. */
    INPUT,
    /** Those of {@code inputRateBounds}. */
    INPUT_RATE,
    /** Those of {@code mixedBounds}. */
    MIXED,
    /** Those of {@code terminalBounds}, which apply at step N alone. */
    TERMINAL
}
