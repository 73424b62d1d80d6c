package org.stagewise.bench.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How many times as fast Stagewise is on each of some problems. One that is NaN voids every summary. */
public record Ratios(List<String> problems, double[] values) {
    /** The ratio of each problem. */
    public static Ratios of(List<String> problems, ToDoubleFunction<String> ratio) {
        return new Ratios(problems, problems.stream().mapToDouble(ratio).toArray());
    }

    /** The geometric mean. */
    public double mean() {
        return Statistics.geometricMean(values);
    }

    /** The least. */
    public double worst() {
        return Statistics.min(values);
    }

    /** The mean, the number of wins and the worst case, for a reader. */
    public String inWords() {
        if (Double.isNaN(mean())) {
            return "not measured";
        }
        List<Double> all = Arrays.stream(values).boxed().toList();
        return "**%s**; faster on %s of %s, and %s at worst (%s)"
                .formatted(
                        Figures.ratio(mean()),
                        all.stream().filter(ratio -> ratio > 1).count(),
                        all.size(),
                        Figures.ratio(worst()),
                        problems.get(all.indexOf(worst())));
    }
}
