package org.stagewise.cli.run;

import java.util.SplittableRandom;
import org.stagewise.Stage;

/** The system under control: {@code x+ = A x + B u + c + w}, where w is a given disturbance plus seeded noise. */
public final class Plant {

    private final double[][] disturbances;
    private final double noise;
    private final SplittableRandom random;

    /** Takes a row of disturbances for each step, or no rows, and the half-width of the uniform noise. */
    public Plant(double[][] disturbances, double noise, long seed) {

        this.disturbances = disturbances;
        this.noise = noise;
        this.random = new SplittableRandom(seed);
    }

    double[] nextState(int step, Stage dynamics, double[] x, double[] u) {
        double[][] a = dynamics.stateMatrix();
        double[][] b = dynamics.inputMatrix();
        double[] c = dynamics.dynamicsOffset();
        double[] next = new double[c.length];
        for (int i = 0; i < next.length; i++) {
            double given = disturbances.length == 0 ? 0 : disturbances[step][i];
            next[i] = dot(a[i], x) + dot(b[i], u) + c[i] + given + noise * (2 * random.nextDouble() - 1);
        }
        return next;
    }

    /** Returns the product of a matrix's row and a vector. */
    public static double dot(double[] row, double[] vector) {
        double sum = 0;
        for (int k = 0; k < row.length; k++) {
            sum += row[k] * vector[k];
        }
        return sum;
    }
}
