package org.stagewise.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stagewise.bench.experiments.Experiment;
import org.stagewise.bench.experiments.Run;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.SampleFile;
import org.stagewise.bench.sides.Peers;
import org.stagewise.bench.sides.Stopwatch;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The main class of one JVM of a {@link Campaign}: it measures, and leaves the samples in a file. */
final class Launch implements Callable<Integer> {
    @Mixin
    Options options = new Options();

    @Parameters(index = "0")
    int launch;

    @Parameters(index = "1")
    int launches;

    @Parameters(index = "2")
    Path file = Path.of("");

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Launch()).execute(arguments));
    }

    /** Runs the experiments in this JVM. */
    static List<Sample> measure(Options options, int launch, int launches) throws IOException, InterruptedException {
        Peers peers = new Peers(options.peers);
        List<Sample> samples = new ArrayList<>();
        for (Experiment experiment : options.experiments()) {
            Stopwatch stopwatch = Stopwatch.start();
            Run run = new Run(
                    experiment.name(),
                    options.mode,
                    launch,
                    launches,
                    peers,
                    options.field,
                    options.robots,
                    options.firstRelease,
                    options.problems.asPredicate(),
                    new ArrayList<>());
            experiment.measure(run);
            samples.addAll(run.samples());
            System.err.printf(
                    "JDK %d, launch %d of %d: %s took %.0f s%n",
                    Runtime.version().feature(), launch + 1, launches, experiment.name(), stopwatch.seconds());
        }
        return samples;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        SampleFile.write(measure(options, launch, launches), file);
        return 0;
    }
}
