package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.models.Plant;

/**
 * The covariances that a controller assumes if it is told none. Only their ratios matter, so they are taken from the
 * model's step responses, which makes the estimate's speed independent of the outputs' units.
 */
final class DefaultNoise {
    /** A response counts for this many steps from when it begins: enough to get past a high order's flat start. */
    private static final int RESPONSE_STEPS = 5;

    /** A random step moves an output by this many standard deviations of its sensor within those steps. */
    private static final double STEP_SIZE = 0.3;

    private DefaultNoise() {}

    /** Each output's largest early response to a unit of an input, or 1 if it has none. */
    static double[] outputSizes(Plant plant) {
        double[] sizes = new double[plant.outputs()];
        for (int k = 0; k < plant.inputs(); k++) {
            double[] response = earlyResponse(plant, column(plant.b(), k), new double[plant.outputs()]);
            Arrays.setAll(sizes, i -> Math.max(sizes[i], response[i]));
        }
        return Arrays.stream(sizes).map(size -> size > 0 ? size : 1).toArray();
    }

    /** White noise on the inputs, which keeps the filter listening to every mode that they reach. */
    static double[][] processCovariance(Plant plant, double[] outputSizes) {
        double[][] roots = new double[plant.inputs()][];
        for (int k = 0; k < roots.length; k++) {
            roots[k] = column(plant.b(), k);
            Dense.scale(roots[k], stepSize(plant, roots[k], new double[plant.outputs()], outputSizes));
        }
        double[][] covariance = new double[plant.states()][plant.states()];
        Matrices.gram(covariance, roots);
        return covariance;
    }

    static double[][] disturbanceCovariance(Plant plant, DisturbanceModel model, double[] outputSizes) {
        double[][] covariance = new double[model.count()][model.count()];
        for (int k = 0; k < covariance.length; k++) {
            double size = stepSize(plant, column(model.onStates(), k), column(model.onOutputs(), k), outputSizes);
            covariance[k][k] = size * size;
        }
        return covariance;
    }

    private static double stepSize(Plant plant, double[] onStates, double[] onOutputs, double[] outputSizes) {
        double[] response = earlyResponse(plant, onStates, onOutputs);
        Arrays.setAll(response, i -> response[i] / outputSizes[i]);
        return Dense.isZero(response) ? 0 : STEP_SIZE / Dense.largest(response);
    }

    private static double[] earlyResponse(Plant plant, double[] onStates, double[] onOutputs) {
        double[] largest = new double[plant.outputs()];
        int[] stepsSeen = new int[plant.outputs()];
        double[] state = new double[plant.states()];
        for (int step = 0; step < plant.states() + RESPONSE_STEPS; step++) {
            double[] next = new double[state.length];
            Dense.multiply(next, plant.a(), state);
            Dense.addMultiple(next, 1, onStates);
            state = next;
            for (int i = 0; i < largest.length; i++) {
                if (stepsSeen[i] < RESPONSE_STEPS) {
                    largest[i] = Math.max(largest[i], Math.abs(Dense.dot(plant.c()[i], state) + onOutputs[i]));
                    stepsSeen[i] += largest[i] > 0 ? 1 : 0;
                }
            }
        }
        return largest;
    }

    private static double[] column(double[][] matrix, int index) {
        return Arrays.stream(matrix).mapToDouble(row -> row[index]).toArray();
    }
}
