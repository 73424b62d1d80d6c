package org.stagewise.bench.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.sides.Peers;
import org.stagewise.io.ProblemFile;

/**
 * One experiment in one launch: what it may use, and the samples that it has taken.
 *
 * @param launch the number of this launch among those of its JDK, from 0
 * @param field the folder of the field set, which need not exist
 * @param robots the folder of the qpbenchmark problems, which need not exist
 * @param firstRelease the core of release 1.0.0, if it is given
 * @param problems tells by its name whether a problem is to be measured
 */
public record Run(
        String experiment,
        Mode mode,
        int launch,
        int launches,
        Peers peers,
        Path field,
        Path robots,
        @Nullable Path firstRelease,
        Predicate<String> problems,
        List<Sample> samples) {

    boolean wants(String problem) {
        return problems.test(problem);
    }

    /** The problem of this name, or a line on standard error if the folder lacks it. */
    Optional<Problem> read(Path folder, String name) throws IOException {
        Path file = folder.resolve(name + ".json");
        if (!Files.exists(file)) {
            System.err.println(experiment + ": " + file + " is absent, and skipped.");
            return Optional.empty();
        }
        return Optional.of(ProblemFile.read(file).problem());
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
