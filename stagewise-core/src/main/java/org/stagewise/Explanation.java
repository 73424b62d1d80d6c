package org.stagewise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Says in plain sentences what a solution's status means and what to do about it. */
record Explanation(List<String> stateNames, List<String> inputNames) {
    private static final int MOST_LINES = 6;
    private static final int MOST_RANGES = 6;

    String of(Solution solution) {
        String best = String.format(
                Locale.ROOT,
                " The result is the best iterate, with its inputs inside their hard bounds"
                        + " (primal residual %.1e, dual residual %.1e).",
                solution.primalResidual(),
                solution.dualResidual());
        return switch (solution.status()) {
            case SOLVED -> "The optimality conditions hold within the tolerances.";
            case INFEASIBLE -> infeasible(solution.conflicts());
            case UNBOUNDED ->
                "The cost falls without end along a direction that no limit stops, led by " + leader(solution)
                        + ". Bound it, or give it a quadratic cost.";
            case ITERATION_LIMIT -> "The iteration limit was reached." + best;
            case TIME_LIMIT -> "The time limit was reached." + best;
            case CANCELLED -> "The solve was cancelled." + best;
            case NUMERICAL_FAILURE ->
                "Double precision cannot reach the tolerances on this problem." + best
                        + " Loosen them, or bring the problem's largest and smallest numbers closer together.";
        };
    }

    private String infeasible(List<Conflict> conflicts) {
        Map<String, List<Conflict>> byLimit = new LinkedHashMap<>();
        for (Conflict conflict : conflicts) {
            byLimit.computeIfAbsent(subject(conflict), unused -> new ArrayList<>())
                    .add(conflict);
        }
        List<List<Conflict>> groups = new ArrayList<>(byLimit.values());
        groups.sort(Comparator.comparingDouble(Explanation::share).reversed());
        StringJoiner lines = new StringJoiner("\n");
        lines.add("No trajectory meets all the hard limits. These conflict, largest share first:");
        groups.stream().limit(MOST_LINES).map(Explanation.this::line).forEach(lines::add);
        if (groups.size() > MOST_LINES) {
            lines.add("  and " + (groups.size() - MOST_LINES) + " more");
        }
        return lines.add("Widen one of them, or soften it with an l1 or l2 penalty.")
                .toString();
    }

    private String line(List<Conflict> group) {
        Conflict first = group.get(0);
        boolean oneValue = group.stream().allMatch(conflict -> conflict.limit() == first.limit());
        String value = oneValue ? " (" + number(first.limit()) + ")" : "";
        return String.format(
                Locale.ROOT, "  %3.0f%%  %s%s at %s", 100 * share(group), subject(first), value, stages(group));
    }

    private String subject(Conflict conflict) {
        String name = switch (conflict.kind()) {
            case STATE -> name(stateNames, "x", conflict.index());
            case INPUT -> name(inputNames, "u", conflict.index());
            case CONSTRAINT -> "constraint row " + conflict.index();
        };
        return (conflict.side() == Conflict.Side.LOWER ? "lower" : "upper") + " bound on " + name;
    }

    /** The entry of the direction that is largest. */
    private String leader(Solution solution) {
        String leader = "";
        double largest = 0;
        for (int j = 0; j <= solution.horizon(); j++) {
            double[] states = solution.state(j);
            double[] inputs = j < solution.horizon() ? solution.input(j) : new double[0];
            for (int i = 0; i < inputs.length + states.length; i++) {
                boolean isInput = i < inputs.length;
                double size = Math.abs(isInput ? inputs[i] : states[i - inputs.length]);
                if (size > largest) {
                    largest = size;
                    leader = (isInput ? name(inputNames, "u", i) : name(stateNames, "x", i - inputs.length))
                            + " at stage " + j;
                }
            }
        }
        return leader;
    }

    private static String stages(List<Conflict> group) {
        int[] stages = group.stream().mapToInt(Conflict::stage).sorted().toArray();
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < stages.length; i++) {
            if (i + 1 == stages.length || stages[i + 1] != stages[i] + 1) {
                ranges.add(first == i ? Integer.toString(stages[i]) : stages[first] + " to " + stages[i]);
                first = i + 1;
            }
        }
        String listed = String.join(", ", ranges.subList(0, Math.min(MOST_RANGES, ranges.size())));
        return (stages.length == 1 ? "stage " : "stages ") + listed + (ranges.size() > MOST_RANGES ? " and later" : "");
    }

    private static double share(List<Conflict> group) {
        return group.stream().mapToDouble(Conflict::share).sum();
    }

    private static String name(List<String> names, String letter, int index) {
        return index < names.size() ? names.get(index) : letter + "[" + index + "]";
    }

    private static String number(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) <= 9 ? rounded.toPlainString() : rounded.toString();
    }
}
