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
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stagewise.Conflict;
import org.stagewise.Names;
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
        return summary.notes(source.notes());
    }

    public Summary solution(Solution solution) {
        Status status = solution.status();
        row("status", plain(status));
        if (status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
            objective(solution);
            variables(solution);
            row(
                    "residuals",
                    "primal " + number(solution.primalResidual(), 2) + ", dual " + number(solution.dualResidual(), 2));
        }
        work(solution);
        row(
                "time",
                time(solution.solveSeconds()) + ", after a set-up of " + time(solution.setupSeconds())
                        + ", in a cold JVM");
        return status == Status.SOLVED && solution.violations().isEmpty() ? this : explain("", solution, 0);
    }

    public Summary timing(Timing timing) {
        row("status", plain(timing.solution().status()));
        objective(timing.solution());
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
        double[] cleared = RoundOff.cleared(state, simulation.states(), RoundOff.largest(simulation.states()));
        entries("last state", Labels.of(source, Conflict.Kind.STATE, 0), cleared, state.length);
        row("iterations", spread(simulation.samples(Solve::iterations), value -> number(value, 6)));
        row("step time", spread(simulation.samples(Solve::seconds), Words::time));
        simulation
                .firstFailure()
                .ifPresent(failure -> explain(
                        "Step " + failure.step() + " was the first with no answer. ",
                        failure.solution(),
                        failure.firstStage()));
        return this;
    }

    public Summary sweep(Map<Status, Long> statusCounts, long badRows) {
        row("rows", tally(statusCounts));
        return badRows == 0 ? this : row("not read", count(badRows, "row"));
    }

    public Summary notes(List<String> notes) {
        notes.forEach(note -> row("note", note));
        return this;
    }

    public Summary row(String label, String value) {
        lines.add("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + value);
        return this;
    }

    public void print(PrintWriter out) {
        lines.forEach(line -> out.println(FileSpelling.printable(line)));
    }

    /** The constant is what a reference or a helper leaves in the cost, and what the other terms then cancel. */
    private void objective(Solution solution) {
        row(
                "objective",
                number(
                        RoundOff.cleared(
                                solution.objective(), Math.abs(source.problem().constant())),
                        10));
    }

    private void variables(Solution solution) {
        int horizon = solution.horizon();
        List<double[]> states =
                IntStream.rangeClosed(0, horizon).mapToObj(solution::state).toList();
        List<double[]> inputs =
                IntStream.range(0, horizon).mapToObj(solution::input).toList();
        double largest = Math.max(RoundOff.largest(states), RoundOff.largest(inputs));
        double residual = solution.status() == Status.SOLVED ? solution.primalResidual() : 0;
        Optional<double[]> flat = source.flatVariables(solution);
        if (flat.isPresent()) {
            double[] z = RoundOff.cleared(flat.get(), List.of(), largest);
            entries("variables", new Labels(List.of(), "z"), z, z.length);
        } else if (source.problem().initialState().isEmpty()) {
            double[] last = RoundOff.atZeroLimits(
                    states.get(horizon), source.problem().stage(horizon).stateBounds(), residual);
            entries("last state", Labels.ofStates(source), RoundOff.cleared(last, states, largest), last.length);
        }
        if (flat.isEmpty() || horizon > 1) {
            double[] first = RoundOff.atZeroLimits(
                    inputs.get(0), source.problem().stage(0).inputBounds(), residual);
            entries(
                    "first input",
                    Labels.of(source, Conflict.Kind.INPUT, 0),
                    RoundOff.cleared(first, inputs, largest),
                    source.userInputCount(0));
        }
    }

    private void work(Solution solution) {
        row(
                "work",
                count(solution.iterations(), "iteration") + ", " + count(solution.factorizations(), "factorization")
                        + ", " + count(solution.factorUpdates(), "factor update"));
        String kernels = solution.vectorWidth() == 1 ? "scalar" : "vector width " + solution.vectorWidth();
        row("path", plain(solution.structure()) + ", " + kernels + ", " + count(solution.threads(), "thread"));
    }

    /** A solution of a window counts its stages from the one at which that starts. */
    private Summary explain(String lead, Solution solution, int firstStage) {
        lines.add("");
        String counting = firstStage == 0 ? "" : "Its stage 0 is the file's stage " + firstStage + ". ";
        Names names = (kind, stage, index) -> source.names().of(kind, firstStage + stage, index);
        (lead + counting + solution.explanation(names)).lines().forEach(lines::add);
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
        if (source.flatVariableCount().isPresent()) {
            return count(source.flatVariableCount().getAsInt(), "variable");
        }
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
