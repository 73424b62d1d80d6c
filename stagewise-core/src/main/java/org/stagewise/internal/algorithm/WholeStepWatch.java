package org.stagewise.internal.algorithm;

/**
 * Decides when whole steps will not do, from how many rows change piece in each. Where they work, that number soon
 * halves, and halves again.
 */
final class WholeStepWatch {
    /** So few rows are found one or two at a time, and their steps are cheap, as they only update the factors. */
    private static final int FEW_ROWS = 8;

    /** Once so many change while limits on states pull, the steps have overshot beyond recovery. */
    static final int MANY_ROWS = 16;

    /**
     * The steps without progress that end it while few rows change; one that doubles their number counts twice. With
     * more rows, one step ends it. Where only inputs pull, it takes twice this many, however many rows change.
     */
    private static final int PATIENCE = 4;

    private boolean finishing;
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

    boolean givesUp(int changedRows, boolean onlyInputs) {
        boolean harmless = onlyInputs && !finishing;
        if (++steps < PATIENCE && harmless && changedRows > mark) {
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
        idleSteps += few && changedRows > 2L * mark ? 2 : 1;
        return idleSteps >= patience(changedRows, harmless);
    }

    private int patience(int changedRows, boolean harmless) {
        if (harmless) {
            return 2 * PATIENCE;
        }
        if (changedRows > FEW_ROWS) {
            return 1;
        }
        return finishing ? PATIENCE / 2 : PATIENCE;
    }
}
