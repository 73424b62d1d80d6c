package org.stagewise.bench.results;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A set of samples, to narrow down and to summarise. Names come in the order in which they were first measured. */
public record Samples(List<Sample> all) {
    /** Those of one experiment. */
    public Samples experiment(String name) {
        return where(sample -> sample.experiment().equals(name));
    }

    /** Those of one problem. */
    public Samples problem(String name) {
        return where(sample -> sample.problem().equals(name));
    }

    /** Those of one side. */
    public Samples side(String name) {
        return where(sample -> sample.side().equals(name));
    }

    /** Those of one JDK. */
    public Samples jdk(int feature) {
        return where(sample -> sample.jdk() == feature);
    }

    /** Those that pass a test. */
    public Samples where(Predicate<Sample> test) {
        return new Samples(all.stream().filter(test).toList());
    }

    /** The different values of a field. */
    public <T> List<T> distinct(Function<Sample, T> field) {
        return all.stream().map(field).distinct().toList();
    }

    /** The values of one quantity. */
    public double[] values(Quantity quantity) {
        return all.stream()
                .filter(sample -> sample.quantity() == quantity)
                .mapToDouble(Sample::value)
                .toArray();
    }

    /** The number of samples of one quantity. */
    public int count(Quantity quantity) {
        return values(quantity).length;
    }

    /** The median of one quantity. */
    public double median(Quantity quantity) {
        return Statistics.median(values(quantity));
    }

    /** A table's cell, with the number of failed answers if there are any. */
    public String noteFailures(String cell) {
        int failed = count(Quantity.FAILED);
        return failed == 0 ? cell : cell + " (fails " + failed + ")";
    }

    /** The geometric mean of the times. */
    public double seconds() {
        return Statistics.geometricMean(values(Quantity.SECONDS));
    }

    /**
     * How many times faster one side is than another: the geometric mean over the instances that both solved in the
     * same launch. NaN if there is none, or if the first side failed on any.
     */
    public double speedUp(String side, String other) {
        Samples own = side(side);
        if (own.count(Quantity.FAILED) > 0) {
            return Double.NaN;
        }
        Map<Trial, Double> times = own.timesByTrial();
        Map<Trial, Double> otherTimes = side(other).timesByTrial();
        return Statistics.geometricMean(times.entrySet().stream()
                .filter(time -> otherTimes.containsKey(time.getKey()))
                .mapToDouble(time -> otherTimes.getOrDefault(time.getKey(), Double.NaN) / time.getValue())
                .toArray());
    }

    private Map<Trial, Double> timesByTrial() {
        return all.stream()
                .filter(sample -> sample.quantity() == Quantity.SECONDS)
                .collect(Collectors.toMap(
                        sample -> new Trial(sample.jdk(), sample.launch(), sample.problem(), sample.instance()),
                        Sample::value));
    }

    private record Trial(int jdk, int launch, String problem, int instance) {}
}
