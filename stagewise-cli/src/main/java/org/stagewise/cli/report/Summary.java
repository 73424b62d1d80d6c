package org.stagewise.cli.report;

import static org.stagewise.cli.report.Words.count;
import static org.stagewise.cli.report.Words.number;
import static org.stagewise.cli.report.Words.plain;
import static org.stagewise.cli.report.Words.time;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Status;
import org.stagewise.cli.run.Samples;
import org.stagewise.cli.run.Simulation;
import org.stagewise.cli.run.Simulation.Solve;
import org.stagewise.cli.run.Timing;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.internal.spelling.FileSpelling;

/** A few lines for a person: what the problem is, and what came of it. */
public final class Summary {
    private static final int LABEL_WIDTH = 14;
    private static final int MOST_ENTRIES = 6;

    private final ProblemFile source;
    private final List<String> lines = new ArrayList<>();

    private Summary(ProblemFile source) {
        this.source = source;
    }

    /** Starts with the problem's sizes, and what its reader found. */
    public static Summary of(Path file, ProblemFile source) {
        Summary summary = new Summary(source);
        summary.lines.add(file + ": " + sizes(source));
        source.notes().forEach(note -> summary.row("note", note));
        return summary;
    }

    public Summary solution(Solution solution) {
        Status status = solution.status();
        row("status", plain(status));
        if (status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
            row("objective", number(solution.objective(), 10));
            if (source.problem().initialState().isEmpty()) {
                double[] last = solution.state(solution.horizon());
                entries("last state", Labels.ofStates(source), last, last.length);
            }
            entries("first input", Labels.ofInputs(source), solution.input(0), source.userInputCount(0));
            row(
                    "residuals",
                    "primal " + number(solution.primalResidual(), 2) + ", dual " + number(solution.dualResidual(), 2));
        }
        work(solution);
        row(
                "time",
                time(solution.solveSeconds()) + ", after a set-up of " + time(solution.setupSeconds())
                        + ", in a cold JVM");
        return status == Status.SOLVED ? this : explain("", solution);
    }

    public Summary timing(Timing timing) {
        row("status", plain(timing.solution().status()));
        row("objective", number(timing.solution().objective(), 10));
        work(timing.solution());
        row("set-up", time(timing.setups().median()));
        return row(
                "cold solve",
                spread(timing.solves(), Words::time) + ", of "
                        + count(timing.solves().count(), "run"));
    }

    public Summary simulation(Simulation simulation) {
        row("steps", tally(simulation.statusCounts()));
        int last = simulation.inputs().size();
        switch (simulation.ending()) {
            case STOPPED -> row("ended early", "step " + last + " has no answer");
            case DIVERGED -> row("ended early", "the state overflowed at step " + last);
            case COMPLETED -> {}
        }
        double[] state = simulation.states().get(last);
        entries("last state", Labels.ofStates(source), state, state.length);
        row("iterations", spread(simulation.samples(Solve::iterations), value -> number(value, 6)));
        row("step time", spread(simulation.samples(Solve::seconds), Words::time));
        simulation
                .firstFailure()
                .ifPresent(failure ->
                        explain("Step " + failure.step() + " was the first with no answer. ", failure.solution()));
        return this;
    }

    public Summary sweep(Map<Status, Long> statusCounts, long badRows) {
        row("rows", tally(statusCounts));
        return badRows == 0 ? this : row("not read", count(badRows, "row"));
    }

    public Summary row(String label, String value) {
        lines.add("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + value);
        return this;
    }

    public void print(PrintWriter out) {
        lines.forEach(line -> out.println(FileSpelling.printable(line)));
    }

    private void work(Solution solution) {
        row(
                "work",
                count(solution.iterations(), "iteration") + ", " + count(solution.factorizations(), "factorization")
                        + ", " + count(solution.factorUpdates(), "factor update"));
        String kernels = solution.vectorWidth() == 1 ? "scalar" : "vector width " + solution.vectorWidth();
        row("path", plain(solution.structure()) + ", " + kernels + ", " + count(solution.threads(), "thread"));
    }

    private Summary explain(String lead, Solution solution) {
        lines.add("");
        (lead + solution.explanation(source.stateNames(), source.inputNames()))
                .lines()
                .forEach(lines::add);
        return this;
    }

    private void entries(String label, Labels names, double[] values, int size) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < Math.min(size, MOST_ENTRIES); i++) {
            text.add(names.get(i) + " = " + number(values[i], 4));
        }
        if (size > MOST_ENTRIES) {
            text.add("and " + (size - MOST_ENTRIES) + " more");
        }
        if (size > 0) {
            row(label, text.toString());
        }
    }

    private static String spread(Samples samples, DoubleFunction<String> format) {
        return "median " + format.apply(samples.median()) + ", worst " + format.apply(samples.largest());
    }

    private static String tally(Map<Status, Long> counts) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        counts.forEach((status, count) -> text.add(count + " " + plain(status)));
        return text.toString();
    }

    private static String sizes(ProblemFile source) {
        Problem problem = source.problem();
        int horizon = problem.horizon();
        String sizes = count(horizon, "stage") + ", "
                + size(horizon + 1, j -> problem.stage(j).stateCount(), "state") + ", "
                + size(horizon, source::userInputCount, "input");
        int rows = IntStream.rangeClosed(0, horizon)
                .map(j -> problem.stage(j).constraintCount())
                .sum();
        return rows == 0 ? sizes : sizes + ", " + count(rows, "constraint row") + " in all";
    }

    private static String size(int stages, IntUnaryOperator sizeAt, String noun) {
        IntSummaryStatistics sizes = IntStream.range(0, stages).map(sizeAt).summaryStatistics();
        return (sizes.getMin() == sizes.getMax() ? "" : sizes.getMin() + " to ") + count(sizes.getMax(), noun);
    }
}
