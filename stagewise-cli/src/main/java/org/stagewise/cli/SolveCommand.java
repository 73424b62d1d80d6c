package org.stagewise.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.cli.plot.Figure;
import org.stagewise.cli.plot.PlotFile;
import org.stagewise.cli.report.IterationTable;
import org.stagewise.cli.report.Summary;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.SolutionFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solve a problem and print a summary.",
        footer = {
            "  stagewise solve examples/cart.json --plot cart.png",
            "  stagewise solve qp.npz --eps-abs 1e-8 --out solution.json",
            "  stagewise solve examples/cannot-stop.json --verbose"
        })
final class SolveCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = PROBLEM_HELP)
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the solution as JSON, or the trajectories if FILE is a CSV file."
                    + " With -, print the JSON and nothing else.")
    private @Nullable Destination destination;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the trajectories, as .png or .svg.")
    private @Nullable PlotFile plot;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print a line for each iteration; with --out -, on standard error.")
    private boolean verbose;

    @Mixin
    private SolverOptions options;

    @Override
    ExitStatus execute() throws IOException {
        Destination.checkResults(destination, plot, file);
        ProblemFile source = ProblemFile.read(file);
        Solution solution = solve(source.problem());

        if (!printsJson()) {
            Summary.of(file, source).solution(solution).print(out());
        } else {
            warn(file, source.warnings());
        }
        if (destination != null) {
            write(source, solution, destination);
        }
        if (plot != null) {
            plot.write(() -> Figure.ofSolution(file, source, solution));
        }
        return ExitStatus.of(solution.status());
    }

    private Solution solve(Problem problem) {
        try (Solver solver = Solver.create(problem, options.settingsForOneSolve(problem))) {
            if (verbose) {
                solver.setListener(new IterationTable(printsJson() ? err() : out()));
            }
            return solver.solve().copy();
        }
    }

    private void write(ProblemFile source, Solution solution, Destination target) throws IOException {
        if (target.isStandardOutput()) {
            target.write(out(), json -> SolutionFile.write(source, solution, json));
        } else {
            SolutionFile.write(source, solution, target.path());
        }
    }

    private boolean printsJson() {
        return Destination.STANDARD_OUTPUT.equals(destination);
    }
}
