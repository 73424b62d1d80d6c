package org.stagewise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Stage;
import org.stagewise.cli.plot.Figure;
import org.stagewise.cli.plot.PlotFile;
import org.stagewise.cli.report.Labels;
import org.stagewise.cli.report.SimulationFile;
import org.stagewise.cli.report.Summary;
import org.stagewise.cli.report.Words;
import org.stagewise.cli.run.ClosedLoop;
import org.stagewise.cli.run.OnFailure;
import org.stagewise.cli.run.Plant;
import org.stagewise.cli.run.Schedule;
import org.stagewise.cli.run.Simulation;
import org.stagewise.cli.run.StageNumbers;
import org.stagewise.io.NumberTable;
import org.stagewise.io.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Run the problem as a controller, in closed loop on its own dynamics.",
        footer = {
            "  stagewise simulate examples/cart.json --steps 50 --plot loop.png",
            "  stagewise simulate examples/springs.json --steps 200 --noise 0.05 --seed 7 --out loop.csv",
            "  stagewise simulate examples/tariff.json --steps 24 --window 12",
            "  stagewise simulate cart.json --steps 100 --disturbances gusts.csv --time-limit 1ms"
        })
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = PROBLEM_HELP)
    private Path file;

    @Option(names = "--steps", required = true, paramLabel = "K", description = "The number of control steps.")
    private int steps;

    @Option(
            names = "--window",
            paramLabel = "H",
            description = "Take the file's stages as a timeline: step k solves stages k to k+H-1, and its plant is"
                    + " stage k. Without it every step solves the whole file.")
    private @Nullable Integer window;

    @Option(
            names = "--disturbances",
            paramLabel = "FILE",
            description = "JSON or CSV with a row for each step, which is added to the next state.")
    private @Nullable Path disturbanceFile;

    @Option(
            names = "--noise",
            paramLabel = "SIZE",
            description = "Add a random number, uniform in [-SIZE, SIZE], to every state at every step.")
    private double noise;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the noise (default: 1).")
    private long seed = 1;

    @Option(
            names = "--on-failure",
            paramLabel = "ACTION",
            description = "At a step with no answer: plan (default) follows the last solved plan, iterate applies the"
                    + " solver's best iterate, and stop ends the loop.")
    private OnFailure onFailure = OnFailure.PLAN;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write every step as JSON, or as a table if FILE is a CSV file."
                    + " With -, print the JSON and nothing else.")
    private @Nullable Destination destination;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Draw the trajectories and the solve times, as .png or .svg.")
    private @Nullable PlotFile plot;

    @Mixin
    private SolverOptions options;

    @Override
    ExitStatus execute() throws IOException {
        require(steps >= 1, "--steps: must be at least 1, found " + steps);
        require(noise >= 0 && Double.isFinite(noise), "--noise: must be finite and at least 0, found " + noise);
        Destination.checkResults(destination, plot, file, disturbanceFile);
        ProblemFile source = ProblemFile.read(file);
        Simulation simulation = simulate(source);
        List<String> notes = window == null && StageNumbers.varyIn(source.problem())
                ? List.of(
                        "The stages differ, but every step starts again at stage 0. To move along them, use --window.")
                : List.of();
        if (Destination.STANDARD_OUTPUT.equals(destination)) {
            warn(file, source.warnings());
            warn(file, notes);
        } else {
            Summary.of(file, source).notes(notes).simulation(simulation).print(out());
        }
        if (destination != null) {
            SimulationFile results = new SimulationFile(source, simulation);
            destination.write(out(), destination.isCsv() ? results::writeCsv : results::writeJson);
        }
        if (plot != null) {
            plot.write(() -> Figure.ofSimulation(file, source, simulation));
        }
        ExitStatus status = ExitStatus.worstOf(simulation.statusCounts().keySet());
        return simulation.ending() == Simulation.Ending.DIVERGED ? ExitStatus.NO_ANSWER : status;
    }

    private Simulation simulate(ProblemFile source) throws IOException {
        Plant plant = plant(source);
        Schedule schedule = window == null ? new Schedule.Repeated(source.problem()) : window(source, window);
        try (Progress progress = Progress.start(err(), "Simulating", () -> steps)) {
            return ClosedLoop.run(schedule, options.settings(), plant, onFailure, steps, progress::step);
        }
    }

    private Schedule window(ProblemFile source, int length) {
        Problem problem = source.problem();
        int horizon = problem.horizon();
        require(
                length >= 1 && length <= horizon,
                "--window: must be from 1 to the file's " + horizon + " stages, found " + length);
        require(
                steps <= horizon - length + 1,
                file + ": its " + horizon + " stages allow " + Words.count(horizon - length + 1L, "step")
                        + " with a window of " + length + ", not " + steps + "; shorten the window, or add stages");
        Stage first = problem.stage(0);
        for (int j = 1; j < steps - 1 + length; j++) {
            Stage stage = problem.stage(j);
            require(
                    stage.nextStateCount() == first.stateCount() && stage.inputCount() == first.inputCount(),
                    file + ": a window needs the same states and inputs at every stage, but stage " + j
                            + " has others than stage 0");
        }
        return new Schedule.Window(source, length);
    }

    private Plant plant(ProblemFile source) throws IOException {
        Problem problem = source.problem();
        int states = problem.stage(0).stateCount();
        int nextStates = problem.stage(0).nextStateCount();
        require(problem.initialState().isPresent(), file + ": a closed loop needs an initial state, x0");
        require(
                source.userStateCount(1) == nextStates,
                file + ": this QP joins its stages by more than the dynamics, and does not say what a step"
                        + " inherits from the one before; for a closed loop, make that a state in a problem file");
        require(
                states == nextStates,
                file + ": a closed loop needs a square A, but the first stage's is " + nextStates + " x " + states);
        return new Plant(disturbances(Labels.ofStates(source).first(states)), noise, seed);
    }

    private double[][] disturbances(List<String> states) throws IOException {
        if (disturbanceFile == null) {
            return new double[0][];
        }
        Path table = disturbanceFile;
        double[][] rows = NumberTable.read(table, states, note -> warn(table, List.of(note)));
        require(
                rows.length >= steps,
                disturbanceFile + ": " + steps + " steps need " + steps + " rows of disturbances, found "
                        + rows.length);
        return rows;
    }
}
