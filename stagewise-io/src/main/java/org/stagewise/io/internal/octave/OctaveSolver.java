package org.stagewise.io.internal.octave;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Stage;
import org.stagewise.io.ProblemFile;
import org.stagewise.io.SolutionFile;
import org.stagewise.io.internal.spelling.FileSpelling;

/** A solver without overloads, lambdas or nested arrays. All numbers come and go as {@link PackedMatrices}. */
public final class OctaveSolver {
    private final ProblemFile file;
    private final int horizon;
    private final Solver solver;
    private @Nullable Solution solution;

    private OctaveSolver(ProblemFile file, String settings) throws IOException {
        this.file = file;
        horizon = file.problem().horizon();
        solver = Solver.create(file.problem(), NamedSettings.parse(settings));
    }

    public static OctaveSolver parse(String problem, String settings) throws IOException {
        return new OctaveSolver(ProblemFile.parse(problem), settings);
    }

    /** The caller gives its working directory, since the JVM does not follow changes of that. */
    public static OctaveSolver read(String folder, String name, String settings) throws IOException {
        return new OctaveSolver(ProblemFile.read(Path.of(folder).resolve(name)), settings);
    }

    /** For the methods that take no numbers. */
    public Solver solver() {
        return solver;
    }

    public void setInitialState(double[] packed) {
        solver.setInitialState(new PackedMatrices(packed).vector("x0", 1));
    }

    /** Calls one of the solver's setters. Its first argument is the stage. */
    public void change(String setter, double[] packed) {
        PackedMatrices given = new PackedMatrices(packed);
        boolean suitsTerminalStage = !setter.contains("Input") && !setter.contains("Dynamics");
        int j = stageIndex(given.vector("stage", 1), suitsTerminalStage ? horizon : horizon - 1);
        Stage stage = file.problem().stage(j);
        int states = stage.stateCount();
        int inputs = stage.inputCount();
        int rows = stage.constraintCount();
        switch (setter) {
            case "setLinearStateCost" -> solver.setLinearStateCost(j, given.vector("q", states));
            case "setLinearInputCost" -> solver.setLinearInputCost(j, given.vector("r", inputs));
            case "setDynamicsOffset" -> solver.setDynamicsOffset(j, given.vector("c", stage.nextStateCount()));
            case "setStateBounds" ->
                solver.setStateBounds(j, given.vector("lower", states), given.vector("upper", states));
            case "setInputBounds" ->
                solver.setInputBounds(j, given.vector("lower", inputs), given.vector("upper", inputs));
            case "setConstraintBounds" ->
                solver.setConstraintBounds(j, given.vector("lower", rows), given.vector("upper", rows));
            case "setDynamics" -> solver.setDynamics(j, given.rows(), given.rows());
            case "setConstraintMatrices" -> solver.setConstraintMatrices(j, given.rows(), given.rows());
            case "setStateCost" -> solver.setStateCost(j, given.weight("Q", states));
            case "setInputCost" -> solver.setInputCost(j, given.weight("R", inputs));
            case "setCost" -> solver.setCost(j, given.weight("Q", states), given.rows(), given.weight("R", inputs));
            default -> throw new IllegalArgumentException("there is no setter " + setter);
        }
    }

    /** Returns the status as a solution file spells it. */
    public String solve() {
        solution = solver.solve();
        return FileSpelling.status(solution.status());
    }

    public Solution solution() {
        if (solution == null) {
            throw new IllegalStateException("there is no solution before the first solve");
        }
        return solution;
    }

    public double[] states() {
        return trajectory(horizon + 1, solution()::state);
    }

    public double[] inputs() {
        return trajectory(horizon, solution()::input);
    }

    public String explanation() {
        return solution().explanation(file.names());
    }

    public void writeSolution(String folder, String name) throws IOException {
        SolutionFile.write(file, solution(), Path.of(folder).resolve(name));
    }

    private static int stageIndex(double[] given, int last) {
        if (given.length != 1 || given[0] != Math.rint(given[0]) || given[0] < 0 || given[0] > last) {
            throw new IllegalArgumentException("stage: expected one whole number from 0 to " + last);
        }
        return (int) given[0];
    }

    private static double[] trajectory(int stages, IntFunction<double[]> vector) {
        return PackedMatrices.ofColumns(
                IntStream.range(0, stages).mapToObj(vector).toArray(double[][]::new));
    }
}
