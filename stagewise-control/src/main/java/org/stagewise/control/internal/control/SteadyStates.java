package org.stagewise.control.internal.control;

import java.util.Arrays;
import org.stagewise.control.internal.control.ControllerDesign.Tracked;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.RankedLeastSquares;
import org.stagewise.control.internal.matrices.RankedLeastSquares.Goal;
import org.stagewise.control.internal.matrices.Spectrum;
import org.stagewise.control.internal.matrices.Subspace;
import org.stagewise.control.internal.models.Plant;

/**
 * Finds the target z = (x, u) of a step, whatever the limits: its input, and the state at its end. If the state is to
 * move by s over the step, the target satisfies
 *
 * <pre>x = A (x - s) + B u + offset</pre>
 *
 * <p>Among the solutions it is the nearest to the reference, and among those the one whose input costs least. For s = 0
 * it is a steady state. Vectors are in the {@link ScaledStep}'s units.
 */
final class SteadyStates {
    final ScaledStep scaled;
    final RankedLeastSquares fit;
    final Goal dynamics;
    final Goal tracking;
    final Goal effort;

    private final Horizon horizon;
    private final int states;
    private final boolean tracksStates;
    private final Goal unreached;

    /** Finds the least change of the state that makes a given change to T x. */
    private final RankedLeastSquares lift;

    private final Spectrum inputSpectrum;
    private final double[][] inputWeight;
    private final double[][] inputRoot;
    private final double[] motion;
    private final double[] vector;

    SteadyStates(Horizon horizon) {
        this.horizon = horizon;
        ControllerDesign design = horizon.design;
        states = design.states();
        int inputs = design.inputs();
        tracksStates = design.costs().tracked() == Tracked.STATES;
        scaled = new ScaledStep(horizon);
        fit = new RankedLeastSquares(states + inputs, states, states, design.trackedCount(), inputs);
        unreached = fit.goal(0);
        dynamics = fit.goal(1);
        tracking = fit.goal(2);
        effort = fit.goal(3);
        lift = new RankedLeastSquares(states, design.trackedCount());
        inputSpectrum = new Spectrum(inputs);
        inputWeight = new double[inputs][inputs];
        inputRoot = new double[inputs][inputs];
        motion = new double[states];
        vector = new double[states];
    }

    /** Takes the matrices of a step. Returns whether they are new. */
    boolean load(int step) {
        if (scaled.describes(step)) {
            return false;
        }
        scaled.load(step);
        Matrices.clear(unreached.rows());
        for (int i = 0; i < scaled.modes.given().rank(); i++) {
            Dense.assign(unreached.rows()[i], scaled.modes.given().vector(i));
        }
        loadDynamics();
        Matrices.assign(tracking.rows(), scaled.t);
        loadEffort(step);
        fit.factor();
        if (!tracksStates) {
            Matrices.assign(lift.goal(0).rows(), scaled.t);
            lift.factor();
        }
        return true;
    }

    /** The target if the reference came to rest at the end of the step. */
    void solveAtRest(int step, UnreachedCourse course, double[] z) {
        Arrays.fill(motion, 0);
        solve(step, course, z);
    }

    /** The target if the state moves over the step as the reference does. */
    void solveInMotion(int step, UnreachedCourse course, double[] z) {
        Preview reference = horizon.costs().reference();
        if (tracksStates) {
            Dense.assign(motion, reference.at(step + 1));
            Dense.addMultiple(motion, -1, reference.at(step));
            scaled.units.fromUser(motion);
        } else {
            double[] change = lift.goal(0).values();
            for (int i = 0; i < change.length; i++) {
                change[i] = Dense.dot(scaled.weightRoot[i], reference.at(step + 1))
                        - Dense.dot(scaled.weightRoot[i], reference.at(step));
            }
            Arrays.fill(motion, 0);
            lift.solve(motion);
        }
        solve(step, course, z);
    }

    /** The reference of the last solve as a state: itself, or the state nearest to the target that has its outputs. */
    void referenceState(int step, double[] z, double[] into) {
        if (tracksStates) {
            Dense.assign(into, horizon.costs().reference().at(step + 1));
            scaled.units.fromUser(into);
        } else {
            System.arraycopy(z, 0, into, 0, states);
            Dense.assign(lift.goal(0).values(), tracking.values());
            lift.solve(into);
        }
    }

    private void solve(int step, UnreachedCourse course, double[] z) {
        Plant.OperatingPoint point = horizon.design.plant().operatingPoint();
        Dense.assign(z, tracksStates ? horizon.costs().reference().at(step + 1) : point.state());
        System.arraycopy(point.input(), 0, z, states, point.input().length);
        scaled.units.fromUser(z);
        Dense.multiply(effort.values(), effort.rows(), z);
        Dense.multiply(tracking.values(), scaled.weightRoot, horizon.costs().wanted(step + 1));
        followUnreachedModes(step, course);

        for (int i = 0; i < states; i++) {
            vector[i] = Dense.dot(scaled.a[i], motion)
                    - scaled.units.worth(i) * horizon.model().stateOffsets.at(step)[i];
        }
        Subspace held = scaled.modes.held();
        for (int i = 0; i < states; i++) {
            dynamics.values()[i] = i < held.rank() ? Dense.dot(held.vector(i), vector) : 0;
        }
        fit.solve(z);
    }

    /** They are where their own course takes them, and move as it does, whatever the reference says. */
    private void followUnreachedModes(int step, UnreachedCourse course) {
        Subspace given = scaled.modes.given();
        given.remove(0, given.rank(), motion);
        for (int i = 0; i < given.rank(); i++) {
            double end = partOf(course.at(step + 1), given.vector(i));
            unreached.values()[i] = end;
            Dense.addMultiple(motion, end - partOf(course.at(step), given.vector(i)), given.vector(i));
        }
    }

    private double partOf(double[] userState, double[] direction) {
        Dense.assign(vector, userState);
        scaled.units.fromUser(vector);
        return Dense.dot(direction, vector);
    }

    /** The rows of [A - I, B] for the combinations of states that must be held. */
    private void loadDynamics() {
        Subspace held = scaled.modes.held();
        Matrices.clear(dynamics.rows());
        for (int row = 0; row < held.rank(); row++) {
            double[] into = dynamics.rows()[row];
            Dense.addTransposedProduct(into, scaled.modes.motion(), held.vector(row));
            for (int i = 0; i < states; i++) {
                for (int k = states; k < into.length; k++) {
                    into[k] += held.vector(row)[i] * scaled.b[i][k - states];
                }
            }
        }
    }

    /** Only the proportions of R matter here, so its root is brought to the size of the other rows. */
    private void loadEffort(int step) {
        scaled.placeInputWeight(inputWeight, 0, horizon.costs().input.at(step));
        inputSpectrum.of(inputWeight).root(inputRoot);
        double largest = Math.max(Matrices.largest(inputRoot), Double.MIN_NORMAL);
        for (int i = 0; i < inputRoot.length; i++) {
            Dense.scale(inputRoot[i], 1 / largest);
            System.arraycopy(inputRoot[i], 0, effort.rows()[i], states, inputRoot.length);
        }
    }
}
