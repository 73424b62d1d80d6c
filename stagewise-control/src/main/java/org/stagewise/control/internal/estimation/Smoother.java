package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;

/**
 * The likeliest trajectory over a window if there were no limits. It goes back through the filter's own rotations and
 * inverts no covariance, so it keeps its digits when the initial state is as good as unknown.
 */
final class Smoother {
    private final int size;
    private final double[][] processRoot;
    private final double[][] states;
    private final double[][] noises;

    /** For each position, the filter's means of the state, of the previous e and of the white process noise. */
    private final double[][] means;

    private final double[] error;
    private final double[] whiteNoise;

    Smoother(EstimatorDesign design) {
        size = design.states();
        processRoot = design.noise().processRoot();
        states = new double[design.window() + 1][size];
        noises = new double[design.window() + 1][size];
        means = new double[design.window() + 1][3 * size];
        error = new double[size];
        whiteNoise = new double[size];
    }

    void smooth(Window window) {
        Dense.assign(means[0], window.at(0).estimate);
        for (int position = 1; position <= window.size(); position++) {
            window.at(position).filter(means[position - 1], means[position]);
        }
        Arrays.fill(error, 0);
        for (int position = window.size(); position >= 0; position--) {
            double[] mean = means[position];
            double[][] spread = window.at(position).spread;
            for (int i = 0; i < (position > 0 ? mean.length : size); i++) {
                mean[i] += Dense.dot(spread[i], error);
            }
            System.arraycopy(mean, 0, states[position], 0, size);
            System.arraycopy(mean, size, error, 0, size);
            System.arraycopy(mean, 2 * size, whiteNoise, 0, size);
            Dense.multiply(noises[position], processRoot, whiteNoise);
        }
    }

    double[] state(int position) {
        return states[position];
    }

    /** The process noise of the step that leads to a position. */
    double[] noise(int position) {
        return noises[position];
    }
}
