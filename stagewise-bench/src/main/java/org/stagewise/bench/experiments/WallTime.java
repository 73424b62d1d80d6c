package org.stagewise.bench.experiments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stagewise.bench.results.Figures;
import org.stagewise.bench.results.Quantity;
import org.stagewise.bench.results.Sample;
import org.stagewise.bench.results.Samples;
import org.stagewise.bench.results.Section;
import org.stagewise.bench.results.Table;
import org.stagewise.bench.results.Target;
import org.stagewise.bench.sides.Stopwatch;
import org.stagewise.io.ProblemFile;

/** The wall time of {@code ./stagewise solve}, from the start of the launcher to the end of its JVM. */
public final class WallTime implements Experiment {
    private static final String SIDE = "command line";
    private static final SpringsSize SMALL = new SpringsSize(10, 15);
    private static final SpringsSize LARGE = new SpringsSize(70, 15);

    @Override
    public String name() {
        return "command";
    }

    @Override
    public boolean runsOnce() {
        return true;
    }

    @Override
    public void measure(Run run) throws IOException, InterruptedException {
        Path file = Files.createTempFile("springs", ".json");
        try {
            for (SpringsSize size : run.mode().pick(List.of(SMALL), List.of(SMALL, LARGE))) {
                ProblemFile.of(size.problem()).write(file);
                if (run.samples().isEmpty()) {
                    // The launcher builds what is stale.
                    solve(file);
                }
                for (int repeat = 0; repeat < run.mode().pick(1, 1, 3); repeat++) {
                    run.record(size.name(), SIDE, repeat, Quantity.SECONDS, solve(file));
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    @Override
    public Section report(Samples samples) {
        return Section.of(Table.grid(
                "problem",
                List.of("seconds for the command"),
                samples.distinct(Sample::problem),
                (row, problem) -> Figures.number(samples.problem(problem).median(Quantity.SECONDS))));
    }

    @Override
    public List<Target> targets(Samples samples) {
        return List.of(
                Target.atMost(
                        "Seconds for the command line, 10 masses",
                        1,
                        samples.problem(SMALL.name()).median(Quantity.SECONDS)),
                Target.atMost(
                        "Seconds for the command line, 70 masses",
                        5,
                        samples.problem(LARGE.name()).median(Quantity.SECONDS)));
    }

    private static double solve(Path file) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("./stagewise", "solve", file.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Stopwatch stopwatch = Stopwatch.start();
        Process process = command.start();
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        double seconds = stopwatch.seconds();
        if (status != 0 || !errors.isEmpty()) {
            throw new IOException("./stagewise solve ended with status " + status + " and said: " + errors);
        }
        return seconds;
    }
}
