package org.stagewise.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stagewise.bench.experiments.Experiment;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.SampleFile;

/** Launches fresh JVMs, one after another and with this one's flags, and gathers their samples. */
final class Campaign {
    private final Options options;
    private final String classPath;
    private final Path sampleFile;
    private final List<Sample> samples = new ArrayList<>();

    /** The file is brought up to date after each launch, so that a late failure loses nothing. */
    Campaign(Options options, String classPath, Path sampleFile) {
        this.classPath = classPath;
        this.options = options;
        this.sampleFile = sampleFile;
    }

    List<Sample> run(List<Jdk> jdks) throws IOException, InterruptedException {
        int launches = options.mode.launches();
        for (int launch = 0; launch < launches; launch++) {
            boolean isFirst = launch == 0;
            List<Experiment> experiments = options.experiments().stream()
                    .filter(experiment -> isFirst || !experiment.runsOnce())
                    .toList();
            if (!experiments.isEmpty()) {
                for (Jdk jdk : jdks) {
                    launch(jdk, launch, launches, experiments);
                }
            }
        }
        return samples;
    }

    private void launch(Jdk jdk, int launch, int launches, List<Experiment> experiments)
            throws IOException, InterruptedException {
        Path handOver = Files.createTempFile("samples", ".tsv");
        try {
            List<String> command = new ArrayList<>(List.of(jdk.java().toString()));
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(List.of("-cp", classPath, Launch.class.getName()));
            command.addAll(options.arguments(experiments));
            command.addAll(List.of(String.valueOf(launch), String.valueOf(launches), handOver.toString()));
            int status = new ProcessBuilder(command).inheritIO().start().waitFor();
            if (status != 0) {
                throw new IOException(
                        "launch " + (launch + 1) + " on JDK " + jdk.feature() + " ended with status " + status);
            }
            samples.addAll(SampleFile.read(handOver));
            Files.createDirectories(sampleFile.toAbsolutePath().getParent());
            SampleFile.write(samples, sampleFile);
        } finally {
            Files.delete(handOver);
        }
    }
}
