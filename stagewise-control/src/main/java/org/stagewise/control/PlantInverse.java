package org.stagewise.control;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Finds the input u that keeps a model on its reference, and the shift s of the unweighted states that goes with it:
 *
 * <pre>(A - I) s + B u = e,   Q s = 0,   where e = r+ - A r - d</pre>
 *
 * <p>It takes the least-squares solution if there is none, and the one with the least u'Ru if there are several.
 */
final class PlantInverse {
    /** In units that make the weights 1, a singular value below this is the round-off of zero. */
    private static final double ROUND_OFF = 1e-12;

    private record Pseudoinverse(RealMatrix matrix, RealMatrix rowSpaceProjector) {
        static Pseudoinverse of(RealMatrix m) {
            SingularValueDecomposition svd = new SingularValueDecomposition(m);
            double threshold = ROUND_OFF * Math.max(1, svd.getNorm());
            double[] values = Arrays.stream(svd.getSingularValues())
                    .map(value -> value > threshold ? value : 0)
                    .toArray();
            double[] kept = Arrays.stream(values).map(Math::signum).toArray();
            double[] ones = Matrices.diagonal(Matrices.identity(m.getColumnDimension()));
            return new Pseudoinverse(
                    Matrices.scaled(ones, svd.getV(), Matrices.reciprocals(values))
                            .multiply(svd.getUT()),
                    Matrices.scaled(ones, svd.getV(), kept).multiply(svd.getVT()));
        }
    }

    private PlantInverse() {}

    /** Returns T with [s; u] = T e. */
    static RealMatrix of(RealMatrix a, RealMatrix b, RealMatrix q, RealMatrix r) {
        int states = a.getRowDimension();
        int inputs = b.getColumnDimension();
        double[] stateWorth = stateWorth(a, q);
        double[] units = Matrices.reciprocals(
                DoubleStream.concat(Arrays.stream(stateWorth), Arrays.stream(influence(b, stateWorth)))
                        .toArray());
        RealMatrix dynamics = Matrices.beside(a.subtract(Matrices.identity(states)), b);
        RealMatrix tracking = Matrices.blockDiagonal(q, Matrices.zero(inputs, inputs));
        RealMatrix effort = Matrices.blockDiagonal(Matrices.zero(states, states), r);
        RealMatrix observable = observablePart(Matrices.scaled(stateWorth, a, units), Matrices.scaled(units, q, units));
        RealMatrix inUnits = inOrderOfPriority(
                Matrices.scaled(units, tracking, units),
                observable.multiply(Matrices.scaled(stateWorth, dynamics, units)),
                Matrices.scaled(units, effort, units));
        return Matrices.scaled(units, inUnits.multiply(observable), stateWorth);
    }

    /**
     * Projects out the modes that never affect the cost. They are free to drift, as a position must when only the speed
     * is controlled.
     */
    private static RealMatrix observablePart(RealMatrix a, RealMatrix q) {
        RealMatrix motion = a.subtract(Matrices.identity(a.getRowDimension()));
        RealMatrix seen = Pseudoinverse.of(q).rowSpaceProjector();
        while (true) {
            RealMatrix wider = Pseudoinverse.of(Matrices.stacked(seen, seen.multiply(motion)))
                    .rowSpaceProjector();
            // A projector's trace is its rank.
            if (Math.round(wider.getTrace()) <= Math.round(seen.getTrace())) {
                return seen;
            }
            seen = wider;
        }
    }

    /** Each goal uses only the directions that the ones before it leave free. */
    private static RealMatrix inOrderOfPriority(RealMatrix tracking, RealMatrix dynamics, RealMatrix effort) {
        RealMatrix unweighted = Matrices.identity(tracking.getRowDimension())
                .subtract(Pseudoinverse.of(tracking).rowSpaceProjector());
        Pseudoinverse inverse = Pseudoinverse.of(dynamics.multiply(unweighted));
        RealMatrix spare = unweighted.subtract(inverse.rowSpaceProjector());
        RealMatrix price = effort.scalarMultiply(1 / Math.max(effort.getNorm1(), Double.MIN_NORMAL));
        RealMatrix saving = Pseudoinverse.of(spare.multiply(price).multiply(spare))
                .matrix()
                .multiply(price.multiply(inverse.matrix()));
        return inverse.matrix().subtract(spare.multiply(saving));
    }

    /**
     * What one unit of each state is worth: the root of its weight, or else its influence on states that have a worth.
     * Ranks are then decided whatever the user's units.
     */
    private static double[] stateWorth(RealMatrix a, RealMatrix q) {
        double[] worth = Semidefinite.scales(q);
        for (int round = 1; round < worth.length; round++) {
            double[] influence = influence(a, worth);
            Arrays.setAll(worth, i -> worth[i] > 0 ? worth[i] : influence[i]);
        }
        return worth;
    }

    /** The largest worth that a unit of each column's variable moves in one step. */
    private static double[] influence(RealMatrix m, double[] rowWorth) {
        double[] influence = new double[m.getColumnDimension()];
        for (int i = 0; i < rowWorth.length; i++) {
            for (int k = 0; k < influence.length; k++) {
                influence[k] = Math.max(influence[k], rowWorth[i] * Math.abs(m.getEntry(i, k)));
            }
        }
        return influence;
    }
}
