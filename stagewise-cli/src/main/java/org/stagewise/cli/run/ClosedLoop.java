package org.stagewise.cli.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.cli.run.Simulation.Ending;
import org.stagewise.cli.run.Simulation.Failure;
import org.stagewise.cli.run.Simulation.Solve;

/** Model predictive control of a {@link Plant}: solve from its state, apply the first input, shift, and again. */
public final class ClosedLoop {
    private final Solver solver;
    private final Plant plant;
    private final OnFailure onFailure;
    private final InputPolicy policy;
    private final List<double[]> states = new ArrayList<>();
    private final List<double[]> inputs = new ArrayList<>();
    private final List<Solve> solves = new ArrayList<>();
    private @Nullable Failure firstFailure;

    private ClosedLoop(Problem problem, Solver solver, Plant plant, OnFailure onFailure) {
        this.solver = solver;
        this.plant = plant;
        this.onFailure = onFailure;
        this.policy = new InputPolicy(problem, onFailure);
        states.add(problem.initialState().orElseThrow());
    }

    /** Warms the solver up, then runs the loop from the problem's initial state. */
    public static Simulation run(
            Problem problem, Settings settings, Plant plant, OnFailure onFailure, int steps, Runnable stepDone) {
        try (Solver solver = Solver.create(problem, settings)) {
            solver.warmUp();
            ClosedLoop loop = new ClosedLoop(problem, solver, plant, onFailure);
            Ending ending = loop.takeSteps(steps, stepDone);
            return new Simulation(
                    loop.states, loop.inputs, loop.solves, Optional.ofNullable(loop.firstFailure), ending);
        }
    }

    private Ending takeSteps(int steps, Runnable stepDone) {
        for (int step = 0; step < steps; step++) {
            double[] state = states.get(step);
            Solution solution = solve(step, state);
            if (solution.status() != Status.SOLVED && onFailure == OnFailure.STOP) {
                return Ending.STOPPED;
            }
            double[] input = policy.input(solution);
            double[] next = plant.nextState(step, state, input);
            if (!Arrays.stream(next).allMatch(Double::isFinite)) {
                return Ending.DIVERGED;
            }
            inputs.add(input);
            states.add(next);
            stepDone.run();
        }
        return Ending.COMPLETED;
    }

    private Solution solve(int step, double[] state) {
        long start = System.nanoTime();
        if (step > 0) {
            solver.shift();
        }
        solver.setInitialState(state);
        Solution solution = solver.solve();
        double seconds = Timing.secondsSince(start);

        solves.add(new Solve(
                solution.status(),
                solution.iterations(),
                solution.factorizations(),
                solution.factorUpdates(),
                seconds));
        if (solution.status() != Status.SOLVED && firstFailure == null) {
            firstFailure = new Failure(step, solution.copy());
        }
        return solution;
    }
}
