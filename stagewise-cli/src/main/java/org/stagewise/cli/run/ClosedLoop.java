package org.stagewise.cli.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Status;
import org.stagewise.cli.run.Simulation.Ending;
import org.stagewise.cli.run.Simulation.Failure;
import org.stagewise.cli.run.Simulation.Solve;

/** Model predictive control of a {@link Plant}: solve from its state, apply the first input, shift, and again. */
public final class ClosedLoop {
    private final Schedule schedule;
    private final StepSolver solver;
    private final Plant plant;
    private final OnFailure onFailure;
    private final InputPolicy policy;
    private final List<double[]> states = new ArrayList<>();
    private final List<double[]> inputs = new ArrayList<>();
    private final List<Solve> solves = new ArrayList<>();
    private @Nullable Failure firstFailure;

    private ClosedLoop(Schedule schedule, StepSolver solver, Plant plant, OnFailure onFailure) {
        Problem problem = schedule.problem(0);
        this.schedule = schedule;
        this.solver = solver;
        this.plant = plant;
        this.onFailure = onFailure;
        this.policy = new InputPolicy(problem, onFailure);
        states.add(problem.initialState().orElseThrow());
    }

    /** Warms the solver up, then runs the loop from the problem's initial state. */
    public static Simulation run(
            Schedule schedule, Settings settings, Plant plant, OnFailure onFailure, int steps, Runnable stepDone) {
        try (StepSolver solver = new StepSolver(schedule.problem(0), settings)) {
            ClosedLoop loop = new ClosedLoop(schedule, solver, plant, onFailure);
            Ending ending = loop.takeSteps(steps, stepDone);
            return new Simulation(
                    schedule, loop.states, loop.inputs, loop.solves, Optional.ofNullable(loop.firstFailure), ending);
        }
    }

    private Ending takeSteps(int steps, Runnable stepDone) {
        for (int step = 0; step < steps; step++) {
            double[] state = states.get(step);
            Problem problem = schedule.problem(step);
            Solution solution = solve(step, problem, state);
            if (solution.status() != Status.SOLVED && onFailure == OnFailure.STOP) {
                return Ending.STOPPED;
            }
            double[] input = policy.input(solution, problem.stage(0).inputBounds());
            double[] next = plant.nextState(step, problem.stage(0), state, input);
            if (!Arrays.stream(next).allMatch(Double::isFinite)) {
                return Ending.DIVERGED;
            }
            inputs.add(input);
            states.add(next);
            stepDone.run();
        }
        return Ending.COMPLETED;
    }

    private Solution solve(int step, Problem problem, double[] state) {
        Solution solution = solver.solve(problem, state);

        solves.add(new Solve(
                solution.status(),
                solution.iterations(),
                solution.factorizations(),
                solution.factorUpdates(),
                solver.seconds()));
        if (solution.status() != Status.SOLVED && firstFailure == null) {
            firstFailure = new Failure(step, schedule.firstStage(step), solution.copy());
        }
        return solution;
    }
}
