package org.stagewise.cli.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stagewise.Solution;
import org.stagewise.cli.plot.Caption.PenKey;
import org.stagewise.cli.report.Words;
import org.stagewise.cli.run.Simulation;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.internal.spelling.FileSpelling;

/** The whole picture: a title, then sections for the states, the inputs and the constraint rows. */
public final class Figure {
    private static final int WIDTH = 1000;
    private static final int MARGIN = 16;
    private static final int TITLE_HEIGHT = 36;
    private static final int FOOTER_HEIGHT = 26;

    private final String title;
    private final TimeAxis time;
    private final List<Section> sections = new ArrayList<>();
    private boolean hasReferences;

    private Figure(Path file, String outcome, Trajectory trajectory, TimeAxis time) {
        this.title = FileSpelling.printable(file.getFileName() + ": " + outcome);
        this.time = time;
        add("States", trajectory.states(), Curve::joined);
        add("Inputs", trajectory.inputs(), Curve::held);
        add("Constraint rows", trajectory.constraints(), Curve::joined);
    }

    public static Figure ofSolution(Path file, ProblemFile source, Solution solution) {
        String status = Words.plain(solution.status());
        String outcome = switch (solution.status()) {
            case SOLVED -> status + ", objective " + Words.number(solution.objective(), 6);
            case UNBOUNDED -> status + ", along this direction";
            default -> status + ", best iterate";
        };
        Trajectory trajectory = Trajectory.of(source, solution);
        return new Figure(file, outcome, trajectory, TimeAxis.of(trajectory.steps(), source, "stage"));
    }

    public static Figure ofSimulation(Path file, ProblemFile source, Simulation simulation) {
        Trajectory trajectory = Trajectory.of(source, simulation);
        TimeAxis time = TimeAxis.of(trajectory.steps(), source, "step");
        Figure figure = new Figure(file, "closed loop, " + Words.count(trajectory.steps(), "step"), trajectory, time);
        figure.sections.add(Sections.ofSolveTimes(simulation.solves(), time));
        return figure;
    }

    Dimension size() {
        return new Dimension(
                WIDTH,
                TITLE_HEIGHT + sections.stream().mapToInt(Section::height).sum() + FOOTER_HEIGHT);
    }

    void paint(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, WIDTH, size().height);

        new Caption(title, Caption.TITLE, keys()).paint(g, MARGIN, WIDTH - MARGIN - 6, TITLE_HEIGHT - 8);
        int top = TITLE_HEIGHT;
        for (Section section : sections) {
            section.paint(g, MARGIN, top, WIDTH - 2 * MARGIN);
            top += section.height();
        }
        new Caption(time.label(), Caption.LABEL, List.of()).paint(g, WIDTH / 2, WIDTH, top + 12);
    }

    private void add(String heading, List<Signal> signals, Function<double[], Curve> shape) {
        if (!signals.isEmpty()) {
            sections.addAll(Sections.of(heading, signals, time, shape));
            hasReferences |= signals.stream()
                    .anyMatch(signal -> Signal.statistics(signal.reference()).getCount() > 0);
        }
    }

    private List<PenKey> keys() {
        List<PenKey> keys =
                new ArrayList<>(List.of(new PenKey(Pen.LIMIT, "limit"), new PenKey(Pen.AT_LIMIT, "limit reached")));
        if (hasReferences) {
            keys.add(new PenKey(Pen.REFERENCE, "reference"));
        }
        return keys;
    }
}
