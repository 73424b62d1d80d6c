package org.stagewise.internal.algorithm;

/** Decides when interior steps have jammed or are held back, when they will not do, and when whole steps may finish. */
final class InteriorStepWatch {
    /** After whole steps have failed to finish, mu must fall to this part before they try again. */
    static final double LARGE_FALL = 1e-3;

    /** Two steps in a row below this length are a jam. Longer ones often lead on, where a new start would not. */
    private static final double SHORT = 0.4;

    /** So many in a row are no accident. With fewer, ordinary solves took the orthogonal recursion too often. */
    private static final int MOST_HELD_BACK = 3;

    private static final int MOST_JAMS = 4;
    private static final int MOST_STEPS = 100;

    private double muOfLastHandOver;
    private int steps;
    private int shortSteps;
    private int heldBackSteps;
    private int jams;

    void forgetJams() {
        jams = 0;
    }

    /** Starts counting from pairs that have just been centred. */
    void begin() {
        muOfLastHandOver = Double.POSITIVE_INFINITY;
        steps = 0;
        shortSteps = 0;
        heldBackSteps = 0;
    }

    /** Multipliers that diverge are on their way to a certificate, however short the steps are. */
    void count(double length, boolean diverging) {
        steps++;
        shortSteps = length > SHORT || diverging ? 0 : shortSteps + 1;
        jams += isJammed() ? 1 : 0;
    }

    void countHeldBack(boolean heldBack) {
        heldBackSteps = heldBack ? heldBackSteps + 1 : 0;
    }

    boolean isHeldBack() {
        return heldBackSteps >= MOST_HELD_BACK;
    }

    boolean wasShort() {
        return shortSteps > 0;
    }

    boolean isJammed() {
        return shortSteps == 2;
    }

    int jams() {
        return jams;
    }

    boolean givesUp() {
        return jams == MOST_JAMS || steps > MOST_STEPS;
    }

    /** Whether whole steps may try to finish from this mu. */
    boolean allowsHandOver(double mu) {
        return steps > 1 && mu < LARGE_FALL * muOfLastHandOver;
    }

    void noteHandOver(double mu) {
        muOfLastHandOver = mu;
    }
}
