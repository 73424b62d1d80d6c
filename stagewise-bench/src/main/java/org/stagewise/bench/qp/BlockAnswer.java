package org.stagewise.bench.qp;

/**
 * A block's part of an answer. Multipliers of limits are positive at an upper one, and the Lagrangian adds {@code
 * dynamics'(next state - A x - B u - offset)}.
 */
public record BlockAnswer(
        double[] state,
        double[] input,
        double[] dynamics,
        double[] stateMultipliers,
        double[] inputMultipliers,
        double[] rowMultipliers) {}
