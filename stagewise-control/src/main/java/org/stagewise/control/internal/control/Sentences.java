package org.stagewise.control.internal.control;

import static org.stagewise.control.internal.solving.ConflictReport.number;

/** What a controller's explanation adds about its target and its soft limits. */
final class Sentences {
    private Sentences() {}

    static String target(AllowedTarget.Outcome outcome) {
        return switch (outcome) {
            case UNCHANGED, OTHER_INPUTS -> "";
            case SHORT_OF_REFERENCE ->
                "\nThe limits forbid the reference, so the plan heads for the nearest steady state that they allow.";
            case NONE_ALLOWED ->
                "\nNo steady state meets the hard limits, so the plant cannot come to rest within them.";
            case NOT_FOUND ->
                "\nThe reference calls for a steady state beyond a limit, and the search for an allowed one failed, so"
                        + " an offset may remain.";
        };
    }

    static String excess(String name, double excess, int step) {
        return "\nThe plan passes the soft " + (excess > 0 ? "upper" : "lower") + " bound on " + name + " by up to "
                + number(Math.abs(excess)) + ", at step " + step + ".";
    }
}
