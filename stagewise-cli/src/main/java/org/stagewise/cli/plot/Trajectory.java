package org.stagewise.cli.plot;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.Bounds;
import org.stagewise.Solution;
import org.stagewise.Stage;
import org.stagewise.cli.report.Labels;
import org.stagewise.cli.run.Plant;
import org.stagewise.cli.run.Schedule;
import org.stagewise.cli.run.Simulation;
import org.stagewise.io.ProblemFile;

/** States and inputs over time, cut into one {@link Signal} for each quantity. Sizes may vary by step. */
final class Trajectory {
    private final ProblemFile source;
    private final List<double[]> states;
    private final List<double[]> inputs;

    /** That of a closed loop, or null for a single solution. */
    private final @Nullable Schedule schedule;

    /** What one step holds of a kind of quantity. Only the first {@code size} values are drawn. */
    private record Slice(double[] values, int size, Bounds bounds, Optional<double[]> reference) {}

    private Trajectory(ProblemFile source, List<double[]> states, List<double[]> inputs, @Nullable Schedule schedule) {
        this.source = source;
        this.states = states;
        this.inputs = inputs;
        this.schedule = schedule;
    }

    static Trajectory of(ProblemFile source, Solution solution) {
        return new Trajectory(
                source,
                IntStream.rangeClosed(0, solution.horizon())
                        .mapToObj(solution::state)
                        .toList(),
                IntStream.range(0, solution.horizon()).mapToObj(solution::input).toList(),
                null);
    }

    static Trajectory of(ProblemFile source, Simulation simulation) {
        return new Trajectory(source, simulation.states(), simulation.inputs(), simulation.schedule());
    }

    int steps() {
        return inputs.size();
    }

    List<Signal> states() {
        boolean startIsGiven = source.problem().initialState().isPresent();
        return signals(states.size(), Labels.ofStates(source), t -> {
            // In a loop, each state after the first was planned as the next state of the step before.
            int j = t == 0 ? 0 : stageAt(t - 1) + 1;
            Bounds bounds = t == 0 && startIsGiven ? Bounds.none() : stage(j).stateBounds();
            return new Slice(
                    states.get(t),
                    Math.min(states.get(t).length, source.userStateCount(j)),
                    bounds,
                    source.stateReference(j));
        });
    }

    List<Signal> inputs() {
        return signals(inputs.size(), Labels.ofInputs(source), t -> {
            int j = stageAt(t);
            return new Slice(inputs.get(t), source.userInputCount(j), stage(j).inputBounds(), source.inputReference(j));
        });
    }

    /** Returns the rows {@code C x + D u}. */
    List<Signal> constraints() {
        int length = schedule == null ? states.size() : inputs.size();
        return signals(length, new Labels(rowNames(length), "row"), t -> {
            Stage stage = stage(stageAt(t));
            double[][] c = stage.constraintStateMatrix();
            double[][] d = stage.constraintInputMatrix();
            double[] u = t < inputs.size() ? inputs.get(t) : new double[0];
            double[] rows = IntStream.range(0, c.length)
                    .mapToDouble(i -> Plant.dot(c[i], states.get(t)) + Plant.dot(d[i], u))
                    .toArray();
            return new Slice(rows, rows.length, stage.constraintBounds(), Optional.empty());
        });
    }

    /** A panel shows the rows of one index at all stages, so it gets each name that they have. */
    private List<String> rowNames(int length) {
        List<Set<String>> names = new ArrayList<>();
        for (int t = 0; t < length; t++) {
            List<String> ofStage = source.constraintNames(stageAt(t));
            for (int i = 0; i < ofStage.size(); i++) {
                if (i == names.size()) {
                    names.add(new LinkedHashSet<>());
                }
                names.get(i).add(ofStage.get(i));
            }
        }
        return names.stream().map(ofRow -> String.join(" / ", ofRow)).toList();
    }

    private int stageAt(int step) {
        return schedule == null ? step : schedule.firstStage(step);
    }

    private Stage stage(int index) {
        return source.problem().stage(index);
    }

    private static List<Signal> signals(int length, Labels labels, IntFunction<Slice> sliceAt) {
        List<Signal> signals = new ArrayList<>();
        for (int t = 0; t < length; t++) {
            Slice slice = sliceAt.apply(t);
            double[] reference = slice.reference().orElse(new double[0]);
            for (int i = 0; i < slice.size(); i++) {
                if (i == signals.size()) {
                    signals.add(Signal.blank(labels.get(i), length));
                }
                Signal signal = signals.get(i);
                signal.values()[t] = finite(slice.values()[i]);
                signal.lower()[t] = finite(slice.bounds().lower(i));
                signal.upper()[t] = finite(slice.bounds().upper(i));
                signal.reference()[t] = i < reference.length ? reference[i] : Double.NaN;
            }
        }
        return signals;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
