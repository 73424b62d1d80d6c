package org.stagewise.cli;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.stagewise.Status;
import org.stagewise.cli.report.Labels;
import org.stagewise.cli.report.Summary;
import org.stagewise.cli.report.SweepTable;
import org.stagewise.cli.run.Sweep;
import org.stagewise.cli.run.SweepResult;
import org.stagewise.io.NumberTable;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.RowReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Solve one problem from many initial states, on all cores, and write a CSV row for each.",
        footer = {
            "  stagewise sweep examples/cart.json examples/cart-starts.csv",
            "  stagewise sweep robot.json starts.csv --threads 4 --out results.csv"
        })
final class SweepCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = PROBLEM_HELP)
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "STATES",
            description = "A CSV file with one initial state in each row. A header may name the states.")
    private Path stateFile;

    @Option(names = "--out", paramLabel = "FILE", description = "The CSV file to write (default: standard output).")
    private Destination destination = Destination.STANDARD_OUTPUT;

    @Mixin
    private SolverOptions options;

    private final Map<Status, Long> statusCounts = new EnumMap<>(Status.class);
    private long badRows;

    @Override
    ExitStatus execute() throws IOException {
        destination.check(file, stateFile);
        ProblemFile source = ProblemFile.read(file);
        int states = source.problem().stage(0).stateCount();
        require(states > 0, file + ": the problem has no initial state to vary");

        boolean rowsGoToTerminal = destination.isStandardOutput() && Progress.hasConsole();
        if (destination.isStandardOutput()) {
            warn(file, source.warnings());
        }
        try (RowReader rows = NumberTable.open(
                        stateFile, Labels.ofStates(source).first(states), note -> warn(stateFile, List.of(note)));
                Sweep sweep = Sweep.start(source.problem(), options.settings(), rows);
                Progress progress = rowsGoToTerminal
                        ? Progress.hidden(err())
                        : Progress.start(err(), "Solving", this::countLines)) {
            destination.write(out(), csv -> stream(sweep, new SweepTable(source, rows.otherColumns(), csv), progress));
        }
        if (!destination.isStandardOutput()) {
            Summary.of(file, source).sweep(statusCounts, badRows).print(out());
        }
        return badRows > 0 ? ExitStatus.BAD_INPUT : ExitStatus.worstOf(statusCounts.keySet());
    }

    /** A pipe can be read only once, and a packed file hides its lines. An unreadable one is reported by the sweep. */
    private long countLines() {
        if (!Files.isRegularFile(stateFile) || stateFile.toString().matches(".*\\.(gz|zst)")) {
            return Progress.UNKNOWN_TOTAL;
        }
        try (LineNumberReader text =
                new LineNumberReader(Files.newBufferedReader(stateFile, StandardCharsets.ISO_8859_1))) {
            text.transferTo(Writer.nullWriter());
            return text.getLineNumber();
        } catch (IOException unreadable) {
            return Progress.UNKNOWN_TOTAL;
        }
    }

    private void stream(Sweep sweep, SweepTable table, Progress progress) throws IOException {
        table.writeHeader();
        for (SweepResult result = sweep.next(); result != null; result = sweep.next()) {
            table.write(result);
            if (!sweep.isNextReady()) {
                table.flush();
            }
            if (result instanceof SweepResult.Answer answer) {
                statusCounts.merge(answer.status(), 1L, Long::sum);
            } else if (result instanceof SweepResult.Refusal refusal) {
                badRows++;
                Errors.report(refusal.message(), err());
            }
            progress.stepTo(result.line());
        }
        require(badRows > 0 || !statusCounts.isEmpty(), stateFile + ": there is no row of numbers");
    }
}
