package org.stagewise;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.algorithm.Answer;
import org.stagewise.internal.algorithm.Engine;
import org.stagewise.internal.algorithm.Outcome;
import org.stagewise.internal.algorithm.Point;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/**
 * The result of a solve, valid until the solver's next one. Every number is finite. What the trajectory and the
 * multipliers mean depends on the {@link Status}.
 *
 * <p>The Lagrangian adds {@code dynamicsMultipliers(0)'(x_0 - x0)} and {@code dynamicsMultipliers(j+1)'(x_{j+1} - A x_j
 * - B u_j - c)}. A limit's multiplier is positive at the upper limit, and negative at the lower one. Methods that take
 * an array to write into do not allocate, and refuse one of the wrong length.
 */
public final class Solution {
    /** What is the same for every solve. */
    record SetUp(double seconds, int vectorWidth, int threads, Structure structure) {}

    /** The tolerance of the search for a conflict, as a part of what the solve missed the limits by. */
    private static final double SEARCH_TOLERANCE = 1e-3;

    private final Problem problem;
    private final Layout layout;
    private final SetUp setUp;
    private final Point point;

    /** Null in a copy that is not infeasible, since it holds the problem's matrices. */
    private final @Nullable Certificate certificate;

    private final SoftLimits softLimits;
    private Status status = Status.CANCELLED;
    private double objective;
    private double primalResidual;
    private double dualResidual;
    private int iterations;
    private int factorizations;
    private int factorUpdates;
    private double solveSeconds;

    /** A view of the solver's own answer. */
    Solution(Problem problem, Program program, SetUp setUp, Point answer) {
        this(
                problem,
                program.layout(),
                setUp,
                answer,
                new Certificate(program),
                new SoftLimits(program.layout(), program.limits().softCount() > 0));
    }

    private Solution(
            Problem problem,
            Layout layout,
            SetUp setUp,
            Point point,
            @Nullable Certificate certificate,
            SoftLimits softLimits) {
        this.problem = problem;
        this.layout = layout;
        this.setUp = setUp;
        this.point = point;
        this.certificate = certificate;
        this.softLimits = softLimits;
    }

    /** {@return how the solve ended} */
    public Status status() {
        return status;
    }

    /** {@return the trajectory's cost, penalties and constant included; if unbounded, the slope along the direction} */
    public double objective() {
        return objective;
    }

    /** {@return the number N of stages with an input} */
    public int horizon() {
        return problem.horizon();
    }

    /**
     * {@return the state of a stage}
     *
     * @param stage from 0 to N
     */
    public double[] state(int stage) {
        return read(point.values(), Group.STATES, stage, new double[size(Group.STATES, stage)]);
    }

    /**
     * Writes the state of a stage.
     *
     * @param stage from 0 to N
     * @param into where to write
     */
    public void state(int stage, double[] into) {
        read(point.values(), Group.STATES, stage, into);
    }

    /**
     * {@return the input of a stage}
     *
     * @param stage from 0 to N-1
     */
    public double[] input(int stage) {
        return read(point.values(), Group.INPUTS, stage, new double[size(Group.INPUTS, stage)]);
    }

    /**
     * Writes the input of a stage.
     *
     * @param stage from 0 to N-1
     * @param into where to write
     */
    public void input(int stage, double[] into) {
        read(point.values(), Group.INPUTS, stage, into);
    }

    /**
     * {@return the multipliers of a stage's state limits}
     *
     * @param stage from 0 to N
     */
    public double[] stateBoundMultipliers(int stage) {
        return read(point.rowMultipliers(), Group.STATES, stage, new double[size(Group.STATES, stage)]);
    }

    /**
     * Writes the multipliers of a stage's state limits.
     *
     * @param stage from 0 to N
     * @param into where to write
     */
    public void stateBoundMultipliers(int stage, double[] into) {
        read(point.rowMultipliers(), Group.STATES, stage, into);
    }

    /**
     * {@return the multipliers of a stage's input limits}
     *
     * @param stage from 0 to N-1
     */
    public double[] inputBoundMultipliers(int stage) {
        return read(point.rowMultipliers(), Group.INPUTS, stage, new double[size(Group.INPUTS, stage)]);
    }

    /**
     * Writes the multipliers of a stage's input limits.
     *
     * @param stage from 0 to N-1
     * @param into where to write
     */
    public void inputBoundMultipliers(int stage, double[] into) {
        read(point.rowMultipliers(), Group.INPUTS, stage, into);
    }

    /**
     * {@return the multipliers of a stage's constraint rows}
     *
     * @param stage from 0 to N
     */
    public double[] constraintMultipliers(int stage) {
        return read(point.rowMultipliers(), Group.CONSTRAINTS, stage, new double[size(Group.CONSTRAINTS, stage)]);
    }

    /**
     * Writes the multipliers of a stage's constraint rows.
     *
     * @param stage from 0 to N
     * @param into where to write
     */
    public void constraintMultipliers(int stage, double[] into) {
        read(point.rowMultipliers(), Group.CONSTRAINTS, stage, into);
    }

    /**
     * {@return the multipliers of the equalities that define a stage's state; zeros for a free initial state}
     *
     * @param stage from 0 to N
     */
    public double[] dynamicsMultipliers(int stage) {
        double[] multipliers = new double[size(Group.STATES, stage)];
        dynamicsMultipliers(stage, multipliers);
        return multipliers;
    }

    /**
     * Writes the multipliers of the equalities that define a stage's state; zeros for a free initial state.
     *
     * @param stage from 0 to N
     * @param into where to write
     */
    public void dynamicsMultipliers(int stage, double[] into) {
        requireLength(Group.STATES, stage, into);
        for (int i = 0; i < into.length; i++) {
            into[i] = i < layout.blockSize(stage) ? point.equalityMultipliers()[layout.equality(stage, i)] : 0;
        }
    }

    /** {@return the number of steps, each of which solved a Newton system} */
    public int iterations() {
        return iterations;
    }

    /** {@return how often the Newton system was factored, wholly or in part} */
    public int factorizations() {
        return factorizations;
    }

    /** {@return how often its factors were updated instead} */
    public int factorUpdates() {
        return factorUpdates;
    }

    /** {@return the largest residual of the dynamics and the limits, in the problem's units} */
    public double primalResidual() {
        return primalResidual;
    }

    /** {@return the largest residual of stationarity, in the problem's units} */
    public double dualResidual() {
        return dualResidual;
    }

    /** {@return the time that creating the solver took} */
    public double setupSeconds() {
        return setUp.seconds();
    }

    /** {@return the time that this solve took} */
    public double solveSeconds() {
        return solveSeconds;
    }

    /** {@return the number of doubles in the kernels' vectors, 1 on the scalar path} */
    public int vectorWidth() {
        return setUp.vectorWidth();
    }

    /** {@return the solver's number of threads, the caller included} */
    public int threads() {
        return setUp.threads();
    }

    /** {@return the solver's structure: dense or diagonal} */
    public Structure structure() {
        return setUp.structure();
    }

    /**
     * {@return hard limits that cannot all hold, first stage first; none unless the problem is infeasible} Without any
     * one of them the others can hold, unless the {@link #explanation()} says that this was not established.
     *
     * <p>The first call after a solve finds them by solving again with fewer limits. That allocates, and may take as
     * long as some hundred solves, or some seconds at most on a small problem.
     */
    public List<Conflict> conflicts() {
        return status == Status.INFEASIBLE ? conflict().conflicts() : List.of();
    }

    /** {@return the soft limits that the optimum exceeds, first stage first; none unless the problem is solved} */
    public List<Violation> violations() {
        return status == Status.SOLVED
                ? softLimits.violations(LimitPosition.all(problem, layout), point.values(), primalResidual)
                : List.of();
    }

    /**
     * {@return what the status means and what to do about it, in plain sentences} It lists the {@link #conflicts()},
     * and so takes as long, or the {@link #violations()}.
     */
    public String explanation() {
        return explanation(List.of(), List.of());
    }

    /**
     * {@return the {@link #explanation()}, with names for the states and inputs}
     *
     * @param stateNames the names by index; a state without one is called {@code x[i]}
     * @param inputNames the names by index; an input without one is called {@code u[i]}
     */
    public String explanation(List<String> stateNames, List<String> inputNames) {
        return explanation((kind, stage, index) -> {
            List<String> names = switch (kind) {
                case STATE -> stateNames;
                case INPUT -> inputNames;
                case CONSTRAINT -> List.of();
            };
            return index < names.size() ? Optional.of(names.get(index)) : Optional.empty();
        });
    }

    /**
     * {@return the {@link #explanation()}, with names that may vary by stage, for the constraint rows too}
     *
     * @param names the names
     */
    public String explanation(Names names) {
        return new Explanation(names).of(this);
    }

    /** {@return a copy that later solves leave alone} */
    public Solution copy() {
        Solution copy = new Solution(
                problem,
                layout,
                setUp,
                new Point(point),
                status == Status.INFEASIBLE ? new Certificate(certificate()) : null,
                new SoftLimits(softLimits));

        copy.status = status;
        copy.objective = objective;
        copy.primalResidual = primalResidual;
        copy.dualResidual = dualResidual;
        copy.iterations = iterations;
        copy.factorizations = factorizations;
        copy.factorUpdates = factorUpdates;
        copy.solveSeconds = solveSeconds;
        return copy;
    }

    @Override
    public String toString() {
        return status + " after " + iterations + " iterations, objective " + objective;
    }

    void take(Outcome outcome, Engine engine, Program program, double seconds) {
        Answer answer = engine.answer();
        status = statusOf(outcome);
        if (status == Status.INFEASIBLE) {
            certificate().take(point.rowMultipliers(), engine.rowUnits(), program);
        } else if (status == Status.SOLVED) {
            softLimits.take(program.limits());
        }
        objective = answer.objective(problem.constant());
        primalResidual = answer.primalResidual();
        dualResidual = answer.dualResidual();
        iterations = engine.iterations();
        factorizations = engine.factorizations();
        factorUpdates = engine.factorUpdates();
        solveSeconds = seconds;
    }

    /** After a solve that threw, whose work has overwritten what the last one left. */
    void abandon() {
        status = Status.CANCELLED;
    }

    Certificate certificate() {
        return Objects.requireNonNull(certificate);
    }

    /** With a tolerance near what this solve missed the limits by, the search could not see a narrow conflict. */
    ConflictSearch.Result conflict() {
        Settings defaults = Settings.defaults();
        double tolerance = Math.min(defaults.absoluteTolerance(), SEARCH_TOLERANCE * primalResidual);
        return certificate()
                .conflict(
                        LimitPosition.all(problem, layout),
                        defaults.withAbsoluteTolerance(tolerance).withThreads(1).withSimd(vectorWidth() > 1));
    }

    private static Status statusOf(Outcome outcome) {
        return switch (outcome) {
            case SOLVED -> Status.SOLVED;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNBOUNDED -> Status.UNBOUNDED;
            case ITERATION_LIMIT -> Status.ITERATION_LIMIT;
            case TIME_LIMIT -> Status.TIME_LIMIT;
            case CANCELLED -> Status.CANCELLED;
            case NUMERICAL_FAILURE -> Status.NUMERICAL_FAILURE;
        };
    }

    private double[] read(double[] vector, Group group, int stage, double[] into) {
        requireLength(group, stage, into);
        for (int i = 0; i < into.length; i++) {
            into[i] = vector[group.index(layout, stage, i)];
        }
        return into;
    }

    private void requireLength(Group group, int stage, double[] into) {
        if (into.length != size(group, stage)) {
            throw new IllegalArgumentException(
                    "stage " + stage + " needs an array of " + size(group, stage) + " entries, found " + into.length);
        }
    }

    private int size(Group group, int stage) {
        Objects.checkIndex(stage, group == Group.INPUTS ? horizon() : horizon() + 1);
        return group.size(problem.stage(stage).data());
    }
}
