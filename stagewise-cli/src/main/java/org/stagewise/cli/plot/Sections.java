package org.stagewise.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stagewise.Status;
import org.stagewise.cli.plot.Caption.Key;
import org.stagewise.cli.run.Simulation.Solve;

/** Decides how signals are shown: a panel for each while they are few, and one shared panel for a crowd. */
final class Sections {
    private static final int MOST_PANELS = 16;
    private static final int PANEL_HEIGHT = 150;
    private static final int CROWD_HEIGHT = 330;

    /** The runs to which a long curve is thinned: about one for each pixel, and fewer for a faint one. */
    private static final int RUNS = 800;

    private static final int CROWD_RUNS = 100;

    private Sections() {}

    static Section of(String heading, List<Signal> signals, TimeAxis time, Function<double[], Curve> shape) {
        if (signals.size() <= MOST_PANELS) {
            List<Panel> panels = signals.stream()
                    .map(signal ->
                            panel(new Caption(signal.name(), Caption.LABEL, List.of()), List.of(signal), time, shape))
                    .toList();
            return new Section(heading, panels, PANEL_HEIGHT);
        }
        List<Signal> byTravel = signals.stream()
                .sorted(Comparator.comparingDouble(Signal::travel).reversed())
                .toList();
        return new Section(heading, List.of(panel(crowdCaption(byTravel), byTravel, time, shape)), CROWD_HEIGHT);
    }

    static Section ofSolveTimes(List<Solve> solves, TimeAxis time) {
        double[] milliseconds =
                solves.stream().mapToDouble(solve -> 1e3 * solve.seconds()).toArray();
        Curve unanswered = Curve.joined(solves.stream()
                .mapToDouble(solve -> solve.status() == Status.SOLVED ? Double.NaN : 1e3 * solve.seconds())
                .toArray());
        List<Key> keys = unanswered.isEmpty() ? List.of() : List.of(new Key(Pen.NO_ANSWER, "no answer"));
        Panel panel = new Panel(
                new Caption("milliseconds", Caption.LABEL, keys),
                time,
                new ValueRange(0, Math.max(1e-6, Signal.statistics(milliseconds).getMax())));
        panel.add(Curve.joined(milliseconds).thinned(RUNS), Pen.VALUES.get(0));
        panel.add(unanswered.thinned(RUNS), Pen.NO_ANSWER);
        return new Section("Solve time", List.of(panel), PANEL_HEIGHT);
    }

    private static Caption crowdCaption(List<Signal> byTravel) {
        List<Key> keys = new ArrayList<>();
        for (int i = 0; i < Pen.VALUES.size(); i++) {
            keys.add(new Key(Pen.VALUES.get(i), byTravel.get(i).name()));
        }
        keys.add(new Key(Pen.CROWD, (byTravel.size() - keys.size()) + " that move less"));
        long limited =
                byTravel.stream().filter(signal -> signal.countAtLimits() > 0).count();
        return new Caption(limited + " of " + byTravel.size() + " reach a limit", Caption.LABEL, keys);
    }

    /** Draws the first few signals in colour, over the others. */
    private static Panel panel(Caption caption, List<Signal> signals, TimeAxis time, Function<double[], Curve> shape) {
        Panel panel = new Panel(caption, time, ValueRange.of(signals));
        int runs = signals.size() == 1 ? RUNS : CROWD_RUNS;
        for (int i = signals.size() - 1; i >= 0; i--) {
            Curve values = shape.apply(signals.get(i).values()).simplified();
            if (i < Pen.VALUES.size()) {
                panel.add(values.thinned(RUNS), Pen.VALUES.get(i));
            } else {
                panel.add(values.thinned(runs), Pen.CROWD);
            }
        }
        distinct(signals.stream().flatMap(signal -> Stream.of(signal.lower(), signal.upper())))
                .forEach(limit -> panel.add(shape.apply(limit).simplified().thinned(runs), Pen.LIMIT));
        distinct(signals.stream().map(Signal::reference))
                .forEach(reference ->
                        panel.add(shape.apply(reference).simplified().thinned(runs), Pen.REFERENCE));
        signals.forEach(signal -> panel.add(Curve.joined(signal.atLimits()).thinned(runs), Pen.AT_LIMIT));
        return panel;
    }

    private static List<double[]> distinct(Stream<double[]> series) {
        List<double[]> distinct = new ArrayList<>();
        series.forEach(next -> {
            if (distinct.stream().noneMatch(seen -> Arrays.equals(seen, next))) {
                distinct.add(next);
            }
        });
        return distinct;
    }
}
