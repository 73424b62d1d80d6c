package org.stagewise.control;

import org.stagewise.Status;

/** Reports a step that was not solved, under {@link Fallback#THROW}. The controller can take the next step. */
public final class NoAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** How the step ended. */
    private final Status status;

    NoAnswerException(Status status, String explanation) {
        super(explanation + " To get an input in such a step, give the controller a Fallback.");
        this.status = status;
    }

    /** {@return how the step ended} */
    public Status status() {
        return status;
    }
}
