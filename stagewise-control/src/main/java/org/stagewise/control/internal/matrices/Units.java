package org.stagewise.control.internal.matrices;

import java.util.Arrays;

/**
 * Restates a model {@code x+ = A x + B u}, seen through {@code T x}, in units that make its typical entries 1. Ranks
 * are then decided whatever the user's units. A variable's worth is what one of the user's units is in the new ones.
 */
public final class Units {
    /** A worth is revised only for an influence this much larger, so that a loop in the model does not inflate it. */
    private static final double FAR_LARGER = 1e3;

    private final int states;
    private final double[] worth;

    public Units(int states, int inputs) {
        this.states = states;
        worth = new double[states + inputs];
    }

    /** The worth of an entry of (x, u). */
    public double worth(int index) {
        return worth[index];
    }

    /** Chooses the units, and overwrites the matrices with their values in them. */
    public void rescale(double[][] a, double[][] b, double[][] t) {
        Arrays.fill(worth, 0);
        for (double[] row : t) {
            for (int k = 0; k < states; k++) {
                worth[k] = Math.max(worth[k], Math.abs(row[k]));
            }
        }
        boolean revised = true;
        for (int round = 0; round < states && revised; round++) {
            revised = valueStatesByEffect(a);
        }
        valueInputsByEffect(b);
        for (int left = unvalued(); left >= 0; left = unvalued()) {
            if (!valueStatesByCause(a, b)) {
                worth[left] = 1;
            }
        }
        valueInputsByEffect(b);
        for (int k = states; k < worth.length; k++) {
            worth[k] = worth[k] > 0 ? worth[k] : 1;
        }
        for (int i = 0; i < states; i++) {
            perUnit(a[i], 0, worth[i]);
            perUnit(b[i], states, worth[i]);
        }
        for (double[] row : t) {
            perUnit(row, 0, 1);
        }
    }

    /** Turns the first entries of (x, u) from the user's units to the new ones. */
    public void fromUser(double[] z) {
        for (int i = 0; i < z.length; i++) {
            z[i] *= worth[i];
        }
    }

    /** The reverse of {@link #fromUser}. */
    public void toUser(double[] z) {
        perUnit(z, 0, 1);
    }

    private void perUnit(double[] row, int first, double factor) {
        for (int k = 0; k < row.length; k++) {
            row[k] *= factor / worth[first + k];
        }
    }

    /** A state is worth the most that it moves another in one step. */
    private boolean valueStatesByEffect(double[][] a) {
        boolean revised = false;
        for (int k = 0; k < states; k++) {
            double effect = 0;
            for (int i = 0; i < states; i++) {
                effect = Math.max(effect, i == k ? 0 : worth[i] * Math.abs(a[i][k]));
            }
            if (effect > FAR_LARGER * worth[k]) {
                worth[k] = effect;
                revised = true;
            }
        }
        return revised;
    }

    private void valueInputsByEffect(double[][] b) {
        for (int i = 0; i < states; i++) {
            for (int k = 0; k < b[i].length; k++) {
                worth[states + k] = Math.max(worth[states + k], worth[i] * Math.abs(b[i][k]));
            }
        }
    }

    /** A state that moves nothing of worth takes as its unit the most that a unit of something else moves it. */
    private boolean valueStatesByCause(double[][] a, double[][] b) {
        boolean found = false;
        for (int i = 0; i < states; i++) {
            double unit = 0;
            for (int k = 0; k < worth.length && worth[i] == 0; k++) {
                if (worth[k] > 0) {
                    unit = Math.max(unit, Math.abs(k < states ? a[i][k] : b[i][k - states]) / worth[k]);
                }
            }
            if (unit > Double.MIN_NORMAL) {
                worth[i] = 1 / unit;
                found = true;
            }
        }
        return found;
    }

    private int unvalued() {
        for (int i = 0; i < states; i++) {
            if (worth[i] == 0) {
                return i;
            }
        }
        return -1;
    }
}
