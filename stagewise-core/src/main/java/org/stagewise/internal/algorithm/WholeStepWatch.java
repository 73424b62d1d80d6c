package org.stagewise.internal.algorithm;

/**
 * Decides when whole steps will not do, from how many rows change piece in each. Where they work, that number soon
 * halves, and halves again. The last one or two rows often make them cycle, and are followed with caution instead.
 */
final class WholeStepWatch {
    /** With 4, a loop's steps were as few in the mean, but more in the worst case. */
    private static final int LAST_ROWS = 2;

    /**
     * Caution ends with this step, the whole ones before it included, as all are wasted if it fails. With 6, it was
     * often given up just before the end. Steps that finish what interior steps began get only {@link #PATIENCE}.
     */
    private static final int LAST_CAUTIOUS_STEP = 7;

    /** So few rows need not halve, and their steps are cheap, as they only update the factors. */
    private static final int FEW_ROWS = 8;

    /** Once so many change while limits on states pull, the steps have overshot beyond recovery. */
    static final int MANY_ROWS = 2 * FEW_ROWS;

    /**
     * The steps without progress that end it while few rows change. With more rows, one step ends it. Where only inputs
     * pull, it takes twice this many, however many rows change.
     */
    private static final int PATIENCE = 4;

    private boolean finishing;
    private boolean cautious;
    private int steps;
    private int idleSteps;
    private int mark;

    /** Steps that finish what interior steps began get half the patience: those are about to converge anyway. */
    void begin(boolean finish) {
        finishing = finish;
        steps = 0;
        idleSteps = 0;
        mark = Integer.MAX_VALUE;
    }

    /** The first step of an inner problem meets the dynamics, and must be whole. */
    void beginInnerProblem() {
        cautious = false;
    }

    /** Whether the next step should stop where the augmented Lagrangian is least. */
    boolean asksForCaution() {
        return cautious;
    }

    /** Soft rows get no caution: they change in runs of many, and each cautious step would pass only one. */
    boolean givesUp(int changedRows, boolean onlyInputsPull, boolean softRowChanged) {
        steps++;
        boolean wasCautious = cautious;
        cautious = (wasCautious || changedRows <= LAST_ROWS) && !onlyInputsPull && !softRowChanged;
        return wasCautious
                ? steps >= (finishing ? PATIENCE : LAST_CAUTIOUS_STEP)
                : hasStalled(changedRows, onlyInputsPull && !finishing);
    }

    private boolean hasStalled(int changedRows, boolean harmless) {
        if (steps < PATIENCE && harmless && changedRows > mark) {
            // Where only inputs pull, the number may rise at first, and then fall slowly.
            mark = changedRows;
            return false;
        }
        boolean few = changedRows <= FEW_ROWS && !harmless;
        if (changedRows < mark && (few || changedRows <= mark / 2)) {
            mark = changedRows;
            idleSteps = harmless ? 0 : idleSteps;
            return !harmless && changedRows > MANY_ROWS;
        }
        return ++idleSteps >= patience(few, harmless);
    }

    private int patience(boolean few, boolean harmless) {
        if (few) {
            return finishing ? PATIENCE / 2 : PATIENCE;
        }
        return harmless ? 2 * PATIENCE : 1;
    }
}
