package org.stagewise.verify;

import org.stagewise.Status;

/**
 * Any solver's answer as plain arrays, one vector for each stage, with the signs of the solution file: a multiplier is
 * positive at an upper limit, and the Lagrangian adds {@code dynamics[0]'(x_0 - x0)} and {@code dynamics[j+1]'(x_{j+1}
 * - A x_j - B u_j - c)}.
 *
 * @param status the claim
 * @param objective the objective that the solver reports; {@link Checker#objective} gives it if the solver does not
 * @param states N+1 vectors
 * @param inputs N vectors
 * @param dynamicsMultipliers N+1 vectors; the first is ignored if the initial state is free
 * @param stateBoundMultipliers N+1 vectors of full length; the first is zero if the initial state is given
 * @param inputBoundMultipliers N vectors of full length
 * @param constraintMultipliers N+1 vectors
 */
@SuppressWarnings("ArrayRecordComponent") // Answers are passed on, and never compared.
public record Answer(
        Status status,
        double objective,
        double[][] states,
        double[][] inputs,
        double[][] dynamicsMultipliers,
        double[][] stateBoundMultipliers,
        double[][] inputBoundMultipliers,
        double[][] constraintMultipliers) {}
