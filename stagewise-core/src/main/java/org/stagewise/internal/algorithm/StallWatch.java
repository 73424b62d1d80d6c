package org.stagewise.internal.algorithm;

/** Decides when a phase of semismooth Newton steps has stopped making progress. */
final class StallWatch {
    /**
     * The steps in a row that may bring no new low of the violation or of the number of rows that changed piece. With
     * 2, random problems took 5% fewer steps, but springs loops called the rescue without need.
     */
    private static final double WHOLE_PATIENCE = 3;

    /** Without a rescue the alternative is the much slower line search. */
    private static final double PATIENCE_WITHOUT_RESCUE = 6;

    /** A step that changes so few rows is cheap and usually near the end, so it counts as half a step. */
    private static final int FEW_ROWS = 6;

    /**
     * With only inputs at their bounds, whole steps seldom cycle, though their violation rises and falls. At full
     * weight, one rough springs step in a hundred called the rescue, and took four times as long for it.
     */
    private static final double WEIGHT_WITH_ONLY_INPUTS = 0.35;

    /** The most steps of a phase that leave their inner problem unsolved. */
    private static final int WHOLE_STEPS = 30;

    private static final int POLISH_STEPS = 4;
    private static final int DEEP_POLISH_STEPS = 40;

    /** The outer iterations in a row that may fail to halve the residual. */
    private static final int OUTER_PATIENCE = 3;

    private static final int SEARCH_OUTER_PATIENCE = 20;

    private final boolean rescue;
    private Phase phase = Phase.WHOLE_STEPS;
    private int unfinishedSteps;
    private double idleSteps;
    private int idleOuterIterations;
    private int fewestChanges;
    private double leastViolation;
    private double worstViolation;
    private double leastOuterResidual;

    StallWatch(boolean rescue) {
        this.rescue = rescue;
    }

    void begin(Phase newPhase) {
        phase = newPhase;
        unfinishedSteps = 0;
        worstViolation = 0;
        idleOuterIterations = 0;
        leastOuterResidual = Double.POSITIVE_INFINITY;
        beginInnerProblem();
    }

    boolean stallsAfterOuterIteration(Residuals residuals) {
        double residual = Math.max(residuals.primal(), residuals.dual());
        idleOuterIterations = residual < 0.5 * leastOuterResidual ? 0 : idleOuterIterations + 1;
        leastOuterResidual = Math.min(leastOuterResidual, residual);
        beginInnerProblem();
        return idleOuterIterations > (phase.searches() ? SEARCH_OUTER_PATIENCE : OUTER_PATIENCE);
    }

    boolean stallsAfterInnerStep(int changedRows, boolean onlyInputs, Residuals residuals) {
        unfinishedSteps++;
        // A step that only lets rows go violates nothing, which is no low that later steps could match.
        boolean violates = residuals.relativePrimal() > 1e-4;
        boolean newLow = changedRows < fewestChanges || (violates && residuals.primal() < 0.9 * leastViolation);
        boolean diverges = residuals.primal() > 3 * worstViolation;
        double weight = onlyInputs && !diverges ? WEIGHT_WITH_ONLY_INPUTS : changedRows <= FEW_ROWS ? 0.5 : 1;
        idleSteps = newLow ? 0 : idleSteps + weight;
        worstViolation = Math.max(worstViolation, residuals.primal());
        fewestChanges = Math.min(fewestChanges, changedRows);
        leastViolation = violates ? Math.min(leastViolation, residuals.primal()) : leastViolation;
        return hasStalled();
    }

    private boolean hasStalled() {
        return switch (phase) {
            case WHOLE_STEPS ->
                rescue
                        ? idleSteps >= WHOLE_PATIENCE || unfinishedSteps >= WHOLE_STEPS
                        : idleSteps >= PATIENCE_WITHOUT_RESCUE;
            case POLISH -> unfinishedSteps >= POLISH_STEPS;
            case DEEP_POLISH -> unfinishedSteps >= DEEP_POLISH_STEPS;
            default -> false;
        };
    }

    private void beginInnerProblem() {
        idleSteps = 0;
        fewestChanges = Integer.MAX_VALUE;
        leastViolation = Double.POSITIVE_INFINITY;
    }
}
