package org.stagewise.control.internal.control;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Subspace;

/**
 * What the reference calls for, against the disturbances and within the limits: the input v of each step, and the state
 * from which the terminal cost counts.
 */
final class Targets implements AutoCloseable {
    private final Horizon horizon;
    private final int states;
    private final int lastStep;
    private final SteadyStates last;
    private final SteadyStates earlier;
    private final UnreachedCourse course;
    private final AllowedTarget allowed;
    private final Subspace observable;
    private final double[][] inputs;
    private final double[] finalState;
    private final double[] finalSlope;
    private final double[] target;
    private final double[] resting;
    private final double[] shift;
    private int weightedRank;
    private int observableRank;
    private boolean dependOnState;
    private AllowedTarget.Outcome outcome = AllowedTarget.Outcome.UNCHANGED;

    Targets(Horizon horizon) {
        this.horizon = horizon;
        states = horizon.design.states();
        lastStep = horizon.length() - 1;
        last = new SteadyStates(horizon);
        earlier = new SteadyStates(horizon);
        course = new UnreachedCourse(horizon);
        observable = new Subspace(states, horizon.design.trackedCount());
        inputs = new double[horizon.length()][horizon.design.inputs()];
        finalState = new double[states];
        finalSlope = new double[states];
        target = new double[states + horizon.design.inputs()];
        resting = new double[target.length];
        shift = new double[states];
        loadLastStep();
        allowed = new AllowedTarget(horizon, last);
    }

    /** Takes the matrices of the last step, which hold beyond the horizon too. Returns whether they are new. */
    boolean loadLastStep() {
        boolean changed = last.load(lastStep);
        if (changed && countsFromReference()) {
            observable.clear();
            observable.offer(last.scaled.t);
            observable.extend();
            weightedRank = observable.rank();
            observable.closeUnderTransposeOf(last.scaled.modes.motion());
            observableRank = observable.rank();
            observable.complete();
        }
        return changed;
    }

    ScaledStep lastStep() {
        return last.scaled;
    }

    /** Whether a new state alone calls for an {@link #update}. */
    boolean dependOnState() {
        return dependOnState;
    }

    void update(double[] state) {
        course.predict(state, last.scaled);
        dependOnState = last.scaled.modes.given().rank() > 0;
        if (horizon.costs().reference().repeats(lastStep)) {
            endAtRest();
        } else {
            endInMotion();
        }
        boolean nextRepeats = repeats(lastStep);
        for (int step = lastStep - 1; step >= 0; step--) {
            boolean repeats = repeats(step);
            // Only an input cost makes use of v.
            if ((repeats && nextRepeats) || Dense.isZero(horizon.costs().input.at(step))) {
                Dense.assign(inputs[step], inputs[step + 1]);
            } else {
                SteadyStates steady = last.scaled.describes(step) ? last : earlier;
                steady.load(step);
                dependOnState |= steady.scaled.modes.given().rank() > 0;
                steady.solveInMotion(step, course, target);
                chooseInput(step, steady);
            }
            nextRepeats = repeats;
        }
    }

    double[] input(int step) {
        return inputs[step];
    }

    double[] finalState() {
        return finalState;
    }

    /** The terminal cost's gradient at the final state. */
    double[] finalSlope() {
        return finalSlope;
    }

    /** What the limits did to the steady state at the horizon's end. */
    AllowedTarget.Outcome outcome() {
        return outcome;
    }

    void reset() {
        allowed.reset();
    }

    @Override
    public void close() {
        allowed.close();
    }

    private void endAtRest() {
        last.solveAtRest(lastStep, course, target);
        outcome = allowed.move(lastStep, last, target);
        if (countsFromReference() && !outcome.isMoved()) {
            last.referenceState(lastStep, target, finalState);
            for (int i = 0; i < states; i++) {
                shift[i] = target[i] - finalState[i];
            }
            shiftFinalState();
        } else {
            System.arraycopy(target, 0, finalState, 0, states);
            allowed.terminalSlope(last, target, finalSlope);
            last.scaled.units.toUser(finalState);
            // A gradient is multiplied by the worth that a variable is divided by.
            last.scaled.units.fromUser(finalSlope);
        }
        takeInput(lastStep, last);
    }

    /**
     * The reference may come to rest at the horizon's end or keep moving, so only the shift on which both cases agree
     * is made. A jump there is then not mistaken for a steep ramp, and a trajectory of the model is left as it is.
     */
    private void endInMotion() {
        last.solveAtRest(lastStep, course, resting);
        last.referenceState(lastStep, resting, finalState);
        last.solveInMotion(lastStep, course, target);
        for (int i = 0; i < states; i++) {
            shift[i] = nearestToZeroBetween(target[i] - finalState[i], resting[i] - finalState[i]);
        }
        shiftFinalState();
        chooseInput(lastStep, last);
        outcome = AllowedTarget.Outcome.UNCHANGED;
    }

    /** A user's own terminal cost counts from the reference, filled in only where it has no weight and yet matters. */
    private void shiftFinalState() {
        if (countsFromReference()) {
            observable.remove(0, weightedRank, shift);
            observable.remove(observableRank, states, shift);
        }
        Dense.addMultiple(finalState, 1, shift);
        last.scaled.units.toUser(finalState);
        Arrays.fill(finalSlope, 0);
    }

    /** A moving reference may pass beyond a limit, so the limits matter to it only if other inputs would do as well. */
    private void chooseInput(int step, SteadyStates steady) {
        if (horizon.costs().reference().repeats(step) || steady.effort.rank() > 0) {
            allowed.move(step, steady, target);
        }
        takeInput(step, steady);
    }

    private void takeInput(int step, SteadyStates steady) {
        steady.scaled.units.toUser(target);
        System.arraycopy(target, states, inputs[step], 0, inputs[step].length);
    }

    private boolean repeats(int step) {
        return horizon.repeats(step) && course.repeats(step);
    }

    /** Whether the terminal cost is the user's, and the reference a state from which it can count. */
    private boolean countsFromReference() {
        ControllerDesign.Costs costs = horizon.design.costs();
        return costs.terminal() != null && costs.tracked() == ControllerDesign.Tracked.STATES;
    }

    private static double nearestToZeroBetween(double x, double y) {
        return Math.max(Math.min(x, y), Math.min(0, Math.max(x, y)));
    }
}
