package org.stagewise.control.internal.control;

import java.util.ArrayList;
import java.util.List;

/** Makes a group of previews, and knows whether any of them has changed since the solver last saw them. */
final class Changes {
    private final int horizon;
    private final List<Preview> previews = new ArrayList<>();
    private boolean pending = true;

    Changes(int horizon) {
        this.horizon = horizon;
    }

    /** Has values for steps 0 to N. */
    Preview preview(double[] initial) {
        Preview preview = new Preview(horizon + 1, initial, this);
        previews.add(preview);
        return preview;
    }

    /** Has one value for all steps. */
    Preview uniform(double[] initial) {
        return new Preview(0, initial, this);
    }

    /** Whether every preview has the same value at a step as at the next. */
    boolean repeat(int step) {
        for (int i = 0; i < previews.size(); i++) {
            if (!previews.get(i).repeats(step)) {
                return false;
            }
        }
        return true;
    }

    boolean arePending() {
        return pending;
    }

    void note() {
        pending = true;
    }

    void forget() {
        pending = false;
    }
}
