package org.stagewise.bench.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.sides.Peers;

/**
 * One experiment in one launch: what it may use, and the samples that it has taken.
 *
 * @param launch the number of this launch among those of its JDK, from 0
 * @param data the folder of the qpbenchmark problems, which need not exist
 * @param problems tells by its name whether a problem is to be measured
 */
public record Run(
        String experiment,
        Mode mode,
        int launch,
        int launches,
        Peers peers,
        Path data,
        Predicate<String> problems,
        List<Sample> samples) {

    /** Starts with no samples. */
    public Run(
            String experiment,
            Mode mode,
            int launch,
            int launches,
            Peers peers,
            Path data,
            Predicate<String> problems) {
        this(experiment, mode, launch, launches, peers, data, problems, new ArrayList<>());
    }

    /** This launch's share of so many instances. If there are fewer than launches, every launch takes them all. */
    int[] share(int instances) {
        return IntStream.range(0, instances)
                .filter(i -> instances < launches || i % launches == launch)
                .toArray();
    }

    void record(String problem, String side, int instance, Quantity quantity, double value) {
        samples.add(
                new Sample(Runtime.version().feature(), launch, experiment, problem, side, instance, quantity, value));
    }
}
