package org.stagewise.cli.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Solution;
import org.stagewise.Stage;
import org.stagewise.cli.report.Labels;
import org.stagewise.cli.run.Plant;
import org.stagewise.cli.run.Simulation;
import org.stagewise.io.ProblemFile;

/** States and inputs over time, cut into one {@link Signal} for each quantity. Sizes may vary by step. */
final class Trajectory {
    private final ProblemFile source;
    private final List<double[]> states;
    private final List<double[]> inputs;
    private final boolean closedLoop;

    /** What one step holds of a kind of quantity. Only the first {@code size} values are drawn. */
    private record Slice(double[] values, int size, Bounds bounds, Optional<double[]> reference) {}

    private Trajectory(ProblemFile source, List<double[]> states, List<double[]> inputs, boolean closedLoop) {
        this.source = source;
        this.states = states;
        this.inputs = inputs;
        this.closedLoop = closedLoop;
    }

    static Trajectory of(ProblemFile source, Solution solution) {
        return new Trajectory(
                source,
                IntStream.rangeClosed(0, solution.horizon())
                        .mapToObj(solution::state)
                        .toList(),
                IntStream.range(0, solution.horizon()).mapToObj(solution::input).toList(),
                false);
    }

    static Trajectory of(ProblemFile source, Simulation simulation) {
        return new Trajectory(source, simulation.states(), simulation.inputs(), true);
    }

    int steps() {
        return inputs.size();
    }

    List<Signal> states() {
        boolean startIsGiven = source.problem().initialState().isPresent();
        return signals(states.size(), Labels.ofStates(source), t -> {
            // In a loop, each state after the first was planned as the state of stage 1.
            int j = closedLoop ? Math.min(t, 1) : t;
            Bounds bounds = t == 0 && startIsGiven ? Bounds.none() : stage(j).stateBounds();
            return new Slice(states.get(t), states.get(t).length, bounds, source.stateReference(j));
        });
    }

    List<Signal> inputs() {
        return signals(inputs.size(), Labels.ofInputs(source), t -> {
            int j = closedLoop ? 0 : t;
            return new Slice(inputs.get(t), source.userInputCount(j), stage(j).inputBounds(), source.inputReference(j));
        });
    }

    /** Returns the rows {@code C x + D u}. */
    List<Signal> constraints() {
        return signals(closedLoop ? inputs.size() : states.size(), new Labels(List.of(), "row"), t -> {
            Stage stage = stage(closedLoop ? 0 : t);
            double[][] c = stage.constraintStateMatrix();
            double[][] d = stage.constraintInputMatrix();
            double[] u = t < inputs.size() ? inputs.get(t) : new double[0];
            double[] rows = IntStream.range(0, c.length)
                    .mapToDouble(i -> Plant.dot(c[i], states.get(t)) + Plant.dot(d[i], u))
                    .toArray();
            return new Slice(rows, rows.length, stage.constraintBounds(), Optional.empty());
        });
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
