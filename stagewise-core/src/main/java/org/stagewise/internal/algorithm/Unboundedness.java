package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.model.Limits;

/**
 * Looks for a descent ray: a direction d with Pd = 0 and Md = 0 that no hard bound or quadratic penalty stops, and along
 * which the cost falls. If there is one, only the proximal term limits the steps, and they tend to it.
 */
final class Unboundedness {
    /** A step is worth a look if it is so many times what the linear cost would cause at unit curvature. */
    private static final double LONG = 1e2;

    /** The residual allowed, relative to the slope, in the scaled units; and relative to d in the user's. */
    private static final double SCALED_RESIDUAL = 1e-8;

    private static final double USER_RESIDUAL = 1e-6;

    /** Entries of d below this part of the largest are round-off. */
    private static final double NOISE = 1e-11;

    /** The ray is in its values. */
    final Point ray;

    private final Workspace work;
    private final double[] noVariables;
    private final double[] costImage;
    private final double[] equalityImage;
    private double slope;
    private double scaledResidual;
    private double userResidual;

    Unboundedness(Workspace work) {
        this.work = work;
        ray = new Point(work.layout);
        noVariables = work.layout.newVariables();
        costImage = work.layout.newVariables();
        equalityImage = work.layout.newEqualities();
    }

    /** The cost's slope along the ray, whose largest entry is 1. */
    double slope() {
        return slope;
    }

    /** Whether the last step was along a ray. */
    boolean isProven() {
        double costSize = work.residuals.costSize();
        if (!(costSize > 0 && work.residuals.size() > LONG * costSize && work.residuals.dual() > NOISE * costSize)) {
            return false;
        }
        double size = normalise(work.step.values);
        measure();
        return scaledResidual * costSize <= -SCALED_RESIDUAL * slope
                && slope < -NOISE * size * costSize
                && userResidual <= Math.min(USER_RESIDUAL, -0.5 * slope)
                && isFlat();
    }

    /** Makes the ray the step without its noise, with a largest entry of 1, and returns its scaled size. */
    private double normalise(double[] step) {
        double[] inverseUnit = work.scaling.inverseUnit();
        double size = work.vectors.norm(step, inverseUnit);
        double largest = Double.MIN_NORMAL;
        for (int i = ORIGIN; i < costImage.length; i++) {
            ray.values[i] = Math.abs(step[i]) * inverseUnit[i] > NOISE * size ? step[i] : 0;
            largest = Math.max(largest, Math.abs(ray.values[i]));
        }
        for (int i = ORIGIN; i < costImage.length; i++) {
            ray.values[i] /= largest;
        }
        work.operators.completeRows(ray.values);
        return size / largest;
    }

    private void measure() {
        work.operators.addCost(noVariables, ray.values, costImage);
        Arrays.fill(equalityImage, 0);
        work.operators.addEqualities(1, ray.values, equalityImage);
        slope = 0;
        scaledResidual = 0;
        userResidual = 0;
        for (int i = ORIGIN; i < costImage.length; i++) {
            slope += work.iterate.linearCost[i] * ray.values[i];
            count(costImage[i], work.scaling.unit()[i]);
        }
        for (int i = ORIGIN; i < equalityImage.length; i++) {
            count(equalityImage[i], work.scaling.inverseEqualityUnit()[i]);
        }
        for (int row = ORIGIN; row < ray.values.length; row++) {
            double move = ray.values[row];
            Limits.Side side = work.limits.towards(move);
            if (Double.isFinite(side.bound()[row]) && side.isSoft(row) && side.l2()[row] == 0) {
                slope += side.l1()[row] * Math.abs(move);
            } else if (Double.isFinite(side.bound()[row])) {
                count(move, work.scaling.inverseUnit()[row]);
            }
        }
    }

    private void count(double residual, double weight) {
        userResidual = Math.max(userResidual, Math.abs(residual));
        scaledResidual = Math.max(scaledResidual, Math.abs(residual) * weight);
    }

    /** A tiny weight still bounds the problem: d'Pd must vanish by cancellation, and not by being small. */
    private boolean isFlat() {
        double curvature = 0;
        double terms = 0;
        for (int i = ORIGIN; i < costImage.length; i++) {
            curvature += ray.values[i] * costImage[i];
            terms += ray.values[i] * ray.values[i] * work.program.costDiagonal()[i];
        }
        return curvature <= 1e-12 * terms;
    }
}
