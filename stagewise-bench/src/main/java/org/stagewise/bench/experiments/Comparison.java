package org.stagewise.bench.experiments;

import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Plot;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;

/** The tables and curves that show a {@link Tournament}. */
final class Comparison {
    private Comparison() {}

    /** Adds the times of all sides, and how much faster each of the named sides is than the others. */
    static Section addTables(Section section, Samples samples, String... own) {
        List<String> problems = samples.distinct(Sample::problem);
        List<String> sides = samples.distinct(Sample::side);
        section.table(
                "Milliseconds (iterations) and number of instances:",
                grid(
                        problems,
                        sides,
                        (problem, side) -> time(samples.problem(problem).side(side))));
        for (String side : own) {
            List<String> others =
                    sides.stream().filter(other -> !other.equals(side)).toList();
            section.table(
                    "How many times as fast *" + side + "* is, on the instances that both solved:",
                    grid(
                            problems,
                            others,
                            (problem, other) ->
                                    Figures.number(samples.problem(problem).speedUp(side, other))));
        }
        return section;
    }

    /** One curve for each side, over the springs sizes that it solved. */
    static List<Plot.Curve> curves(Samples samples, ToDoubleFunction<SpringsSize> x) {
        Samples timed = samples.where(sample -> sample.quantity() == Quantity.SECONDS);
        return timed.distinct(Sample::side).stream()
                .map(side -> curve(side, timed.side(side), x))
                .toList();
    }

    /** The longer list runs down the page. */
    private static Table grid(List<String> problems, List<String> sides, BinaryOperator<String> cell) {
        return problems.size() >= sides.size()
                ? Table.grid("problem", problems, sides, cell)
                : Table.grid("side", sides, problems, (side, problem) -> cell.apply(problem, side));
    }

    private static Plot.Curve curve(String side, Samples samples, ToDoubleFunction<SpringsSize> x) {
        List<SpringsSize> sizes = samples.distinct(sample -> SpringsSize.named(sample.problem())).stream()
                .sorted(Comparator.comparingDouble(x))
                .toList();
        return new Plot.Curve(
                side,
                sizes.stream().mapToDouble(x).toArray(),
                sizes.stream()
                        .map(size -> samples.problem(size.name()).values(Quantity.SECONDS))
                        .toList());
    }

    private static String time(Samples samples) {
        int failed = samples.count(Quantity.FAILED);
        Samples timed = samples.where(sample -> sample.quantity() == Quantity.SECONDS);
        if (timed.all().isEmpty()) {
            return failed == 0 ? Figures.ABSENT : "fails";
        }
        double iterations = samples.median(Quantity.ITERATIONS);
        return Figures.millis(timed.seconds())
                + (iterations > 0 ? " (" + Math.round(iterations) + ")" : "")
                + " n=" + timed.distinct(Sample::instance).size()
                + (failed > 0 ? ", fails " + failed : "");
    }
}
