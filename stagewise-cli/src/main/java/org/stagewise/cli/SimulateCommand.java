package org.stagewise.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.cli.plot.Figure;
import org.stagewise.cli.plot.PlotFile;
import org.stagewise.cli.report.SimulationFile;
import org.stagewise.cli.report.Summary;
import org.stagewise.cli.run.ClosedLoop;
import org.stagewise.cli.run.OnFailure;
import org.stagewise.cli.run.Plant;
import org.stagewise.cli.run.Simulation;
import org.stagewise.io.NumberTable;
import org.stagewise.io.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Run the problem as a controller, in closed loop on its first stage's dynamics.",
        footer = {
            "  stagewise simulate examples/cart.json --steps 50 --plot loop.png",
            "  stagewise simulate examples/springs.json --steps 200 --noise 0.05 --seed 7 --out loop.csv",
            "  stagewise simulate cart.json --steps 100 --disturbances gusts.csv --time-limit 1ms"
        })
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = PROBLEM_HELP)
    private Path file;

    @Option(names = "--steps", required = true, paramLabel = "K", description = "The number of control steps.")
    private int steps;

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
        Simulation simulation = simulate(source.problem());

        if (!Destination.STANDARD_OUTPUT.equals(destination)) {
            Summary.of(file, source).simulation(simulation).print(out());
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

    private Simulation simulate(Problem problem) throws IOException {
        Plant plant = plant(problem);
        try (Progress progress = Progress.start(err(), "Simulating", () -> steps)) {
            return ClosedLoop.run(problem, options.settings(), plant, onFailure, steps, progress::step);
        }
    }

    private Plant plant(Problem problem) throws IOException {
        int states = problem.stage(0).stateCount();
        int nextStates = problem.stage(0).nextStateCount();
        require(problem.initialState().isPresent(), file + ": a closed loop needs an initial state, x0");
        require(
                states == nextStates,
                file + ": a closed loop needs a square A, but the first stage's is " + nextStates + " x " + states);
        return new Plant(problem.stage(0), disturbances(states), noise, seed);
    }

    private double[][] disturbances(int states) throws IOException {
        if (disturbanceFile == null) {
            return new double[0][];
        }
        double[][] rows = NumberTable.read(disturbanceFile, states);
        require(
                rows.length >= steps,
                disturbanceFile + ": " + steps + " steps need " + steps + " rows of disturbances, found "
                        + rows.length);
        return rows;
    }
}
