package org.stagewise.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stagewise.bench.experiments.Experiment;
import org.stagewise.bench.experiments.Mode;
import picocli.CommandLine.Option;

/** What is to be measured. The command passes these options on to each launch. */
final class Options {
    @Option(names = "--mode", paramLabel = "MODE", description = "smoke, quick (the default) or full.")
    Mode mode = Mode.QUICK;

    @Option(names = "--peers", paramLabel = "FOLDER", description = "The shared libraries of HPIPM and DAQP.")
    @Nullable
    Path peers;

    @Option(names = "--field", paramLabel = "FOLDER", description = "The field set. Default: ${DEFAULT-VALUE}.")
    Path field = Path.of("..", "shared", "field");

    @Option(
            names = "--robots",
            paramLabel = "FOLDER",
            description = "The problems of mpc_qpbenchmark. Default: ${DEFAULT-VALUE}.")
    Path robots = Path.of("..", "shared", "data", "mpc_qpbenchmark");

    @Option(names = "--release", paramLabel = "JAR", description = "The core of 1.0.0, to compare the warm-up with.")
    @Nullable
    Path firstRelease;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            completionCandidates = Experiments.class,
            description = "Runs only these experiments, in this JVM without --jdk or --core: ${COMPLETION-CANDIDATES}.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--problems",
            paramLabel = "REGEX",
            description = "Measures only problems whose name holds a match.")
    Pattern problems = Pattern.compile("");

    List<Experiment> experiments() {
        return Experiments.ALL.stream()
                .filter(experiment -> only.isEmpty() || only.contains(experiment.name()))
                .toList();
    }

    /** These options as arguments, narrowed to some experiments. */
    List<String> arguments(List<Experiment> experiments) {
        List<String> arguments = new ArrayList<>(
                List.of("--mode=" + mode, "--field=" + field, "--robots=" + robots, "--problems=" + problems));
        if (peers != null) {
            arguments.add("--peers=" + peers);
        }
        if (firstRelease != null) {
            arguments.add("--release=" + firstRelease);
        }
        experiments.forEach(experiment -> arguments.add("--only=" + experiment.name()));
        return arguments;
    }
}
