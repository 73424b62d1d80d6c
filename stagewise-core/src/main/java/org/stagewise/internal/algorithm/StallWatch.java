package org.stagewise.internal.algorithm;

/** Decides when a phase of semismooth Newton steps has stopped making progress. */
final class StallWatch {
    private static final int WHOLE_PATIENCE = 3;
    private static final int NEWTON_PATIENCE = 6;
    private static final int WHOLE_STEPS = 40;
    private static final int POLISH_STEPS = 4;
    private static final int DEEP_POLISH_STEPS = 40;
    private static final int OUTER_PATIENCE = 3;
    private static final int SEARCH_OUTER_PATIENCE = 20;

    private final boolean rescue;
    private Phase phase = Phase.WHOLE_STEPS;
    private int unfinishedSteps;
    private double idleSteps;
    private double firstViolation;
    private static final double DIVERGED = 10;
    private static final double CLOSE = 0.05;
    private static final double W1 = 2;
    private static final double W2 = 0.5;
    private int idleOuterIterations;
    private int fewestChanges;
    private double leastViolation;
    private double leastOuterResidual;

    StallWatch(boolean rescue) {
        this.rescue = rescue;
    }

    void begin(Phase newPhase) {
        phase = newPhase;
        unfinishedSteps = 0;
        idleOuterIterations = 0;
        leastOuterResidual = Double.POSITIVE_INFINITY;
        beginInnerProblem();
    }

    boolean hasStalled(boolean innerSolved, int changedRows, Residuals residuals) {
        if (innerSolved) {
            double residual = Math.max(residuals.primal(), residuals.dual());
            idleOuterIterations = residual < 0.5 * leastOuterResidual ? 0 : idleOuterIterations + 1;
            leastOuterResidual = Math.min(leastOuterResidual, residual);
            beginInnerProblem();
            return idleOuterIterations > (phase.searches() ? SEARCH_OUTER_PATIENCE : OUTER_PATIENCE);
        }
        unfinishedSteps++;
        boolean newLow = changedRows < fewestChanges || residuals.primal() < 0.9 * leastViolation;
        firstViolation = unfinishedSteps == 1 ? residuals.primal() : firstViolation;
        idleSteps = newLow
                ? 0
                : idleSteps
                        + (residuals.primal() > DIVERGED * firstViolation
                                ? W1
                                : residuals.primal() < CLOSE * firstViolation ? W2 : 1);
        fewestChanges = Math.min(fewestChanges, changedRows);
        leastViolation = Math.min(leastViolation, residuals.primal());
        if (phase == Phase.WHOLE_STEPS) {
            return rescue
                    ? idleSteps >= WHOLE_PATIENCE || unfinishedSteps >= WHOLE_STEPS
                    : idleSteps >= NEWTON_PATIENCE;
        }
        return phase != Phase.LINE_SEARCH
                && unfinishedSteps >= (phase == Phase.POLISH ? POLISH_STEPS : DEEP_POLISH_STEPS);
    }

    private void beginInnerProblem() {
        idleSteps = 0;
        fewestChanges = Integer.MAX_VALUE;
        leastViolation = Double.POSITIVE_INFINITY;
    }
}
