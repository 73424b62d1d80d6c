package org.stagewise.control.internal.control;

import static org.stagewise.control.internal.solving.ConflictReport.number;

/** What a controller's explanation says about its target, its soft limits and a cost without a minimum. */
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

    static String unbounded(String input, double change, int step) {
        return "The cost falls without end as " + input + (change > 0 ? " rises" : " falls") + " at step " + step
                + ". Limit that input, or give it a weight.";
    }

    static String excess(String name, double excess, int step) {
        return "\nThe plan passes the soft " + (excess > 0 ? "upper" : "lower") + " bound on " + name + " by up to "
                + number(Math.abs(excess)) + ", at step " + step + ".";
    }
}
