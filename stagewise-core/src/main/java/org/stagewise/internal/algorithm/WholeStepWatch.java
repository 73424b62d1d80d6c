package org.stagewise.internal.algorithm;

/**
 * Decides when whole steps will not do, from how many rows change piece in each. Where they work, that number soon
 * halves, and halves again. The last one or two rows often make them cycle, and are followed with caution instead.
 */
final class WholeStepWatch {
    /** Whole steps can finish from a prediction of the active set that is wrong about so many rows, and no more. */
    static final int UNDECIDED_ROWS = 4;

    /** With 4, a loop's steps were as few in the mean, but more in the worst case. */
    private static final int LAST_ROWS = 2;

    /**
     * Caution ends with this step, the whole ones before it included, as all are wasted if it fails. Where only one row
     * changes, the end is near, and it gets two more.
     */
    private static final int LAST_CAUTIOUS_STEP = 7;

    /** The same for steps that finish what interior steps began, as those are about to converge anyway. */
    private static final int LAST_FINISHING_STEP = 4;

    /** So few rows need not halve, if only their number falls. */
    static final int FEW_ROWS = 8;

    /** Once so many change while limits on states pull, the steps have overshot beyond recovery. */
    static final int MANY_ROWS = 2 * FEW_ROWS;

    /**
     * The steps without progress that end it while a few soft rows change, or half as many when finishing. Where only
     * inputs pull, it takes twice this many, however many rows change. Otherwise it takes one.
     */
    private static final int PATIENCE = 4;

    private boolean finishing;
    private boolean cautious;
    private int steps;
    private int idleSteps;
    private int mark;

    /** Starts counting, for a guess or for steps that finish what interior steps began. */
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
        if (finishing && !softRowChanged && changedRows > UNDECIDED_ROWS) {
            return true;
        }
        boolean wasCautious = cautious;
        cautious = (wasCautious || changedRows <= LAST_ROWS) && !onlyInputsPull && !softRowChanged;
        return wasCautious
                ? steps >= (finishing ? LAST_FINISHING_STEP : LAST_CAUTIOUS_STEP + (changedRows == 1 ? 2 : 0))
                : hasStalled(changedRows, onlyInputsPull && !finishing, softRowChanged);
    }

    private boolean hasStalled(int changedRows, boolean harmless, boolean soft) {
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
        return ++idleSteps >= patience(few && soft, harmless);
    }

    private int patience(boolean fewSoftRows, boolean harmless) {
        if (fewSoftRows) {
            return finishing ? PATIENCE / 2 : PATIENCE;
        }
        return harmless ? 2 * PATIENCE : 1;
    }
}
