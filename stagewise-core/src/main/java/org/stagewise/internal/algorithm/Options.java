package org.stagewise.internal.algorithm;

/**
 * The settings that concern the algorithm.
 *
 * @param absoluteTolerance the residual allowed in the user's units
 * @param relativeTolerance the further residual allowed, relative to a condition's largest term
 * @param maxIterations the most steps of a solve
 * @param timeLimitNanos the time after which no step is started
 * @param interiorSteps whether splitting may guide whole steps, and interior steps take over when those stall
 * @param factorUpdates whether factors may be updated
 */
public record Options(
        double absoluteTolerance,
        double relativeTolerance,
        int maxIterations,
        long timeLimitNanos,
        boolean interiorSteps,
        boolean factorUpdates) {}
