package org.stagewise.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stagewise.Status;
import org.stagewise.cli.plot.Caption.PenKey;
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

    static List<Section> of(String heading, List<Signal> signals, TimeAxis time, Function<double[], Curve> shape) {
        if (signals.size() <= MOST_PANELS) {
            List<Panel> panels = signals.stream()
                    .map(signal ->
                            panel(new Caption(signal.name(), Caption.LABEL, List.of()), List.of(signal), time, shape))
                    .toList();
            return List.of(new Section(heading, panels, PANEL_HEIGHT));
        }
        List<Signal> byTravel = signals.stream()
                .sorted(Comparator.comparingDouble(Signal::travel).reversed())
                .toList();
        Section crowd =
                new Section(heading, List.of(panel(crowdCaption(byTravel), byTravel, time, shape)), CROWD_HEIGHT);
        double[] counts = countsAtLimits(signals);
        double most = Signal.statistics(counts).getMax();
        if (most == 0) {
            return List.of(crowd);
        }
        // In a crowd the dots on a limit hide each other.
        Panel panel = new Panel(
                new Caption("how many", Caption.LABEL, List.of()), time, new ValueRange(0, Math.max(4, most)));
        panel.add(shape.apply(counts).simplified().thinned(RUNS), Pen.COUNT);
        return List.of(crowd, new Section(heading + " at a limit", List.of(panel), PANEL_HEIGHT));
    }

    static Section ofSolveTimes(List<Solve> solves, TimeAxis time) {
        double[] milliseconds =
                solves.stream().mapToDouble(solve -> 1e3 * solve.seconds()).toArray();
        Curve unanswered = Curve.joined(solves.stream()
                .mapToDouble(solve -> solve.status() == Status.SOLVED ? Double.NaN : 1e3 * solve.seconds())
                .toArray());
        List<PenKey> keys = unanswered.isEmpty() ? List.of() : List.of(new PenKey(Pen.NO_ANSWER, "no answer"));
        Panel panel = new Panel(
                new Caption("milliseconds", Caption.LABEL, keys),
                time,
                new ValueRange(0, Math.max(1e-6, Signal.statistics(milliseconds).getMax())));
        panel.add(Curve.joined(milliseconds).thinned(RUNS), Pen.VALUES.get(0));
        panel.add(unanswered.thinned(RUNS), Pen.NO_ANSWER);
        return new Section("Solve time", List.of(panel), PANEL_HEIGHT);
    }

    private static double[] countsAtLimits(List<Signal> signals) {
        double[] counts = new double[signals.get(0).values().length];
        for (Signal signal : signals) {
            double[] atLimits = signal.atLimits();
            Arrays.setAll(counts, t -> counts[t] + (Double.isNaN(atLimits[t]) ? 0 : 1));
        }
        return counts;
    }

    private static Caption crowdCaption(List<Signal> byTravel) {
        List<PenKey> keys = new ArrayList<>();
        for (int i = 0; i < Pen.VALUES.size(); i++) {
            keys.add(new PenKey(Pen.VALUES.get(i), byTravel.get(i).name()));
        }
        keys.add(new PenKey(Pen.CROWD, (byTravel.size() - keys.size()) + " others"));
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
