package org.stagewise;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.stagewise.internal.algorithm.StepKind;
import org.stagewise.internal.model.StageData;

/**
 * Takes a copy of a solver down every path that a control loop can: cold and warm solves, active limits, factor
 * updates, splitting, interior steps, the line search, the fallback, an infeasible step, changed matrices and the gain.
 * Each run of the loop does the same work, so that runs can be timed against each other.
 */
final class Rehearsal implements AutoCloseable {
    /** A longer horizon takes more time and memory, and no other path unless its later stages have other shapes. */
    private static final int LONGEST_HORIZON = 64;

    /** Large stages spend their time in kernels that are compiled by now, so the horizon has about so many entries. */
    private static final double ENTRIES = 40_000;

    private static final int SHORTEST_HORIZON = 5;
    private static final int ITERATIONS = 12;
    private static final int LOOP_STEPS = 12;

    private final Problem problem;
    private final Solver solver;
    private final Random random = new Random();
    private final boolean fixedStart;
    private final double[] start;
    private final double[] state;
    private final double[][] gain;
    private final int lastStage;
    private final double[] lower;
    private final double[] upper;
    private final double[] target;
    private final double[] scaledDynamics;

    /** These have entries where the unrolled recursion has no room for any. */
    private final double[] filledDynamics;

    private final double[] weights;

    Rehearsal(Problem whole, Settings asked, Solver original) {
        Settings settings = asked.withStructure(original.structure())
                .withThreads(original.threads())
                .withMaxIterations(ITERATIONS)
                .withTimeLimit(Duration.ofSeconds(1));
        Problem shortened = whole.shortened(horizon(whole.stage(0), original.threads()));
        Solver brief = Solver.create(shortened, settings);
        boolean sameCode = brief.engine().runsTheCodeOf(original.engine());
        if (!sameCode) {
            brief.close();
        }
        problem = sameCode ? shortened : whole;
        solver = sameCode ? brief : Solver.create(whole, settings);
        fixedStart = problem.initialState().isPresent();
        start = problem.initialState().orElse(new double[0]);
        state = start.clone();
        gain = new double[problem.stage(0).inputCount()][problem.stage(0).stateCount()];
        lastStage = Math.min(2, problem.horizon());
        target = new double[problem.stage(lastStage).stateCount()];
        lower = target.clone();
        upper = target.clone();
        scaledDynamics = Arrays.stream(problem.stage(0).data().a())
                .map(entry -> 0.99 * entry)
                .toArray();
        filledDynamics = Arrays.stream(scaledDynamics)
                .map(entry -> entry == 0 ? 1e-12 : entry)
                .toArray();
        weights = solver.engine().rowUnits().clone();
    }

    void runLoop() {
        random.setSeed(1);
        solver.reset();
        limit(0);
        loop();
    }

    void runRarePaths() {
        rarePaths();
        changeMatrices();
    }

    @Override
    public void close() {
        solver.close();
    }

    /** Threads get their shares only of a long horizon. */
    private static int horizon(Stage first, int threads) {
        double size = first.stateCount() + first.inputCount();
        return threads > 1
                ? LONGEST_HORIZON
                : (int) Math.max(SHORTEST_HORIZON, Math.min(LONGEST_HORIZON, ENTRIES / (size * size)));
    }

    /** A closed loop from the problem's own start and from larger ones, with a limit that comes and goes. */
    private void loop() {
        for (int step = 0; step < LOOP_STEPS; step++) {
            double size = step < LOOP_STEPS / 2 ? 1 : 1.0 / (1 + step);
            for (int i = 0; i < state.length; i++) {
                state[i] =
                        size * (start[i] + (step == 0 ? 0 : 0.1 * (Math.abs(start[i]) + 0.1) * random.nextGaussian()));
            }
            if (fixedStart) {
                solver.setInitialState(state);
            }
            limit(step % 4 == 3 ? 1 : 0);
            Solution solution = solver.solve();
            solution.state(lastStage, target);
            if (step == LOOP_STEPS - 1 && fixedStart && solution.status() == Status.SOLVED) {
                solver.feedbackGain(gain);
            }
            solver.shift();
        }
    }

    private void rarePaths() {
        solver.engine().rehearse(StepKind.INTERIOR, false);
        solver.engine().rehearse(StepKind.INTERIOR, true);
        solver.engine().rehearseSplitting();
        solver.engine().rehearse(StepKind.LINE_SEARCH, false);
        limit(1e3);
        solver.solve();
        solver.engine().rehearse(StepKind.INTERIOR, false);
        solver.engine().rehearseUpdates(weights);
    }

    private void changeMatrices() {
        StageData first = problem.stage(0).data();
        limit(0);
        solver.reset();
        solver.setDynamics(0, scaledDynamics, first.b());
        solver.setCost(0, first.stateCost(), first.crossCost(), first.inputCost());
        solver.setConstraintMatrices(0, first.c(), first.d());
        solver.setLinearStateCost(0, first.linearStateCost());
        solver.setDynamicsOffset(0, first.offset());
        solver.solve();
        solver.setDynamics(0, filledDynamics, first.b());
        solver.solve();
        solver.setDynamics(0, first.a(), first.b());
    }

    /** Gives an early stage its own bounds for 0, and otherwise pushes its first state that far from its last value. */
    private void limit(double push) {
        Bounds own = problem.stage(lastStage).stateBounds();
        for (int i = 0; i < target.length; i++) {
            lower[i] = own.lower(i);
            upper[i] = own.upper(i);
        }
        if (push > 0) {
            lower[0] = Math.min(1e15, target[0] + push * 0.01 * (Math.abs(target[0]) + 0.1));
            upper[0] = Double.POSITIVE_INFINITY;
        }
        solver.setStateBounds(lastStage, lower, upper);
    }
}
