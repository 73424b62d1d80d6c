package org.stagewise.control.internal.solving;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stagewise.Conflict;

/** Says which hard limits conflict, in the user's variables and in steps from now, not in the solver's rows. */
public final class ConflictReport {
    private static final int MOST_LINES = 6;

    /** A conflicting limit as the user stated it. A step in the past is negative. */
    public record Source(String variable, int step, double limit) {}

    private ConflictReport() {}

    public static String of(List<Conflict> conflicts, Function<Conflict, Source> sources) {
        Map<String, Culprit> culprits = new LinkedHashMap<>();
        for (Conflict conflict : conflicts) {
            Source source = sources.apply(conflict);
            String subject = conflict.side().name().toLowerCase(Locale.ROOT) + " bound on " + source.variable();
            Culprit culprit = culprits.computeIfAbsent(subject, Culprit::new);
            culprit.share += conflict.share();
            culprit.steps.add(source.step());
            culprit.values.add(number(source.limit()));
        }
        String lines = culprits.values().stream()
                .sorted(Comparator.comparingDouble(culprit -> -culprit.share))
                .limit(MOST_LINES)
                .map(Culprit::line)
                .collect(Collectors.joining());
        String more = culprits.size() > MOST_LINES ? "  and " + (culprits.size() - MOST_LINES) + " more\n" : "";
        return "No trajectory meets all the hard limits. These conflict, largest share first, with steps counted from"
                + " now:\n" + lines + more + "Widen one of them, or soften it with an l1 or l2 penalty.";
    }

    /** A number to six digits, for a sentence. */
    public static String number(double value) {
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
