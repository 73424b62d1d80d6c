package org.stagewise.control.internal.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.stagewise.Conflict;

/** The wording of a controller's explanations, which speak of the user's variables and of steps from now. */
final class Sentences {
    private static final int MOST_LINES = 6;

    private Sentences() {}

    static String conflicts(List<Conflict> conflicts, StageLimits limits) {
        Map<String, Culprit> culprits = new LinkedHashMap<>();
        for (Conflict conflict : conflicts) {
            StageLimits.Place place = limits.placeOf(conflict);
            String subject = conflict.side().name().toLowerCase(Locale.ROOT) + " bound on "
                    + place.limit().rows().names().get(place.row());
            Culprit culprit = culprits.computeIfAbsent(subject, Culprit::new);
            culprit.share += conflict.share();
            culprit.steps.add(place.step());
            culprit.values.add(number(conflict.limit() + place.limit().offset(place.step(), place.row())));
        }
        String lines = culprits.values().stream()
                .sorted(Comparator.comparingDouble(culprit -> -culprit.share))
                .limit(MOST_LINES)
                .map(Culprit::line)
                .collect(Collectors.joining());
        String more = culprits.size() > MOST_LINES ? "  and " + (culprits.size() - MOST_LINES) + " more\n" : "";
        return "No plan meets all the hard limits. These conflict, largest share first, with steps counted from now:\n"
                + lines + more + "Widen one of them, or soften it with an l1 or l2 penalty.";
    }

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

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** One side of one row, with all the steps at which it conflicts. */
    private static final class Culprit {
        private final String subject;
        private final TreeSet<Integer> steps = new TreeSet<>();
        private final TreeSet<String> values = new TreeSet<>();
        private double share;

        Culprit(String subject) {
            this.subject = subject;
        }

        String line() {
            int span = steps.last() - steps.first() + 1;
            String when = span == 1
                    ? "step " + steps.first()
                    : (span > steps.size() ? steps.size() + " of the steps " : "steps ") + steps.first() + " to "
                            + steps.last();
            String value = values.size() == 1 ? " (" + values.first() + ")" : "";
            return String.format(Locale.ROOT, "  %3.0f%%  %s%s at %s\n", 100 * share, subject, value, when);
        }
    }
}
