package org.stagewise;

import static org.stagewise.InvalidProblemException.NO_STAGE;

import java.lang.ref.Cleaner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.algorithm.Engine;
import org.stagewise.internal.algorithm.Outcome;
import org.stagewise.internal.linalg.Kernels;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.workers.Team;

/**
 * Solves one {@link Problem} again and again as its numbers change. All memory is taken by {@link #create}; once the
 * JVM is {@linkplain #warmUp warm}, changing and solving allocate nothing.
 *
 * <p>A change keeps the problem's sizes, and copies its arguments. One that breaks a rule of {@link
 * Problem.Builder#build} throws {@link InvalidProblemException} and leaves the solver as it was. Stage N is the
 * terminal stage; a stage that does not exist is an {@link IndexOutOfBoundsException}.
 *
 * <p>One thread at a time may use a solver, except for {@link #cancel}. Separate solvers share nothing. The same calls
 * with the same settings give the same bits on every run, unless a time limit or a cancellation intervenes.
 */
public final class Solver implements AutoCloseable {
    private final Problem problem;
    private final Settings settings;
    private final Program program;
    private final Team team;
    private final Engine engine;
    private final Editor editor;
    private final Solution solution;
    private boolean solved;
    private boolean solving;
    private boolean closed;
    private boolean warmedUp;

    private Solver(Problem problem, Settings settings) {
        long start = System.nanoTime();
        this.problem = problem;
        this.settings = settings;
        Setup setup = new Setup(problem, settings);
        team = new Team(setup.threads());
        if (team.size() > 1) {
            Abandoned.CLEANER.register(this, team::close);
        }
        program = setup.program(team);
        editor = new Editor(program);
        engine = new Engine(program, setup.options());
        solution = new Solution(
                problem,
                program,
                new Solution.SetUp(1e-9 * (System.nanoTime() - start), vectorWidth(), threads(), structure()),
                engine.answer().point());
        program.kernels().beginCompiling(program.layout().lanes());
    }

    /**
     * {@return a solver with the default settings}
     *
     * @param problem the problem
     */
    public static Solver create(Problem problem) {
        return create(problem, Settings.defaults());
    }

    /**
     * {@return a solver}
     *
     * @param problem the problem
     * @param settings the settings
     * @throws InvalidProblemException if the settings ask for a diagonal structure that the problem does not have
     */
    public static Solver create(Problem problem, Settings settings) {
        return new Solver(problem, settings);
    }

    /** {@return the number of doubles in this JVM's vectors, or 1 if it has no usable vector module} */
    public static int availableVectorWidth() {
        return Kernels.fastest().width();
    }

    /**
     * Solves the problem as it is now. It starts from where the last solve ended, unless that had no trajectory to
     * offer, and keeps whatever factors are still right.
     *
     * @return always the same object, which the next solve overwrites; see {@link Solution#copy}
     */
    public Solution solve() {
        requireUsable();
        long start = System.nanoTime();
        if (editor.hasChanged()) {
            engine.problemChanged();
        }
        solved = false;
        solving = true;
        try {
            Outcome outcome = engine.solve();
            solution.take(outcome, engine, program, 1e-9 * (System.nanoTime() - start));
            solved = outcome == Outcome.SOLVED;
        } catch (RuntimeException | Error thrown) {
            engine.reset();
            solution.abandon();
            throw thrown;
        } finally {
            solving = false;
        }
        editor.forgetChanges();
        return solution;
    }

    /**
     * Changes the initial state of a problem that was built with one.
     *
     * @param x0 the initial state
     */
    public void setInitialState(double... x0) {
        edit().initialState(x0);
    }

    /**
     * Changes the cost {@code q'x}.
     *
     * @param stage from 0 to N
     * @param q one weight for each state
     */
    public void setLinearStateCost(int stage, double[] q) {
        edit().linearCost(Group.STATES, stage, "q", q);
    }

    /**
     * Changes the cost {@code r'u}.
     *
     * @param stage from 0 to N-1
     * @param r one weight for each input
     */
    public void setLinearInputCost(int stage, double[] r) {
        edit().linearCost(Group.INPUTS, stage, "r", r);
    }

    /**
     * Changes the constant term of the dynamics.
     *
     * @param stage from 0 to N-1
     * @param c one entry for each next state
     */
    public void setDynamicsOffset(int stage, double[] c) {
        edit().dynamicsOffset(stage, c);
    }

    /**
     * Changes the limits of the states. Their penalties stay as they were built.
     *
     * @param stage from 0 to N
     * @param lower the lower limits
     * @param upper the upper limits
     */
    public void setStateBounds(int stage, double[] lower, double[] upper) {
        edit().bounds(Group.STATES, stage, "stateBounds", lower, upper);
    }

    /**
     * Changes the limits of the inputs. Their penalties stay as they were built.
     *
     * @param stage from 0 to N-1
     * @param lower the lower limits
     * @param upper the upper limits
     */
    public void setInputBounds(int stage, double[] lower, double[] upper) {
        edit().bounds(Group.INPUTS, stage, "inputBounds", lower, upper);
    }

    /**
     * Changes the limits of the constraint rows. Their penalties stay as they were built.
     *
     * @param stage from 0 to N
     * @param lower the lower limits
     * @param upper the upper limits
     */
    public void setConstraintBounds(int stage, double[] lower, double[] upper) {
        edit().bounds(Group.CONSTRAINTS, stage, "constraints", lower, upper);
    }

    /**
     * Changes the dynamics.
     *
     * @param stage from 0 to N-1
     * @param a the rows of A
     * @param b the rows of B
     */
    public void setDynamics(int stage, double[][] a, double[][] b) {
        edit().dynamics(stage, a, b);
    }

    /**
     * Changes the dynamics.
     *
     * @param stage from 0 to N-1
     * @param a A, row after row
     * @param b B, row after row
     */
    public void setDynamics(int stage, double[] a, double[] b) {
        edit().dynamics(stage, a, b);
    }

    /**
     * Changes Q. A solver with the diagonal {@link #structure} refuses one that is not diagonal.
     *
     * @param stage from 0 to N
     * @param q the rows of Q
     */
    public void setStateCost(int stage, double[][] q) {
        edit().draftCost(stage).stateCost(stage, q).commitCost(stage);
    }

    /**
     * Changes Q. A solver with the diagonal {@link #structure} refuses one that is not diagonal.
     *
     * @param stage from 0 to N
     * @param q the diagonal of Q, or all of it row after row
     */
    public void setStateCost(int stage, double[] q) {
        edit().draftCost(stage).stateCost(stage, q).commitCost(stage);
    }

    /**
     * Changes R. A solver with the diagonal {@link #structure} refuses one that is not diagonal.
     *
     * @param stage from 0 to N-1
     * @param r the rows of R
     */
    public void setInputCost(int stage, double[][] r) {
        edit().draftInputCost(stage).inputCost(stage, r).commitCost(stage);
    }

    /**
     * Changes R. A solver with the diagonal {@link #structure} refuses one that is not diagonal.
     *
     * @param stage from 0 to N-1
     * @param r the diagonal of R, or all of it row after row
     */
    public void setInputCost(int stage, double[] r) {
        edit().draftInputCost(stage).inputCost(stage, r).commitCost(stage);
    }

    /**
     * Changes Q, S and R at once, since they need only be convex together.
     *
     * @param stage from 0 to N
     * @param q the rows of Q
     * @param s the rows of S; an empty array for zero
     * @param r the rows of R
     */
    public void setCost(int stage, double[][] q, double[][] s, double[][] r) {
        edit().draftCost(stage)
                .stateCost(stage, q)
                .crossCost(stage, s)
                .inputCost(stage, r)
                .commitCost(stage);
    }

    /**
     * Changes Q, S and R at once, since they need only be convex together.
     *
     * @param stage from 0 to N
     * @param q the diagonal of Q, or all of it row after row
     * @param s S, row after row; an empty array for zero
     * @param r the diagonal of R, or all of it row after row
     */
    public void setCost(int stage, double[] q, double[] s, double[] r) {
        edit().draftCost(stage)
                .stateCost(stage, q)
                .crossCost(stage, s)
                .inputCost(stage, r)
                .commitCost(stage);
    }

    /**
     * Changes the rows {@code C x + D u}.
     *
     * @param stage from 0 to N
     * @param c the rows of C; an empty array for zero
     * @param d the rows of D; an empty array for zero
     */
    public void setConstraintMatrices(int stage, double[][] c, double[][] d) {
        edit().constraints(stage, c, d);
    }

    /**
     * Changes the rows {@code C x + D u}.
     *
     * @param stage from 0 to N
     * @param c C, row after row; an empty array for zero
     * @param d D, row after row; an empty array for zero
     */
    public void setConstraintMatrices(int stage, double[] c, double[] d) {
        edit().constraints(stage, c, d);
    }

    /**
     * Moves the starting point one stage earlier, for the next step of a loop. The problem's numbers stay put, and so
     * does an end of the plan that has looked the same in the last steps.
     */
    public void shift() {
        requireUsable();
        engine.shift();
    }

    /**
     * Makes the next solve start from a trajectory, which need not be feasible.
     *
     * @param states N + 1 vectors
     * @param inputs N vectors
     */
    public void setGuess(double[][] states, double[][] inputs) {
        requireUsable();
        requireTrajectory("states", Group.STATES, states, program.stageCount());
        requireTrajectory("inputs", Group.INPUTS, inputs, program.stageCount() - 1);
        engine.guess(states, inputs);
    }

    /** Forgets the starting point and the factors, so that the next solve is a cold one. Changes are kept. */
    public void reset() {
        requireUsable();
        solved = false;
        engine.reset();
    }

    /**
     * Makes the JVM compile every path that a loop can take, so that the first real solve runs at full speed. It takes
     * a second or two, on a temporary solver for the problem as it was built, and changes nothing in this one. It gives
     * up after 20 seconds, or if the thread is interrupted, with a line in the log; see {@link #isWarm}.
     */
    public void warmUp() {
        requireUsable();
        warmedUp = WarmUp.run(problem, settings, this, program);
    }

    /** {@return whether the last {@link #warmUp} finished} If not, the solver works too, but slower at first. */
    public boolean isWarm() {
        return warmedUp;
    }

    /** Stops the solve in progress after its present iteration, from any thread. It has no effect on a later solve. */
    public void cancel() {
        engine.cancel();
    }

    /**
     * Sets what is told about each iteration, on the solving thread. Of this solver it may call only {@link #cancel}.
     *
     * @param listener the listener, or null for none
     */
    public void setListener(@Nullable Consumer<Iteration> listener) {
        requireUsable();
        Iteration iteration = new IterationView(engine.trace());
        engine.trace().setListener(listener == null ? null : () -> listener.accept(iteration));
    }

    /**
     * {@return du_0/dx_0 at the solution, with a row for each input} Limits that are active stay active.
     *
     * @throws IllegalStateException unless the initial state is given, the last solve ended {@link Status#SOLVED}, and
     *     the problem has not changed since
     */
    public double[][] feedbackGain() {
        double[][] gain = new double[program.stage(0).inputs()][program.stage(0).states()];
        feedbackGain(gain);
        return gain;
    }

    /**
     * Writes the {@link #feedbackGain()} without allocating.
     *
     * @param into a row for each input, with an entry for each state
     * @throws IllegalStateException unless the initial state is given, the last solve ended {@link Status#SOLVED}, and
     *     the problem has not changed since
     */
    public void feedbackGain(double[][] into) {
        requireUsable();
        if (!program.hasFixedStart() || !solved || editor.hasChanged()) {
            throw new IllegalStateException(
                    "the feedback gain needs a given initial state, and a solution of the problem as it is now");
        }
        Checks.shape(
                0, "gain", into, program.stage(0).inputs(), program.stage(0).states());
        if (!engine.feedbackGain(into)) {
            throw new IllegalStateException("the Newton system at the solution is too ill-conditioned for a gain");
        }
    }

    /** {@return the number of threads that work on a solve, the caller included} */
    public int threads() {
        return team.size();
    }

    /** {@return the number of doubles in the kernels' vectors, 1 on the scalar path} */
    public int vectorWidth() {
        return program.kernels().width();
    }

    /** {@return the structure that was set up: dense or diagonal} */
    public Structure structure() {
        return program.isDiagonal() ? Structure.DIAGONAL : Structure.DENSE;
    }

    /** Ends the solver's threads. Its last solution stays readable. */
    @Override
    public void close() {
        closed = true;
        team.close();
    }

    /** The way for a warm-up to reach paths that the problem may not take by itself. */
    Engine engine() {
        return engine;
    }

    private Editor edit() {
        requireUsable();
        return editor;
    }

    private void requireUsable() {
        if (closed || solving) {
            throw new IllegalStateException(closed ? "the solver is closed" : "the solver is in the middle of a solve");
        }
    }

    private void requireTrajectory(String field, Group group, double[][] vectors, int count) {
        if (vectors.length != count) {
            throw new InvalidProblemException(
                    NO_STAGE, field, "expected " + count + " vectors, found " + vectors.length);
        }
        for (int j = 0; j < count; j++) {
            Checks.vector(j, field, vectors[j], group.size(program.stage(j)));
        }
    }

    /** Ends the threads of a solver that was never closed. Its own thread starts only when a solver has workers. */
    private static final class Abandoned {
        static final Cleaner CLEANER = Cleaner.create();

        private Abandoned() {}
    }
}
