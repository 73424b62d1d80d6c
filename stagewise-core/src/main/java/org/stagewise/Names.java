package org.stagewise;

import java.util.Optional;

/** What an {@linkplain Solution#explanation(Names) explanation} calls the states, inputs and constraint rows. */
@FunctionalInterface
public interface Names {
    /**
     * {@return the name of a state, an input or a constraint row, or nothing to have it called by its index}
     *
     * @param kind which of the three it is
     * @param stage its stage
     * @param index its index among those of its kind at that stage
     */
    Optional<String> of(Conflict.Kind kind, int stage, int index);
}
