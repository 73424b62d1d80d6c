package org.stagewise.internal.algorithm;

import org.stagewise.internal.certificate.Infeasibility;
import org.stagewise.internal.certificate.Unboundedness;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.RestPoint;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.newton.NewtonSystem;

/** Runs {@link Qpalm} solve after solve: it hands back an answer, and decides what the next solve inherits. */
public final class Engine {
    /** What the last solve left to the next. */
    private enum Inheritance {
        NOTHING,
        /** A point to start from. */
        GUESS,
        /** The solution of the problem as it still is. */
        SOLUTION,
        /** A solve that a limit stopped, of the problem as it still is. */
        PAUSED_SOLVE,
        /** Such a solve, after a shift or a change. */
        INTERRUPTED_SOLVE
    }

    private final Program program;
    private final RestPoint rest;
    private final Scaling scaling;
    private final NewtonSystem system;
    private final Iterate iterate;
    private final Budget budget;
    private final Answer answer;
    private final Trace trace;
    private final Termination termination;
    private final Qpalm qpalm;
    private final WarmStart warmStart;
    private final Shift shift;
    private final Seam seam;
    private final LeastViolation leastViolation;
    private final FeedbackGain gain;
    private Inheritance inheritance = Inheritance.NOTHING;
    private boolean scaled;
    private boolean startedWarm;

    /** Whether the last solve changed so many rows of its guess that whole steps are not worth a try in the next. */
    private boolean turbulent;

    /** Takes all the memory, and gives each part what it uses. */
    public Engine(Program program, Options options) {
        this.program = program;
        Operators operators = new Operators(program);
        rest = new RestPoint(program, operators);
        scaling = new Scaling(program);
        system = new NewtonSystem(program, operators, scaling, options.factorUpdates());
        iterate = new Iterate(program, operators);
        Proximal proximal = new Proximal(program, scaling);
        Step step = new Step(program.layout(), system);
        Residuals residuals = new Residuals(program, scaling, rest);
        Lagrangian lagrangian = new Lagrangian(program, scaling, iterate, proximal);
        Optimality optimality = new Optimality(program, operators, residuals, options);
        budget = new Budget(options);
        answer = new Answer(program, operators, scaling, optimality);
        trace = new Trace(system, optimality, iterate);
        Infeasibility infeasibility = new Infeasibility(program, scaling);
        Unboundedness unboundedness = new Unboundedness(program, operators, scaling, system);
        termination = new Termination(iterate, residuals, step, answer, infeasibility, unboundedness, options);
        SemismoothNewton newton =
                new SemismoothNewton(program, operators, iterate, residuals, proximal, step, lagrangian, optimality);
        Drift drift = new Drift(program, operators, scaling, rest, iterate, residuals);
        InteriorPoint interior = new InteriorPoint(program, scaling, iterate, residuals, proximal, drift, step);
        Splitting splitting = new Splitting(program, operators, scaling, iterate, proximal, step);
        Steps steps = new Steps(newton, interior, splitting, iterate, residuals, proximal);
        qpalm = new Qpalm(steps, system, termination, budget, trace, options.interiorSteps());
        warmStart = new WarmStart(program, rest);
        shift = new Shift(program);
        seam = new Seam(program);
        leastViolation = new LeastViolation(program, scaling, qpalm, termination);
        gain = new FeedbackGain(program, operators, scaling, iterate, lagrangian, step);
    }

    /** Says that the problem's numbers have changed since the last solve. */
    public void problemChanged() {
        if (inheritance == Inheritance.PAUSED_SOLVE) {
            qpalm.interrupt();
            inheritance = iterate.seeksOnlyFeasibility() ? Inheritance.NOTHING : Inheritance.INTERRUPTED_SOLVE;
        } else if (inheritance == Inheritance.SOLUTION) {
            inheritance = Inheritance.GUESS;
        }
    }

    /** Solves from what the last solve left, and leaves the {@link #answer}. */
    public Outcome solve() {
        budget.begin();
        system.resetCounts();
        Outcome outcome = inheritance != Inheritance.PAUSED_SOLVE && startsSolved() ? Outcome.SOLVED : iterate();
        if (outcome == Outcome.NUMERICAL_FAILURE && startedWarm && budget.exhaustion() == null) {
            outcome = startAgainFromRest();
        }
        if (outcome == Outcome.UNBOUNDED) {
            // A ray proves nothing unless some point is feasible, which the problem without its linear cost shows.
            iterate.seekOnlyFeasibility(true);
            startedWarm = false;
            warmStart.goToRest(iterate);
            qpalm.start(true);
            outcome = termination.isSolved() ? Outcome.SOLVED : qpalm.run();
        }
        if (outcome == Outcome.INFEASIBLE && !qpalm.isAtMinimum() && budget.exhaustion() == null) {
            warmStart.goToRest(iterate);
            leastViolation.find();
        }
        return finish(outcome == Outcome.SOLVED && iterate.seeksOnlyFeasibility() ? Outcome.UNBOUNDED : outcome);
    }

    /** Moves the start of the next solve one stage earlier, up to the {@link Seam}. */
    public void shift() {
        problemChanged();
        int end = seam.beforeShift(iterate.y);
        shift.apply(iterate, end);
        if (inheritance == Inheritance.INTERRUPTED_SOLVE) {
            shift.apply(qpalm.retreat(), end);
        }
    }

    /** Makes the next solve start from the user's trajectory. */
    public void guess(double[][] states, double[][] inputs) {
        warmStart.guess(states, inputs, iterate);
        seam.forget();
        turbulent = false;
        inheritance = Inheritance.GUESS;
    }

    /** Solves with a kind of step, or on the fallback Newton system: paths that a warm-up must reach at will. */
    public void rehearse(StepKind first, boolean fallBack) {
        budget.begin();
        problemChanged();
        begin();
        system.beginSolve(fallBack);
        qpalm.skipTo(first);
        finish(qpalm.run());
    }

    /** Guesses the saturated inputs as a cold solve may, and then forgets the start and the factors. */
    public void rehearseSplitting() {
        budget.begin();
        reset();
        begin();
        qpalm.rehearseSplitting();
        reset();
    }

    /** Takes the Newton system through factor updates, after a solve, in a vector of rows that it may overwrite. */
    public void rehearseUpdates(double[] scratch) {
        system.rehearseUpdates(scratch);
    }

    /** Whether this engine runs the same code as another, so that compiling one serves both. */
    public boolean runsTheCodeOf(Engine other) {
        return system.runsTheCodeOf(other.system)
                && program.pieces().areShared() == other.program.pieces().areShared();
    }

    /** Writes du_0/dx_0 at the last answer, which must be a solution of the present problem. False on a breakdown. */
    public boolean feedbackGain(double[][] into) {
        return gain.compute(answer.point, qpalm.best(), into);
    }

    /** Forgets the starting point and the factors. */
    public void reset() {
        system.invalidate();
        seam.forget();
        inheritance = Inheritance.NOTHING;
        scaled = false;
    }

    /** Stops the solve in progress. Any thread may call this. */
    public void cancel() {
        budget.cancel();
    }

    /** What the last solve found. */
    public Answer answer() {
        return answer;
    }

    /** The figures of the last iteration. */
    public Trace trace() {
        return trace;
    }

    /** The steps of the last solve. */
    public int iterations() {
        return budget.iterations();
    }

    /** Its factorizations. */
    public int factorizations() {
        return system.factorizations();
    }

    /** Its factor updates. */
    public int factorUpdates() {
        return system.updates();
    }

    /** The weight of each row's multiplier in the scaled units. */
    public double[] rowUnits() {
        return scaling.unit();
    }

    private boolean startsSolved() {
        if (inheritance == Inheritance.SOLUTION) {
            // Rounding its multipliers may have cost it the tolerance.
            iterate.load(answer.point);
        }
        begin();
        return inheritance == Inheritance.SOLUTION ? termination.meetsConditions() : termination.isSolved();
    }

    private Outcome iterate() {
        if (inheritance == Inheritance.GUESS && turbulent) {
            qpalm.skipTo(StepKind.INTERIOR);
        }
        return qpalm.run();
    }

    /** A guess may save steps, but must never cost the answer. */
    private Outcome startAgainFromRest() {
        system.invalidate();
        system.beginSolve(false);
        scaling.update(rest.gradient());
        startedWarm = false;
        warmStart.goToRest(iterate);
        qpalm.startAgain(true);
        return qpalm.run();
    }

    private void begin() {
        program.pack();
        rest.update();
        system.beginSolve(false);
        if (!scaled || scaling.isOutdated()) {
            scaling.update(rest.gradient());
        }
        scaled = true;
        iterate.seekOnlyFeasibility(false);
        boolean squaresOverflow = !(program.vectors().norm(iterate.values, scaling.inverseUnit()) < 1e150);
        if (inheritance == Inheritance.NOTHING || squaresOverflow || warmStart.isRestOptimal()) {
            warmStart.goToRest(iterate);
            inheritance = Inheritance.NOTHING;
        }
        startedWarm = inheritance != Inheritance.NOTHING;
        warmStart.fitMultipliers(iterate);
        if (inheritance == Inheritance.INTERRUPTED_SOLVE) {
            warmStart.fitMultipliers(qpalm.retreat());
            qpalm.resume();
        } else {
            qpalm.start(inheritance == Inheritance.NOTHING);
        }
    }

    private Outcome finish(Outcome outcome) {
        if (outcome != Outcome.SOLVED) {
            // Where a conflict is proven, the iterate is close to the least squares of the violations.
            answer.takeUnsolved(outcome == Outcome.INFEASIBLE ? iterate : qpalm.best());
        }
        answer.evaluate();
        termination.certify(outcome);
        switch (outcome) {
            case SOLVED -> {
                qpalm.inherit(answer.point);
                inheritance = Inheritance.SOLUTION;
                turbulent = qpalm.hasChangedManyRows();
            }
            case ITERATION_LIMIT, TIME_LIMIT, CANCELLED -> inheritance = Inheritance.PAUSED_SOLVE;
            case INFEASIBLE, UNBOUNDED, NUMERICAL_FAILURE -> reset();
        }
        seam.afterSolve(outcome == Outcome.SOLVED, budget.iterations(), iterate.y);
        return outcome;
    }
}
