package org.stagewise.control.internal.control;

import java.util.Arrays;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Dense;

/**
 * A vector, or a flat matrix, for each step of the horizon. Setting it copies, and allocates nothing. Steps that were
 * set together share one array, which makes comparing them free.
 */
public final class Preview {
    /** Stands for a step where all are meant. */
    public static final int EVERY_STEP = -1;

    private final Changes changes;
    private final double[] common;
    private final double[][] own;
    private final double[][] values;
    private final double[] flattened;

    Preview(int steps, double[] initial, Changes changes) {
        this.changes = changes;
        common = initial.clone();
        own = new double[steps][initial.length];
        values = new double[Math.max(steps, 1)][];
        Arrays.fill(values, common);
        flattened = new double[initial.length];
    }

    /** The caller must not change the result. */
    public double[] at(int step) {
        return values[Math.min(step, values.length - 1)];
    }

    public int size() {
        return common.length;
    }

    public void set(int step, double[] value) {
        if (step != EVERY_STEP) {
            noteChange(step, value);
            Dense.assign(own[step], value);
            values[step] = own[step];
            return;
        }
        for (int j = 0; j < values.length && !changes.arePending(); j++) {
            noteChange(j, value);
        }
        Dense.assign(common, value);
        Arrays.fill(values, common);
    }

    public void set(int step, double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, flattened, i * rows[i].length, rows[i].length);
        }
        set(step, flattened);
    }

    /** Checks a vector, and sets it. */
    public void accept(String name, int step, double[] value) {
        Require.vector(name, value, size());
        set(step, value);
    }

    /** Checks the rows for that many steps, and sets them. The last one is held if there are fewer. */
    public void follow(String name, double[][] rows, int steps) {
        Require.rows(name, rows, steps, size());
        for (int step = 0; step < values.length; step++) {
            set(step, rows[Math.min(step, Math.min(steps, rows.length) - 1)]);
        }
    }

    boolean repeats(int step) {
        return Arrays.equals(at(step), at(step + 1));
    }

    private void noteChange(int step, double[] value) {
        if (!Arrays.equals(values[step], value)) {
            changes.note();
        }
    }
}
