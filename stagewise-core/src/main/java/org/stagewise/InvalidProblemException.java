package org.stagewise;

import java.util.OptionalInt;

/** Refuses a problem, or a change to one, and names the place and the cause. */
public final class InvalidProblemException extends IllegalArgumentException {
    static final int NO_STAGE = -1;

    private static final long serialVersionUID = 1L;

    /** The stage at fault, or {@link NO_STAGE}. */
    private final int stage;

    /** The field at fault. */
    private final String field;

    /** What is wrong with it. */
    private final String reason;

    InvalidProblemException(int stage, String field, String reason) {
        super((stage == NO_STAGE ? "" : "stage " + stage + ", ") + field + ": " + reason);
        this.stage = stage;
        this.field = field;
        this.reason = reason;
    }

    /** {@return the stage at fault, where the horizon stands for the terminal stage; empty for {@code x0} and such} */
    public OptionalInt stage() {
        return stage == NO_STAGE ? OptionalInt.empty() : OptionalInt.of(stage);
    }

    /** {@return the field at fault by its name in a problem file, such as {@code B} or {@code inputBounds.lower}} */
    public String field() {
        return field;
    }

    /** {@return what is wrong with the field, with the index where there is one} */
    public String reason() {
        return reason;
    }
}
