package org.stagewise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says in plain sentences what a solution's status means and what to do about it. */
record Explanation(Names names) {
    private static final int MOST_NAMES = 3;

    /** A limit at one stage, and how far it is exceeded. */
    private record Mention(int stage, LimitPosition.Limit limit, String name, double bound, double amount) {
        /** Rows of one index are one limit unless their names differ in more than a number, as z[4] and z[7] do not. */
        List<Object> line() {
            return List.of(limit, name.replaceAll("\\d+", ""));
        }
    }

    String of(Solution solution) {
        String best = String.format(
                Locale.ROOT,
                " The result is the best iterate, with its inputs inside their hard bounds"
                        + " (primal residual %.1e, dual residual %.1e).",
                solution.primalResidual(),
                solution.dualResidual());
        return switch (solution.status()) {
            case SOLVED -> solved(solution.violations());
            case INFEASIBLE -> infeasible(solution.conflict());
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

    private String solved(List<Violation> violations) {
        String optimal = "The optimality conditions hold within the tolerances.";
        if (violations.isEmpty()) {
            return optimal;
        }
        StringJoiner text = new StringJoiner("\n").add(optimal + " These soft limits are exceeded:");
        for (List<Mention> line : lines(violations.stream()
                .map(v -> mention(
                        v.stage(), new LimitPosition.Limit(v.kind(), v.index(), v.side()), v.limit(), v.amount())))) {
            Mention worst = Collections.max(line, Comparator.comparingDouble(Mention::amount));
            String amount = number(worst.amount(), 3);
            text.add(describe(line)
                    + (line.size() == 1 ? ", by " + amount : ", by up to " + amount + " at stage " + worst.stage()));
        }
        return text.toString();
    }

    private String infeasible(ConflictSearch.Result found) {
        StringJoiner text = new StringJoiner("\n")
                .add("No trajectory meets all the hard limits. "
                        + (found.irreducible()
                                ? "These conflict, and the conflict needs each of them:"
                                : "These conflict, though perhaps not all of them are needed:"));
        lines(found.conflicts().stream()
                        .map(c -> mention(
                                c.stage(), new LimitPosition.Limit(c.kind(), c.index(), c.side()), c.limit(), 0)))
                .forEach(line -> text.add(describe(line)));
        return text.add("Widen one of them, or soften it with an l1 or l2 penalty.")
                .toString();
    }

    private Mention mention(int stage, LimitPosition.Limit limit, double bound, double amount) {
        return new Mention(stage, limit, name(limit.kind(), stage, limit.index()), bound, amount);
    }

    private static Collection<List<Mention>> lines(Stream<Mention> mentions) {
        return mentions.collect(Collectors.groupingBy(Mention::line, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static String describe(List<Mention> line) {
        List<String> all = line.stream().map(Mention::name).distinct().toList();
        String subject = all.size() <= MOST_NAMES
                ? String.join(", ", all)
                : all.get(0) + ", " + all.get(1) + ", ..., " + all.get(all.size() - 1);
        String least = number(line.stream().mapToDouble(Mention::bound).min().orElseThrow(), 6);
        String most = number(line.stream().mapToDouble(Mention::bound).max().orElseThrow(), 6);
        return (line.get(0).limit().side() == Conflict.Side.LOWER ? "  lower" : "  upper") + " bound on " + subject
                + " (" + (least.equals(most) ? least : least + " to " + most) + ") at " + stages(line);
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
                    leader = (isInput
                                    ? name(Conflict.Kind.INPUT, j, i)
                                    : name(Conflict.Kind.STATE, j, i - inputs.length))
                            + " at stage " + j;
                }
            }
        }
        return leader;
    }

    private static String stages(List<Mention> line) {
        int[] stages = line.stream().mapToInt(Mention::stage).toArray();
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < stages.length; i++) {
            if (i + 1 == stages.length || stages[i + 1] != stages[i] + 1) {
                ranges.add(first == i ? Integer.toString(stages[i]) : stages[first] + " to " + stages[i]);
                first = i + 1;
            }
        }
        return (stages.length == 1 ? "stage " : "stages ") + String.join(", ", ranges);
    }

    private String name(Conflict.Kind kind, int stage, int index) {
        return names.of(kind, stage, index).orElseGet(() -> switch (kind) {
            case STATE -> "x[" + index + "]";
            case INPUT -> "u[" + index + "]";
            case CONSTRAINT -> "constraint row " + index;
        });
    }

    private static String number(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(rounded.scale()) <= 9 ? rounded.toPlainString() : rounded.toString();
    }
}
