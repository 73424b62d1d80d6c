package org.stagewise.io.internal.input;

import java.io.IOException;

/** Says that a file's bytes cannot be had. Unlike after the {@link Refusal} of a row, no reading can go on. */
public final class BrokenStream extends IOException {
    private static final long serialVersionUID = 1L;

    private final Refusal refusal;

    BrokenStream(String reason) {
        super(reason);
        refusal = new Refusal(reason);
    }

    public Refusal refusal() {
        return refusal;
    }
}
