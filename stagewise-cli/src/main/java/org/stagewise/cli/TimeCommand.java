package org.stagewise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stagewise.InvalidProblemException;
import org.stagewise.cli.report.Summary;
import org.stagewise.cli.report.TimingLine;
import org.stagewise.cli.run.Timing;
import org.stagewise.io.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "time",
        description = "Warm the JVM up, then time cold solves: each starts without a guess or factors.",
        footer = {"  stagewise time examples/springs.json", "  stagewise time dumps/*.json --threads 1 --json"})
final class TimeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = PROBLEM_HELP)
    private List<Path> files;

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    private boolean json;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Solves to time for each file (default: as many as take a second, at least 5).")
    private @Nullable Integer runs;

    @Mixin
    private SolverOptions options;

    @Override
    ExitStatus execute() throws IOException {
        require(runs == null || runs >= 1, "--runs: must be at least 1, found " + runs);
        ExitStatus worst = ExitStatus.SUCCESS;
        for (int i = 0; i < files.size(); i++) {
            worst = worst.orWorse(timeOrReport(files.get(i), "Timing file " + (i + 1) + " of " + files.size()));
            Destination.requireWritten(out());
        }
        return worst;
    }

    private ExitStatus timeOrReport(Path file, String task) {
        try {
            return time(file, task);
        } catch (IOException refusal) {
            return Errors.report(refusal, err());
        } catch (InvalidProblemException refusal) {
            return Errors.report(file + ": " + refusal.getMessage(), err());
        }
    }

    private ExitStatus time(Path file, String task) throws IOException {
        ProblemFile source = ProblemFile.read(file);
        Timing timing;
        try (Progress progress = Progress.start(err(), task, () -> Timing.PHASES)) {
            timing = Timing.measure(source.problem(), options.settings(), runs, progress::step);
        }
        if (json) {
            warn(file, source.warnings());
            out().println(TimingLine.of(file, timing));
        } else {
            Summary.of(file, source).timing(timing).print(out());
        }
        return ExitStatus.of(timing.solution().status());
    }
}
