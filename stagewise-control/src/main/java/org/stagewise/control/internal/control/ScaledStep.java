package org.stagewise.control.internal.control;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.matrices.Spectrum;
import org.stagewise.control.internal.matrices.Units;

/**
 * The matrices of one step, in {@link Units} that make typical entries 1: its A and B, and the T for which the state at
 * its end costs {@code 1/2 |T x - t|^2}.
 */
final class ScaledStep {
    final double[][] a;
    final double[][] b;
    final double[][] t;

    /** The root of the tracking weight, which turns a reference into t. */
    final double[][] weightRoot;

    final Units units;
    final ConstantModes modes;

    private final Horizon horizon;
    private final double[][] weight;
    private final double[][] trackedRows;
    private final Spectrum spectrum;

    /** What the above were made from, in the order of {@link #source}. */
    private final double[][] sources = new double[5][];

    ScaledStep(Horizon horizon) {
        this.horizon = horizon;
        int states = horizon.design.states();
        int inputs = horizon.design.inputs();
        int tracked = horizon.design.trackedCount();
        a = new double[states][states];
        b = new double[states][inputs];
        t = new double[tracked][states];
        weightRoot = new double[tracked][tracked];
        weight = new double[tracked][tracked];
        trackedRows = new double[tracked][states];
        spectrum = new Spectrum(tracked);
        units = new Units(states, inputs);
        modes = new ConstantModes(states, inputs, tracked);
        for (int k = 0; k < sources.length; k++) {
            sources[k] = new double[source(k, 0).length];
            Arrays.fill(sources[k], Double.NaN);
        }
    }

    /** Whether that step has the model and the weights that were last loaded. */
    boolean describes(int step) {
        for (int k = 0; k < sources.length; k++) {
            if (!Arrays.equals(sources[k], source(k, step))) {
                return false;
            }
        }
        return true;
    }

    void load(int step) {
        for (int k = 0; k < sources.length; k++) {
            Dense.assign(sources[k], source(k, step));
        }
        Matrices.place(a, 0, 0, horizon.model().a.at(step), a.length);
        Matrices.place(b, 0, 0, horizon.model().b.at(step), b[0].length);
        Matrices.place(weight, 0, 0, horizon.costs().tracking.at(step + 1), weight.length);
        Matrices.place(trackedRows, 0, 0, horizon.costs().trackedRows.at(step + 1), a.length);
        spectrum.of(weight).root(weightRoot);
        Matrices.multiply(t, weightRoot, trackedRows);
        units.rescale(a, b, t);
        modes.sort(a, b, t);
    }

    /** Writes a flat weight on the inputs in these units, on the diagonal of a matrix from the given row on. */
    void placeInputWeight(double[][] into, int first, double[] flat) {
        int inputs = b[0].length;
        for (int i = 0; i < inputs; i++) {
            for (int k = 0; k < inputs; k++) {
                into[first + i][first + k] =
                        flat[i * inputs + k] / units.worth(a.length + i) / units.worth(a.length + k);
            }
        }
    }

    boolean weighsAnything() {
        return Matrices.largest(t) > 0;
    }

    private double[] source(int index, int step) {
        return switch (index) {
            case 0 -> horizon.model().a.at(step);
            case 1 -> horizon.model().b.at(step);
            case 2 -> horizon.costs().input.at(step);
            case 3 -> horizon.costs().tracking.at(step + 1);
            default -> horizon.costs().trackedRows.at(step + 1);
        };
    }
}
